// The classes of expression that the emitter treats alike.
import type { Call, Expression, Request } from '../../core/core';

/** Whether it has no effects, so that it can be written where its value is wanted. */
export function isSimple(expression: Expression): boolean {
  switch (expression.kind) {
    case 'constant':
    case 'temporary':
    case 'module':
      return true;
    case 'read':
      return !expression.checked;
    case 'operate':
      return expression.operands.every(isSimple);
    default:
      return false;
  }
}

/** Whether its value is the same whatever runs before it is used. */
export function isStable(expression: Expression): boolean {
  if (expression.kind === 'temporary') return !expression.reassigned;
  if (expression.kind === 'read') return expression.variable.role === 'parameter' && !expression.checked;
  return expression.kind === 'constant' || expression.kind === 'module';
}

export const operandsOf = (call: Call | Request): readonly Expression[] =>
  call.kind === 'call' ? call.args : [call.receiver, ...call.args];

/** Whether it only makes a call with values that are at hand, or that such a call gives. */
export function isCallOnly(expression: Expression): expression is Call | Request {
  const isCall = expression.kind === 'call' || (expression.kind === 'request' && !expression.passesReturns);
  return isCall && operandsOf(expression).every((operand) => isStable(operand) || isCallOnly(operand));
}

const WRAPPERS = ['bind', 'sequence', 'enter', 'statement', 'step'] as const;

/** Its value is that of its body. */
export type Wrapper = Extract<Expression, { kind: (typeof WRAPPERS)[number] }>;

export const isWrapper = (expression: Expression): expression is Wrapper =>
  (WRAPPERS as readonly string[]).includes(expression.kind);

export const bodyOf = (wrapper: Wrapper): Expression =>
  wrapper.kind === 'sequence' ? wrapper.items[wrapper.items.length - 1] : wrapper.body;
