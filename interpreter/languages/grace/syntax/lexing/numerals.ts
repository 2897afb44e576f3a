import type { LexicalCause } from './problems';

export const NUMERAL = /\d+x[\dA-Za-z]*|\d+(?:\.\d+)?(?:e[-+]?\d+)?/y;

/** The specification stops at 35, but its digits run to Z, and programs use all of them. */
export const LARGEST_RADIX = 36;

function radixAndDigits(numeral: string): [number, string] {
  const x = numeral.indexOf('x');
  return [Number(numeral.slice(0, x)) || 16, numeral.slice(x + 1)];
}

export function numeralFault(numeral: string): LexicalCause | undefined {
  if (!numeral.includes('x')) return undefined;
  const [radix, digits] = radixAndDigits(numeral);
  if (radix < 2 || radix > LARGEST_RADIX) return { kind: 'badRadix' };
  const digit = digits === '' ? '' : [...digits].find((each) => parseInt(each, 36) >= radix);
  return digit === undefined ? undefined : { kind: 'badDigit', radix, digit };
}

export function numeralValue(numeral: string): number {
  if (!numeral.includes('x')) return Number(numeral);
  const [radix, digits] = radixAndDigits(numeral);
  return parseInt(digits, radix) || 0;
}
