// Whole numbers stay exact past 2⁵³, where JavaScript's own numbers begin to lose digits.
import type { Value } from '../../../engine/values';
import { LargeInteger, type Numeric } from './types';

/** From here on a number prints with an exponent, which shows that it is rounded. */
const ROUNDED_FROM = 1e21;

/** Each whole number has one form, so a `LargeInteger` never equals a number that is exact. */
export function fromBigInt(value: bigint): Numeric {
  const small = Number(value);
  return Number.isSafeInteger(small) ? small : new LargeInteger(value);
}

/** The number must be whole. */
export const toBigInt = (whole: Numeric): bigint => BigInt(toComparable(whole));

export const toDouble = (number: Numeric): number => (typeof number === 'number' ? number : Number(number.value));

/** JavaScript compares a number with a bigint exactly. */
export const toComparable = (number: Numeric): number | bigint => (typeof number === 'number' ? number : number.value);

export const isExact = (value: Value): boolean => Number.isSafeInteger(value) || value instanceof LargeInteger;

export const isRounded = (number: Numeric): boolean => Math.abs(toDouble(number)) >= ROUNDED_FROM;

/** Drops the fraction of a finite number. */
export function truncated(number: Numeric): Numeric {
  if (number instanceof LargeInteger) return number;
  const whole = Math.trunc(toDouble(number)) + 0;
  return Number.isSafeInteger(whole) ? whole : fromBigInt(BigInt(whole));
}

/** Reads the digits of a whole number. Only a `long` stays exact once it is long enough to print with an exponent. */
export function parseWhole(digits: string, isLong: boolean): Numeric {
  const rounded = Number(digits);
  const staysExact = Number.isFinite(rounded) && (isLong || !isRounded(rounded));
  return staysExact && !Number.isSafeInteger(rounded) ? fromBigInt(BigInt(digits)) : rounded;
}
