import { characterAt as textAt, compareStrings, noteConcatenation, sizeOf } from '../../../engine/characters';
import type { Value } from '../../../engine/values';
import { badValue, checkSize } from './exceptions';
import { outOfRange } from './messages';

/** NIL counts as empty. */
export const sizeOrZero = (text: Value): number => (typeof text === 'string' ? sizeOf(text) : 0);

/** The last index is included, and negative ones count from the end. Returns the bounds as `slice` takes them. */
export function bounds(size: number, first: number, last: number): [number, number] {
  return [Math.max(first < 0 ? first + size : first, 0), Math.max((last < 0 ? last + size : last) + 1, 0)];
}

export const characterAt = (text: string, index: number): number =>
  textAt(text, index)?.codePointAt(0) ?? outOfRange(index, sizeOf(text), 'string');

export const asString = (character: number): string =>
  character >= 0 && character <= 0x10ffff
    ? String.fromCodePoint(Math.trunc(character))
    : badValue(`no character has the number ${character}`);

/** NIL counts as empty. */
export function concatenate(left: Value, right: Value): string {
  const first = typeof left === 'string' ? left : '';
  const second = typeof right === 'string' ? right : '';
  checkSize(first.length + second.length, 'string');
  return noteConcatenation(first, second, first + second);
}

export function joined(pieces: readonly string[], separator = ''): string {
  checkSize(
    pieces.reduce((size, piece) => size + piece.length + separator.length, -separator.length),
    'string',
  );
  return pieces.join(separator);
}

/** NIL comes before every string. */
export function compareOrNil(left: Value, right: Value): number {
  if (typeof left === 'string' && typeof right === 'string') return compareStrings(left, right);
  return Number(typeof left === 'string') - Number(typeof right === 'string');
}
