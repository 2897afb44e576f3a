import type { Span } from '../../../source/span';
import type * as ast from '../syntax/ast';
import { refuse, type Context } from './context';
import { asText, commonType, convert } from './conversions';
import { checkValue } from './expressions';
import { badOperand, dividesByZero } from './messages/expressions';
import { badOperands } from './messages/types';
import { hookOf, type MethodEntity } from './model';
import { faulty, type Code } from './typed-tree';
import { BOOL, canBeNil, FLOAT, INT, isNumber, isTextual, sameType, STRING, UNKNOWN, type Type } from './types';

export function checkUnary({ span, operator: { text }, operand }: ast.Unary, context: Context): Code {
  const left = checkValue(operand, context);
  const { type } = left;
  if (type === UNKNOWN || (text === '!' ? type === BOOL : text === '~' ? type === INT : isNumber(type)))
    return { kind: 'unary', span, type, operator: text, left };
  return refuse(context, badOperand(text, span, operand, type, context));
}

/** Whether the two could be one and the same object, or both be NIL. */
function mayBeIdentical(a: Type, b: Type): boolean {
  if (a.kind === 'nil' || b.kind === 'nil') return canBeNil(a) && canBeNil(b);
  return a.kind === 'object' && b.kind === 'object' ? true : sameType(a, b);
}

const hookFor = (name: string, a: Type, b: Type): MethodEntity | undefined =>
  a.kind === 'object' && b.kind === 'object' ? hookOf(a.entity, name, b.entity) : undefined;

/** The type of the result, or undefined if the operator does not take these. */
function typeOf(operator: string, a: Type, b: Type): Type | undefined {
  const areNumbers = isNumber(a) && isNumber(b);
  const when = (holds: unknown, type: Type): Type | undefined => (holds ? type : undefined);
  switch (operator) {
    case '&&':
    case '||':
      return when(a === BOOL && b === BOOL, BOOL);
    case '..':
      return when(
        [a, b].every((type) => isTextual(type) || type.kind === 'nil'),
        STRING,
      );
    case 'IS':
    case 'ISNOT':
      return when(canBeNil(a) && mayBeIdentical(a, b), BOOL);
    case '==':
    case '!=':
      return when(
        a.kind === 'object' && b.kind === 'object' ? hookFor('$Equal', a, b) : areNumbers || mayBeIdentical(a, b),
        BOOL,
      );
    case '<':
    case '<=':
    case '>':
    case '>=':
      return when(
        areNumbers || hookFor('$Compare', a, b) || (sameType(a, b) && (a === STRING || a.kind === 'enum')),
        BOOL,
      );
    default:
      return a === INT && b === INT ? INT : when(areNumbers && /^[-+*/%]$/.test(operator), FLOAT);
  }
}

export function operation(sign: ast.Word, left: Code, right: Code, span: Span, context: Context): Code {
  const operator = sign.text;
  if (left.type === UNKNOWN || right.type === UNKNOWN) return faulty(span);
  const type = typeOf(operator, left.type, right.type);
  if (!type) return refuse(context, badOperands(sign, left, right, context));
  if (/^[/%]$/.test(operator) && left.kind === 'constant' && right.kind === 'constant' && right.value === 0) {
    return refuse(context, dividesByZero(span));
  }
  if (operator === '..')
    return {
      kind: 'binary',
      span,
      type,
      operator,
      left: left.type.kind === 'nil' ? left : asText(left),
      right: right.type.kind === 'nil' ? right : asText(right),
    };
  const hook = operator.startsWith('IS')
    ? undefined
    : hookFor(/^[=!]=$/.test(operator) ? '$Equal' : '$Compare', left.type, right.type);
  return { kind: 'binary', span, type, operator, left, right, hook };
}

export function checkBinary({ span, operator, right: node }: ast.Binary, left: Code, context: Context): Code {
  const takesItsType = /^(\?:|[=!]=)$/.test(operator.text) && left.type.kind !== 'nil';
  const right = checkValue(node, context, takesItsType ? left.type : undefined);
  if (operator.text !== '?:') return operation(operator, left, right, span, context);
  const type = commonType(left.type, right.type);
  return {
    kind: 'binary',
    span,
    type,
    operator: '?:',
    left,
    right: convert(right, type, 'fallback', context),
  };
}
