import { formatted } from '../runtime/formats';
import { intPower, round, toInt } from '../runtime/numbers';
import { asString } from '../runtime/strings';
import type { Row } from './methods';

const FUNCTIONS: readonly (readonly [string, (x: number) => number])[] = [
  ['sqrt', Math.sqrt],
  ['exp', Math.exp],
  ['log', Math.log],
  ['sin', Math.sin],
  ['cos', Math.cos],
  ['tan', Math.tan],
];

export const ROUNDINGS: typeof FUNCTIONS = [
  ['floor', Math.floor],
  ['ceil', Math.ceil],
  ['round', round],
  ['trunc', Math.trunc],
];

const shared: readonly Row[] = [
  ['ToString(string format) string', formatted],
  ['abs() Self', Math.abs],
  ['pow(float exponent) float', Math.pow],
  ...FUNCTIONS.map(([name, native]): Row => [`${name}() float`, native]),
  ...ROUNDINGS.map(([name, native]): Row => [`${name}() Self`, native]),
];

const isA = (pattern: RegExp) => (character: number) =>
  character >= 0 && character <= 0x10ffff && pattern.test(asString(character));

export const intRows: readonly Row[] = [
  ...shared,
  ['pow(int exponent) int', intPower],
  ['toFloat() float', (n: number) => n],
  ['asString() string', asString],
  ['toHex() string', (n: number) => n.toString(16)],
  ['isDigit() bool', isA(/\d/)],
  ['isAlpha() bool', isA(/\p{L}/u)],
  ['isUpper() bool', isA(/\p{Lu}/u)],
  ['isLower() bool', isA(/\p{Ll}/u)],
  ['isWhite() bool', isA(/\s/)],
];

export const floatRows: readonly Row[] = [...shared, ['toInt() int', toInt]];
