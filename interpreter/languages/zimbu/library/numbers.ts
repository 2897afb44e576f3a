import { formatted } from '../runtime/formats';
import { intPower, round, toInt } from '../runtime/numbers';
import { asString } from '../runtime/strings';
import type { Row } from './methods';

const FUNCTIONS: readonly (readonly [string, string, (x: number) => number])[] = [
  ['sqrt', 'The square root.', Math.sqrt],
  ['exp', 'The number e to this power.', Math.exp],
  ['log', 'The natural logarithm.', Math.log],
  ['sin', 'The sine of an angle in radians.', Math.sin],
  ['cos', 'The cosine of an angle in radians.', Math.cos],
  ['tan', 'The tangent of an angle in radians.', Math.tan],
];

export const ROUNDINGS: typeof FUNCTIONS = [
  ['floor', 'The nearest whole number below or at it.', Math.floor],
  ['ceil', 'The nearest whole number above or at it.', Math.ceil],
  ['round', 'The nearest whole number. A half goes away from zero.', round],
  ['trunc', 'The whole part, without the fraction.', Math.trunc],
];

const shared: readonly Row[] = [
  ['ToString(string format) string', 'Its text in a format such as `4d` or `.2f`.', formatted],
  ['abs() Self', 'Its size, without its sign.', Math.abs],
  ['pow(float exponent) float', 'It, to that power.', Math.pow],
  ...FUNCTIONS.map(([name, comment, native]): Row => [`${name}() float`, comment, native]),
  ...ROUNDINGS.map(([name, comment, native]): Row => [`${name}() Self`, comment, native]),
];

const isA = (pattern: RegExp) => (character: number) =>
  character >= 0 && character <= 0x10ffff && pattern.test(asString(character));

export const intRows: readonly Row[] = [
  ...shared,
  ['pow(int exponent) int', 'It, to that power.', intPower],
  ['toFloat() float', 'The same number as a float.', (n: number) => n],
  ['asString() string', 'The character with this number.', asString],
  ['toHex() string', 'Its digits in base 16.', (n: number) => n.toString(16)],
  ['isDigit() bool', "Whether this character is one of '0' to '9'.", isA(/\d/)],
  ['isAlpha() bool', 'Whether this character is a letter.', isA(/\p{L}/u)],
  ['isUpper() bool', 'Whether this character is a capital letter.', isA(/\p{Lu}/u)],
  ['isLower() bool', 'Whether this character is a lower-case letter.', isA(/\p{Ll}/u)],
  ['isWhite() bool', 'Whether this character is white space.', isA(/\s/)],
];

export const floatRows: readonly Row[] = [...shared, ['toInt() int', 'The whole part, as an int.', toInt]];
