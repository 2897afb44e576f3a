// Which types fit where, and what it takes to make them fit.
import { ROUNDINGS } from '../library/numbers';
import type * as ast from '../syntax/ast';
import { refuse, type Context } from './context';
import { checkValue } from './expressions';
import { wrongType, type Destination } from './messages/types';
import { lineage, type ClassEntity } from './model';
import type { Code } from './typed-tree';
import { canBeNil, FLOAT, isNumber, isTextual, sameType, STRING, type ObjectType, type Type } from './types';

// Among overloads, the one whose arguments cost least wins. A step up to a parent costs 1.
const TO_FLOAT = 1000;
const TO_TEXT = 10_000;
export const TO_CHILD = 1_000_000;

function objectCost(from: ObjectType, to: ObjectType): number | undefined {
  const steps = from.entity.supertypes.size - to.entity.supertypes.size;
  if (from.entity.supertypes.has(to.entity) && !to.exact) return steps;
  return to.entity.supertypes.has(from.entity) && !from.exact ? TO_CHILD - steps : undefined;
}

const isRounded = (code: Code): boolean =>
  code.kind === 'call' && !!code.method.native && ROUNDINGS.some(([name]) => name === code.method.name);

/** Undefined if the value does not fit at all. */
export function costOf(value: Code, to: Type): number | undefined {
  const from = value.type;
  if (sameType(from, to) || to.kind === 'open') return 0;
  if (to.kind === 'any') return 2 * TO_TEXT;
  if (from.kind === 'nil') return canBeNil(to) ? 1 : undefined;
  if (from.kind === 'object' && to.kind === 'object') return objectCost(from, to);
  if (isNumber(from) && isNumber(to)) return to.kind === 'float' || isRounded(value) ? TO_FLOAT : undefined;
  return to.kind === 'string' && isTextual(from) ? TO_TEXT : undefined;
}

export const asText = (value: Code): Code =>
  value.type.kind === 'string' ? value : { kind: 'text', span: value.span, type: STRING, left: value };

export function convert(value: Code, to: Type, destination: Destination, context: Context): Code {
  const cost = costOf(value, to);
  if (cost === undefined) return refuse(context, wrongType(value, to, destination, context));
  if (to.kind === 'any' || (to.kind === 'string' && cost === TO_TEXT)) return asText(value);
  return cost >= TO_FLOAT ? { kind: 'convert', span: value.span, type: to, left: value } : value;
}

export const checkAs = (node: ast.Expression, type: Type, destination: Destination, context: Context): Code =>
  convert(checkValue(node, context, type), type, destination, context);

export const commonClass = (a: ClassEntity, b: ClassEntity): ClassEntity | undefined =>
  [...lineage(a), ...a.supertypes].find((each) => b.supertypes.has(each));

/** The type that holds both, or else the first, so that the second gets the message. */
export function commonType(a: Type, b: Type): Type {
  if (a.kind === 'nil' || b.kind === 'unknown') return b;
  if (isNumber(a) && b.kind === 'float') return FLOAT;
  const entity = a.kind === 'object' && b.kind === 'object' && commonClass(a.entity, b.entity);
  return entity ? { kind: 'object', entity } : a;
}
