// What numerals and the escapes in strings stand for.
import type { Span } from '../../../source/span';
import { FOREIGN_QUOTES, isLineEnd, matchAt, type LexicalCause } from './lexer';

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

const ESCAPES: ReadonlyMap<string, string> = new Map([
  ['\\', '\\'],
  ['n', '\n'],
  ['t', '\t'],
  ['{', '{'],
  ['}', '}'],
  ['"', '"'],
  ['r', '\r'],
  ['l', '\u2028'],
  ['_', '\u00a0'],
]);

const ESCAPE_OF = new Map([...ESCAPES].map(([letter, character]) => [character, `\\${letter}`]));

/** What would stand between the quotes of a literal for this string. */
export const escaped = (value: string): string =>
  value.replace(
    /[\\"{}\u2028\u00a0\p{Cc}\p{Cs}]/gu,
    (each) => ESCAPE_OF.get(each) ?? `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

const CODE_POINT = /u[\da-fA-F]{4}|U(?:0[\da-fA-F]|10)[\da-fA-F]{4}/y;

export interface Segment {
  readonly value: string;
  /** The offset of the `"` or `{` that ends it, or of the end of the line. */
  readonly stop: number;
}

const isControl = (code: number): boolean => code < 32 || (code >= 127 && code < 160);

const escapeFor = (code: number): string => (code === 9 ? '\\t' : `\\u${code.toString(16).padStart(4, '0')}`);

/** Reads the characters of a string up to its closing quote or its next interpolation. */
export function readSegment(text: string, from: number, report: (span: Span, cause: LexicalCause) => void): Segment {
  let value = '';
  let plainFrom = from;
  let at = from;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (text[at] === '"' || text[at] === '{' || isLineEnd(code)) break;
    if (isControl(code)) {
      report({ from: at, to: at + 1 }, { kind: code === 9 ? 'tab' : 'invisible', meant: escapeFor(code) });
    } else if (text[at] === '\\' && at + 1 < text.length && !isLineEnd(text.charCodeAt(at + 1))) {
      const hex = matchAt(CODE_POINT, text, at + 1);
      const denoted = hex ? String.fromCodePoint(parseInt(hex.slice(1), 16)) : ESCAPES.get(text[at + 1]);
      if (denoted === undefined) report({ from: at, to: at + 2 }, { kind: 'badEscape' });
      value += text.slice(plainFrom, at) + (denoted ?? text[at + 1]);
      at += hex.length || 1;
      plainFrom = at + 1;
    }
  }
  return { value: value + text.slice(plainFrom, at), stop: at };
}

/** Where a string with no closing quote was probably meant to end: before a bracket that it did not open. */
export function likelyEnd(text: string, from: number, lineEnd: number): number {
  let depth = 0;
  let end = from;
  for (let at = from; at < lineEnd; at++) {
    if ('([{'.includes(text[at])) depth++;
    else if (')]}'.includes(text[at]) && --depth < 0) break;
    if (text[at] !== ' ') end = at + 1;
  }
  return end;
}

/** Searching further for each stray quotation mark would make a line full of them take quadratic time. */
const LONGEST_MISQUOTED_STRING = 300;

/** The offset of the mark that closes the foreign quotation mark at `from`, if that is one and the line holds one. */
export function closingQuoteFor(text: string, from: number): number | undefined {
  const closers = FOREIGN_QUOTES.get(text[from]);
  if (closers === undefined) return undefined;
  const limit = Math.min(text.length, from + LONGEST_MISQUOTED_STRING);
  for (let at = from + 1; at < limit && !isLineEnd(text.charCodeAt(at)); at++) {
    if (closers.includes(text[at]) && text[at - 1] !== '\\') return at;
  }
  return undefined;
}
