// Ints and floats are both JavaScript numbers. The checker knows which is which.
import { badValue } from './exceptions';
import { divideByZero, overflow } from './messages';

export const MAX_INT = 2 ** 53;

const fromExact = (value: bigint): number => (value > MAX_INT || value < -MAX_INT ? overflow() : Number(value));

const EXACTLY: Readonly<Record<string, (a: bigint, b: bigint) => bigint>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  // No int has more bits than this, so a longer shift gives the same result.
  '<<': (a, b) => a << (b > 64n ? 64n : b),
  '>>': (a, b) => a >> (b > 64n ? 64n : b),
};

/** The slow way, for results at the very edge of the range, where JavaScript rounds. */
export const exactly = (operator: string, a: number, b: number): number =>
  fromExact(EXACTLY[operator](BigInt(a), BigInt(b)));

const areSmall = (a: number, b: number): boolean => (a | 0) === a && (b | 0) === b;

const shift = (operator: string) => (a: number, b: number) =>
  b < 0 ? badValue(`a shift cannot be by ${b} bits`) : exactly(operator, a, b);

// Adding 0 turns JavaScript's negative zero, which no int is, into zero.
export const intOperators: Readonly<Record<string, (a: number, b: number) => number>> = {
  '/': (a, b) => (b === 0 ? divideByZero() : (a - (a % b)) / b + 0),
  '%': (a, b) => (b === 0 ? divideByZero() : (a % b) + 0),
  '&': (a, b) => (areSmall(a, b) ? a & b : exactly('&', a, b)),
  '|': (a, b) => (areSmall(a, b) ? a | b : exactly('|', a, b)),
  '^': (a, b) => (areSmall(a, b) ? a ^ b : exactly('^', a, b)),
  '<<': shift('<<'),
  '>>': shift('>>'),
};

export const floatOperators: typeof intOperators = {
  '/': (a, b) => (b === 0 ? divideByZero() : a / b),
  '%': (a, b) => (b === 0 ? divideByZero() : a % b),
};

export function toInt(value: number): number {
  if (Number.isNaN(value)) badValue('`nan` is not a number, so it has no int');
  return Math.abs(value) > MAX_INT ? overflow() : Math.trunc(value) + 0;
}

export function intPower(base: number, exponent: number): number {
  if (exponent < 0) badValue('an int to a negative power is not an int', 'Make one of the two a float: `2.0.pow(-1)`.');
  if (Math.abs(base) < 2) return base ** exponent;
  return exponent > 53 ? overflow() : fromExact(BigInt(base) ** BigInt(exponent));
}

/** Halves go away from zero, as they do in C. */
export const round = (value: number): number => Math.sign(value) * Math.round(Math.abs(value));

/** The number that the text starts with. */
export function leadingInt(text: string): number | undefined {
  const [, sign, digits] = /^\s*([-+]?)(0x[\da-f]+|0b[01]+|\d+)/i.exec(text) ?? [];
  if (!digits) return undefined;
  return Number(digits) > 2 * MAX_INT ? overflow() : fromExact(BigInt(digits) * (sign === '-' ? -1n : 1n));
}
