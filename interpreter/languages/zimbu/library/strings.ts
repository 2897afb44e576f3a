import { firstIndexOf, lastIndexOf, reversed, sizeOf, sliceCharacters, splitOn } from '../../../engine/characters';
import { showValue } from '../../../engine/show';
import type { Value } from '../../../engine/values';
import { STRING } from '../names/types';
import { badValue, checkSize } from '../runtime/exceptions';
import { formatted } from '../runtime/formats';
import { leadingInt } from '../runtime/numbers';
import { plainText } from '../runtime/protocol';
import { asString, bounds, compareOrNil, joined, sizeOrZero } from '../runtime/strings';
import { List } from '../runtime/values';
import type { Row } from './methods';

/** A string, or the number of a character. */
type Piece = string | number;

const textOf = (piece: Piece): string => (typeof piece === 'number' ? asString(piece) : piece);

const strings = (items: string[]): List => new List({ kind: 'list', item: STRING }, items);

const slice = (text: string, first: number, last = -1): string =>
  sliceCharacters(text, ...bounds(sizeOf(text), first, last));

const find = (text: string, piece: Piece, from = 0): number =>
  firstIndexOf(text, textOf(piece), bounds(sizeOf(text), from, -1)[0]);

function padding(text: string, size: number, character = 32): string {
  checkSize(size, 'string');
  return asString(character).repeat(Math.max(0, size - sizeOf(text)));
}

const padLeft = (text: string, size: number, character?: number): string => padding(text, size, character) + text;
const padRight = (text: string, size: number, character?: number): string => text + padding(text, size, character);

const notANumber = (text: string, hint?: string): never =>
  badValue(`\`${showValue(text)}\` does not start with a number`, hint);

function format(text: string, { items }: List): string {
  const filled = (piece: string): Value => items[Number(piece)] ?? badValue(`there is no argument for \`{${piece}}\``);
  return joined(text.split(/\{(\d+)\}/).map((piece, index) => (index % 2 ? plainText(filled(piece), STRING) : piece)));
}

/** Each of these takes a string or a character. */
const searches = (type: string): Row[] => [
  [`find(${type} part) int`, find],
  [`find(${type} part, int from) int`, find],
  [`findLast(${type} part) int`, (text: string, piece: Piece) => lastIndexOf(text, textOf(piece))],
  [`startsWith(${type} part) bool`, (text: string, piece: Piece) => text.startsWith(textOf(piece))],
  [`endsWith(${type} part) bool`, (text: string, piece: Piece) => text.endsWith(textOf(piece))],
  [`split(${type} separator) list<string>`, (text: string, piece: Piece) => strings(splitOn(text, textOf(piece)))],
];

export const stringRows: readonly Row[] = [
  ['Size() int', sizeOrZero],
  ['size() int', sizeOrZero],
  ['slice(int first) string', slice],
  ['slice(int first, int last) string', slice],
  ...searches('string'),
  ...searches('int'),
  ['split() list<string>', (text: string) => strings(text.split(/\s+/).filter(Boolean))],
  ['toUpper() string', (text: string) => joined([text.toUpperCase()])],
  ['toLower() string', (text: string) => joined([text.toLowerCase()])],
  ['trim() string', (text: string) => text.trim()],
  ['reverse() string', reversed],
  [
    'replace(int old, int new) string',
    (text: string, old: number, by: number) => text.replace(asString(old), () => asString(by)),
  ],
  [
    'replaceAll(int old, int new) string',
    (text: string, old: number, by: number) => text.replaceAll(asString(old), () => asString(by)),
  ],
  ['padLeft(int size) string', padLeft],
  ['padLeft(int size, int character) string', padLeft],
  ['padRight(int size) string', padRight],
  ['padRight(int size, int character) string', padRight],
  [
    'toInt() int',
    (text: string) => leadingInt(text) ?? notANumber(text, '`toInt(fallback)` gives the fallback instead of throwing.'),
  ],
  ['toInt(int fallback) int', (text: string, fallback: number) => leadingInt(text) ?? fallback],
  ['toFloat() float', (text: string) => (/^\s*[-+]?\.?\d/.test(text) ? parseFloat(text) : notANumber(text))],
  ['Compare(string other) int', compareOrNil],
  ['ToString(string format) string', formatted],
  ['format(any ... values) string', format],
];
