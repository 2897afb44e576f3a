// The plain operators on numbers, which neither wrap nor truncate.
import { aCount, aWhole } from './arguments';
import { fail } from './exceptions';
import { fromBigInt, isExact, isRounded, toBigInt, toDouble } from './integers';
import { LargeInteger, type Numeric } from './types';

export type Operations<Operand, Result = Operand> = Readonly<Record<string, (left: Operand, right: Operand) => Result>>;

export const divisionByZero = (): never =>
  fail('ArithmeticException', 'division-by-zero', 'division by zero', 'Test the divisor first.', '/ by zero');

const divisor = (value: number): number => (value !== 0 ? value : divisionByZero());

/** JavaScript's own operators would wrap at 32 bits. */
const bitwise = (symbol: string): Operations<number> => ({
  [symbol]: (left, right) => Number(EXACT[symbol](BigInt(aWhole(left, symbol)), BigInt(aWhole(right, symbol)))),
});

export const EXACT: Operations<bigint> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '**': (left, right) => left ** right,
  '<<': (left, right) => left << right,
  '>>': (left, right) => left >> right,
  '&': (left, right) => left & right,
  '|': (left, right) => left | right,
  '^': (left, right) => left ^ right,
};

const ROUNDING: Operations<number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / divisor(right),
  '%': (left, right) => left % divisor(right),
  '**': (left, right) => left ** right,
  '<<': (left, right) => aWhole(left, '<<') * 2 ** aCount(right, '<<'),
  '>>': (left, right) => Math.floor(aWhole(left, '>>') / 2 ** aCount(right, '>>')),
  '>>>': (left, right) => (aWhole(left, '>>>') >>> aCount(right, '>>>')) | 0,
  ...bitwise('&'),
  ...bitwise('|'),
  ...bitwise('^'),
};

/** If a double cannot hold both the whole part and the fraction, the whole part stays exact and the fraction is dropped. */
function quotient(dividend: bigint, by: bigint): Numeric {
  const withFraction = Number(dividend / by) + Number(dividend % by) / Number(by);
  return Number.isInteger(withFraction) ? fromBigInt(dividend / by) : withFraction;
}

/** `isLong` says that an operand is declared `long`, and so must keep its digits however many there are. */
export function calculate(left: Numeric, right: Numeric, symbol: string, isLong = false): Numeric {
  const rounded = ROUNDING[symbol](toDouble(left), toDouble(right));
  if (!isExact(left) || !isExact(right) || !Number.isFinite(rounded)) return rounded;
  if (symbol === '>>>') {
    const fitsInt = !isLong && typeof left === 'number' && left >= -(2 ** 31) && left < 2 ** 32;
    return fitsInt ? rounded : fromBigInt(BigInt.asUintN(64, toBigInt(left)) >> toBigInt(right));
  }
  const large = [left, right].filter((operand) => operand instanceof LargeInteger);
  const lostNothing = large.length === 0 && Math.abs(rounded) <= Number.MAX_SAFE_INTEGER;
  const mayRound = isRounded(rounded) && !isLong && !large.some(isRounded);
  const isReciprocal = symbol === '**' && toDouble(right) < 0;
  if (lostNothing || mayRound || isReciprocal) return rounded;
  if (symbol === '/') return quotient(toBigInt(left), toBigInt(right));
  return fromBigInt(EXACT[symbol](toBigInt(left), toBigInt(right)));
}
