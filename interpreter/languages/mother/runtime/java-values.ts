// Java's conversions between the forms that a value has here: a `char` is a string, and a `double` a plain number.
import type { Value } from '../../../engine/values';
import { fail } from './exceptions';
import { toDouble } from './integers';
import { isCharacterType, isFloatType, type StaticType } from './static-types';
import { BoxedDouble, isNumeric, isWhole, NULL, promoted, types, type Type } from './types';

/** Anything but a character is left as it is. */
export const codeOf = (value: Value): Value =>
  typeof value === 'string' && value.length === 1 ? value.charCodeAt(0) : value;

export const unboxed = (value: Value): Value => (value instanceof BoxedDouble ? value.value : value);

/** Makes a `double` keep its type where it is going. */
export function boxed(value: Value, known: StaticType | undefined): Value {
  if (typeof value !== 'number' || (isWhole(value) && promoted(known?.type) !== types.double)) return value;
  return new BoxedDouble(value, isFloatType(known?.type) ? types.Float : types.Double);
}

export const toFloat = (value: Value): Value => (isNumeric(value) ? Math.fround(toDouble(value)) : value);

export const isBoxOfDouble = (type: Type): boolean => type === types.Double || type === types.Float;

/** What Java does to a value that it assigns, passes or returns as the type `to`. */
export function assignedAs(value: Value, from: StaticType | undefined, to: Type): Value {
  if (value === NULL && to.isPrimitive)
    fail(
      'NullPointerException',
      'wrong-type',
      `\`null\` cannot be unboxed to \`${to.name}\``,
      'A map gives `null` for a key that it lacks. Test for it first.',
    );
  if (isCharacterType(to)) return isWhole(value) ? String.fromCharCode(value) : value;
  if (!promoted(to)) return boxed(value, from);
  if (isBoxOfDouble(to)) return boxed(value, to.asDeclared);
  const number = from?.type === types.String ? value : codeOf(unboxed(value));
  return isFloatType(to) ? toFloat(number) : number;
}
