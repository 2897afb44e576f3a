// Declared types, casts, and the arguments of the library's methods.
import { showValue } from '../../../engine/show';
import type { Value } from '../../../engine/values';
import { withArticle } from '../../../source/phrases';
import { described, fail, shown } from './exceptions';
import { isExact, isRounded, parseWhole, toDouble, truncated } from './integers';
import {
  BoxedDouble,
  fits,
  isIntegral,
  isNumeric,
  isWhole,
  isWholeType,
  NULL,
  promoted,
  typeOf,
  types,
  type Numeric,
  type Type,
} from './types';

const aType = ({ name }: Type): string => withArticle(name).replace(name, `\`${name}\``);

function conversionHint(value: Value, type: Type): string | undefined {
  if (typeof value === 'number' && isWholeType(type))
    return 'Plain `/` keeps the fraction. To drop it, divide with `/J`, or cast with `(int)`.';
  if (typeof value === 'string' && type === types.char)
    return 'A `char` is one character, and `+` joins it to a number as text. To count with its code, write `(char) ((int) c + 1)`.';
  if (typeof value === 'string' && /^\D$/.test(value) && type.ancestors.has(types.Number))
    return 'For the code of a character, cast it with `(int)`.';
  if (typeof value === 'string' && type.ancestors.has(types.Number))
    return 'To read a number from a string, call `toInteger()` or `toDouble()` on it.';
  if (typeOf(value) === types.Closure && type.methods.size > 0)
    return 'In Mother, a lambda or a closure cannot implement an interface of your own. Declare a class that does.';
  if (value === NULL)
    return 'A primitive type has no `null`, which is also what a method gives if it ends without a value.';
  return type === types.String ? 'To make a string of it, call `toString()`.' : undefined;
}

function asLong(whole: Numeric, subject: string): Numeric {
  if (isExact(whole) || !isRounded(whole)) return truncated(whole);
  fail(
    'ArithmeticException',
    'lost-digits',
    `${subject} is a \`long\`, but ${shown(whole)} has been rounded`,
    'Make an operand a `long`, as in `1L`, and the result keeps every digit. A rounded number belongs in a `double`.',
  );
}

/** Returns the value in the form that the type keeps it in. `subject` is what has the declared type: "the variable `x`". */
export function check(value: Value, type: Type, subject: string): Value {
  if (fits(value, type)) {
    if (!isNumeric(value) || Number.isSafeInteger(value)) return value;
    const wide = promoted(type);
    return wide === types.double ? toDouble(value) : wide === types.long ? asLong(value, subject) : value;
  }
  fail(
    'ClassCastException',
    'wrong-type',
    `${subject} must be ${aType(type)}, not ${described(value)}`,
    conversionHint(value, type),
  );
}

/** As in Groovy, a fraction that is stored in a whole type is dropped. */
export const withoutFraction = (value: Value): Value =>
  isNumeric(value) && !isIntegral(value) && Number.isFinite(toDouble(value)) ? truncated(value) : value;

export function cast(value: Value, type: Type): Value {
  if (isNumeric(value) && promoted(type) === types.double) return toDouble(value);
  if (isWholeType(type) && value instanceof BoxedDouble && type.isPrimitive) return cast(value.value, type);
  if (isWholeType(type) && typeof value === 'number' && Number.isFinite(value))
    return isRounded(value) && promoted(type) === types.int ? value : truncated(value);
  if (type.isPrimitive && type.ancestors.has(types.Number) && typeof value === 'string' && value.length === 1)
    return value.charCodeAt(0);
  if (type === types.char && isWhole(value)) return String.fromCharCode(value);
  if (fits(value, type)) return value;
  const hint = conversionHint(value, type) ?? 'A cast does not change an object. Test it first with `instanceof`.';
  fail('ClassCastException', 'failed-cast', `${described(value)} cannot be cast to \`${type.name}\``, hint);
}

export function wrongArgument(value: Value, wanted: string, method: string): never {
  fail('IllegalArgumentException', 'wrong-argument', `\`${method}\` needs ${wanted}, not ${described(value)}`);
}

export const aNumber = (value: Value, method: string): number => toDouble(aNumeric(value, method));

export const aNumeric = (value: Value, method: string): Numeric =>
  isNumeric(value) ? value : wrongArgument(value, 'a number', method);

export const anInteger = (value: Value, method: string): Numeric =>
  isNumeric(value) && isIntegral(value) ? value : wrongArgument(value, 'a whole number', method);

export const aWhole = (value: Value, method: string): number =>
  isWhole(value) ? value : toDouble(anInteger(value, method));

export const aCount = (value: Value, method: string): number =>
  isWhole(value) && value >= 0 ? value : wrongArgument(value, 'a whole number that is 0 or more', method);

export const aString = (value: Value, method: string): string =>
  typeof value === 'string' ? value : wrongArgument(value, 'a string', method);

export function parseNumber(text: string, type: Type): Numeric {
  const whole = isWholeType(type);
  if (isNumeral(text, whole)) return whole ? parseWhole(text, promoted(type) === types.long) : Number(text);
  fail(
    'NumberFormatException',
    'not-a-number',
    `${shown(text)} is not ${whole ? 'a whole number' : 'a number'}`,
    `Test it first with \`${whole ? 'isInteger' : 'isNumber'}()\`.`,
    whole || text.trim() ? `For input string: "${text}"` : 'empty String',
  );
}

export const isNumeral = (text: string, whole: boolean): boolean =>
  (whole ? /^[-+]?\d+$/ : /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i).test(text.trim());

/** A negative index counts from the end. */
export function position(index: Value, size: number, noun: 'list' | 'array' | 'string'): number {
  if (isWhole(index) && index < size && index >= -size) return index < 0 ? index + size : index;
  if (!isWhole(index)) {
    const hint = typeof index === 'number' ? 'Plain `/` keeps the fraction. To drop it, divide with `/J`.' : undefined;
    fail(
      'IllegalArgumentException',
      'wrong-argument',
      `an index must be a whole number, not ${described(index)}`,
      hint,
    );
  }
  outOfBounds(index, size, noun);
}

export function outOfBounds(index: number, size: number, noun: 'list' | 'array' | 'string'): never {
  const kind = `${{ list: '', array: 'Array', string: 'String' }[noun]}IndexOutOfBoundsException`;
  const inJava =
    noun === 'string' ? `String index out of range: ${index}` : `Index ${index} out of bounds for length ${size}`;
  const hint = size === 0 ? `The ${noun} is empty.` : `Indexes start at 0, so the last is ${size - 1}.`;
  fail(kind, 'index-out-of-bounds', `there is no index ${index} in ${withArticle(noun)} of size ${size}`, hint, inJava);
}

/** The bounds of a part that runs from `from` to just before `to`. */
export function bounds(from: Value, to: Value, size: number, noun: 'list' | 'string'): [number, number] {
  if (isWhole(from) && isWhole(to) && 0 <= from && from <= to && to <= size) return [from, to];
  const kind = `${noun === 'string' ? 'String' : ''}IndexOutOfBoundsException`;
  fail(
    kind,
    'index-out-of-bounds',
    `there is no part from ${shown(from)} to ${shown(to)} in a ${noun} of size ${size}`,
    'The bounds are whole numbers from 0 up to the size, the smaller first.',
    noun === 'string'
      ? `begin ${showValue(from)}, end ${showValue(to)}, length ${size}`
      : `Index: ${showValue(from)}, Size: ${size}`,
  );
}
