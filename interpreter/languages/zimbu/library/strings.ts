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
  [`find(${type} part) int`, 'The index where it first occurs, or -1.', find],
  [`find(${type} part, int from) int`, 'The index where it first occurs from that index on, or -1.', find],
  [
    `findLast(${type} part) int`,
    'The index where it last occurs, or -1.',
    (text: string, piece: Piece) => lastIndexOf(text, textOf(piece)),
  ],
  [
    `startsWith(${type} part) bool`,
    'Whether it starts so.',
    (text: string, piece: Piece) => text.startsWith(textOf(piece)),
  ],
  [`endsWith(${type} part) bool`, 'Whether it ends so.', (text: string, piece: Piece) => text.endsWith(textOf(piece))],
  [
    `split(${type} separator) list<string>`,
    'The pieces between the separators, empty ones included.',
    (text: string, piece: Piece) => strings(splitOn(text, textOf(piece))),
  ],
];

export const stringRows: readonly Row[] = [
  ['Size() int', 'How many characters it has. 0 for NIL.', sizeOrZero],
  ['size() int', 'How many characters it has. 0 for NIL.', sizeOrZero],
  ['slice(int first) string', 'The part from that index on. A negative index counts from the end.', slice],
  ['slice(int first, int last) string', 'The part between two indexes, both included.', slice],
  ...searches('string'),
  ...searches('int'),
  [
    'split() list<string>',
    'The words between its white space.',
    (text: string) => strings(text.split(/\s+/).filter(Boolean)),
  ],
  ['toUpper() string', 'It, in capitals.', (text: string) => joined([text.toUpperCase()])],
  ['toLower() string', 'It, in lower case.', (text: string) => joined([text.toLowerCase()])],
  ['trim() string', 'It, without white space at either end.', (text: string) => text.trim()],
  ['reverse() string', 'It, backwards.', reversed],
  [
    'replace(int old, int new) string',
    'It, with the first of one character changed to another.',
    (text: string, old: number, by: number) => text.replace(asString(old), () => asString(by)),
  ],
  [
    'replaceAll(int old, int new) string',
    'It, with all of one character changed to another.',
    (text: string, old: number, by: number) => text.replaceAll(asString(old), () => asString(by)),
  ],
  ['padLeft(int size) string', 'It, with spaces before it up to that size.', padLeft],
  ['padLeft(int size, int character) string', 'It, with the character before it up to that size.', padLeft],
  ['padRight(int size) string', 'It, with spaces after it up to that size.', padRight],
  ['padRight(int size, int character) string', 'It, with the character after it up to that size.', padRight],
  [
    'toInt() int',
    'The int that it starts with. Throws E.BadValue if there is none.',
    (text: string) => leadingInt(text) ?? notANumber(text, '`toInt(fallback)` gives the fallback instead of throwing.'),
  ],
  [
    'toInt(int fallback) int',
    'The int that it starts with, or else the fallback.',
    (text: string, fallback: number) => leadingInt(text) ?? fallback,
  ],
  [
    'toFloat() float',
    'The number that it starts with. Throws E.BadValue if there is none.',
    (text: string) => (/^\s*[-+]?\.?\d/.test(text) ? parseFloat(text) : notANumber(text)),
  ],
  [
    'Compare(string other) int',
    'Below 0 if it comes before the other, 0 if they are equal, and above 0 if it comes after.',
    compareOrNil,
  ],
  ['ToString(string format) string', 'It, in a format such as `-8s`.', formatted],
  ['format(any ... values) string', 'It, with `{0}`, `{1}` and so on replaced by the values.', format],
];
