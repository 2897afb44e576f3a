// Short ways to write core, for the lowering of any language.
import type { Choice, Expression, Field, Label, Native, Operator, Request, Site, Temporary, Variable } from './core';

export const constant = (value: unknown): Expression => ({ kind: 'constant', value });

export const absent = constant(undefined);

export const read = (variable: Variable): Expression => ({ kind: 'read', variable });

export const write = (variable: Variable | Temporary, value: Expression): Expression => ({
  kind: 'write',
  variable,
  value,
});

/** A request that can reach confidential features too. */
export const requestInside = (
  receiver: Expression,
  selector: string,
  args: readonly Expression[],
  site?: Site,
): Expression => ({ kind: 'request', receiver, selector, args, inside: true, site });

/** Takes a list, because a literal can have more elements than a JavaScript call can have arguments. */
export const array = (operands: readonly Expression[]): Expression => ({
  kind: 'operate',
  operator: 'array',
  operands,
});

export const writeField = (object: Expression, field: Field, value: Expression, site?: Site): Expression => ({
  kind: 'writeField',
  object,
  field,
  value,
  site,
});

export const sequence = (items: readonly Expression[]): Expression =>
  items.length === 1 ? items[0] : { kind: 'sequence', items };

const primitiveTypes: Partial<Record<Operator, string>> = {
  isNumber: 'number',
  isString: 'string',
  isBoolean: 'boolean',
  isObject: 'object',
};

const isTypeTest = (test: Expression): boolean =>
  test.kind === 'operate' &&
  (test.operator === 'and'
    ? test.operands.every(isTypeTest)
    : test.operator in primitiveTypes && isHeld(test.operands[0]));

const isHeld = ({ kind }: Expression): boolean => kind === 'temporary' || kind === 'constant';

/** Tests of constants are settled here, so that a guard on a literal costs nothing. */
export function operate(operator: Operator, ...operands: Expression[]): Expression {
  const [first, second] = operands;
  if (first?.kind === 'constant' && operator in primitiveTypes)
    return constant(typeof first.value === primitiveTypes[operator]);
  if (operator === 'or' && first.kind === 'constant') return first.value ? first : second;
  if (operator === 'and' && first.kind === 'constant') return first.value ? second : first;
  if (operator === 'and' && second.kind === 'constant' && isTypeTest(first)) return second.value ? first : second;
  return { kind: 'operate', operator, operands };
}

export const choice = (arms: Choice['arms'], otherwise: Expression): Expression => ({
  kind: 'choice',
  arms,
  otherwise,
});

export function when(test: Expression, then: Expression, otherwise: Expression): Expression {
  if (test.kind === 'constant') return test.value ? then : otherwise;
  return choice([{ test, then }], otherwise);
}

export const shortcut = (fast: Expression, general: Expression): Expression => ({ kind: 'shortcut', fast, general });

export const fastOnly = (fast: Expression, general: Expression): Expression => ({
  kind: 'shortcut',
  fast,
  general,
  fastOnly: true,
});

/** Evaluates `value` once, for a body that uses it several times. */
export function bind(value: Expression, body: (held: Expression) => Expression): Expression {
  if (value.kind === 'constant') return body(value);
  const temporary: Temporary = { kind: 'temporary', reassigned: false };
  return { kind: 'bind', temporary, value, body: body(temporary) };
}

export function bindAll(values: readonly Expression[], body: (held: Expression[]) => Expression): Expression {
  const held = values.map((value): Expression | Temporary =>
    value.kind === 'constant' ? value : { kind: 'temporary', reassigned: false },
  );
  return values.reduceRight((inner, value, index): Expression => {
    const temporary = held[index];
    return temporary.kind === 'temporary' ? { kind: 'bind', temporary, value, body: inner } : inner;
  }, body(held));
}

/** Like `bind`, for a body that also writes to it. */
export function accumulate(initial: Expression, body: (held: Temporary) => Expression): Expression {
  const temporary: Temporary = { kind: 'temporary', reassigned: true };
  return { kind: 'bind', temporary, value: initial, body: body(temporary) };
}

export function loop(body: (leave: Expression) => Expression): Expression {
  const label: Label = { name: 'loop' };
  return { kind: 'loop', label, body: body({ kind: 'leave', label }) };
}

export const request = (receiver: Expression, selector: string, args: Expression[], site?: Site): Request => ({
  kind: 'request',
  receiver,
  selector,
  args,
  inside: false,
  site,
});

/** Calls a native that makes no requests. */
export const call = (native: Native, args: Expression[], site?: Site): Expression => ({
  kind: 'call',
  native,
  args,
  reentrant: false,
  site,
});

export const callReentrant = (native: Native, args: Expression[], site?: Site): Expression => ({
  kind: 'call',
  native,
  args,
  reentrant: true,
  site,
});

/** Marks a call as a test of its first argument, so that the value can be followed through it. */
export const asCheck = (test: Expression): Expression => (test.kind === 'call' ? { ...test, isCheck: true } : test);
