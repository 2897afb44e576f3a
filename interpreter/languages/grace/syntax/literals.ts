// What numerals and the escapes in strings stand for.
import type { LexicalCause } from '../../../parsing/lexical-problems';
import { facts } from './facts';

export const NUMERAL = /\d+x[\dA-Za-z]*|\d+(?:\.\d+)?(?:e[-+]?\d+)?/y;

/** The specification stops at 35, but its digits run to Z, and programs use all of them. */
const LARGEST_RADIX = 36;

function radixAndDigits(numeral: string): [number, string] {
  const x = numeral.indexOf('x');
  return [Number(numeral.slice(0, x)) || 16, numeral.slice(x + 1)];
}

export function numeralFault(numeral: string): LexicalCause | undefined {
  if (!numeral.includes('x')) return undefined;
  const [radix, digits] = radixAndDigits(numeral);
  if (radix < 2 || radix > LARGEST_RADIX) return { kind: 'bad-radix', largest: LARGEST_RADIX };
  const digit = digits === '' ? '' : [...digits].find((each) => parseInt(each, 36) >= radix);
  return digit === undefined ? undefined : { kind: 'bad-digit', radix, digit };
}

export function numeralValue(numeral: string): number {
  if (!numeral.includes('x')) return Number(numeral);
  const [radix, digits] = radixAndDigits(numeral);
  return parseInt(digits, radix) || 0;
}

const ESCAPE_OF = new Map([...facts.strings.escapes].map(([letter, character]) => [character, `\\${letter}`]));

/** What would stand between the quotes of a literal for this string. */
export const escaped = (value: string): string =>
  value.replace(
    /[\\"{}\u2028\u00a0\p{Cc}\p{Cs}]/gu,
    (each) => ESCAPE_OF.get(each) ?? `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
