// Strings as sequences of characters (code points). A JavaScript string counts UTF-16 units, of which an emoji has two.
// Mother keeps Java's indexes, which count units too, so it takes only `reversed` from here.
import { interned } from './keys';

const SURROGATE = /[\ud800-\udfff]/;
const STARTS_WITH_HALF_PAIR = /^[\udc00-\udfff]/;
const ENDS_WITH_HALF_PAIR = /[\ud800-\udbff]$/;
const BEYOND_LATIN_1 = /[\u0100-\uffff]/;

// A shorter string is quicker to search again than to look up.
const MIN_CACHED_LENGTH = 32;

// Searching a shorter string again after each concatenation costs less than keeping track of it.
const MIN_TRACKED_LENGTH = 256;

// A loop asks about the same few strings again and again.
const CACHED_STRINGS = 4;

// Strings beyond Latin-1 are slow to search, so many more of them are remembered, up to this total length.
const MOST_REMEMBERED_UNITS = 4_000_000;

// Interning a string takes as long as reading it, so only one that is in constant use is worth it. It is a prime, so that each of
// several equal strings that take turns has its chance.
const USES_BETWEEN_INTERNING = 1021;

/** The characters of a string with surrogate pairs. Its substrings share them, and so does a string that extends it. */
interface Layout {
  readonly characters: string[];
  /** Where each character starts in units, and then the end. It is filled in when a search or a slice needs it. */
  readonly offsets: number[];
}

interface Entry {
  text: string;
  uses: number;
  /** In characters. */
  readonly size: number;
  /** Absent if each unit is a character, or if nothing has needed it yet. */
  layout: Layout | undefined;
  /** The index in the layout of its first character. */
  readonly first: number;
  /** Whether a concatenation made it. */
  isJoined: boolean;
}

function entryOf(text: string, size = text.length, layout?: Layout, first = 0): Entry {
  return { text, uses: 0, size, layout, first, isJoined: false };
}

function laidOut(text: string): Entry {
  const characters = [...text];
  return entryOf(text, characters.length, { characters, offsets: [0] });
}

/** Whether each unit is a character. */
const isPlain = ({ text, size }: Entry): boolean => size === text.length;

const layoutOf = (entry: Entry): Layout => (entry.layout ??= laidOut(entry.text).layout as Layout);

/** The most recently used comes first. */
const cache: Entry[] = Array.from({ length: CACHED_STRINGS }, () => entryOf(''));

const remembered = { entries: new Map<string, Entry>(), units: 0 };

/** For a short string this is quicker than starting a regular expression. */
function hasSurrogate(text: string): boolean {
  for (let at = 0; at < text.length; at++) if ((text.charCodeAt(at) & 0xf800) === 0xd800) return true;
  return false;
}

function examine(text: string): Entry {
  // JavaScript knows at once that a string of one byte to the unit has no such character.
  if (!BEYOND_LATIN_1.test(text)) return entryOf(text);
  const known = remembered.entries.get(text);
  if (known) return known;
  if ((remembered.units += text.length) > MOST_REMEMBERED_UNITS) {
    remembered.entries.clear();
    remembered.units = text.length;
  }
  const entry = SURROGATE.test(text) ? laidOut(text) : entryOf(text);
  remembered.entries.set(text, entry);
  return entry;
}

function promote(entry: Entry, from = CACHED_STRINGS - 1): Entry {
  for (let at = from; at > 0; at--) cache[at] = cache[at - 1];
  return (cache[0] = entry);
}

function findEntry(text: string): Entry {
  for (let index = 1; index < CACHED_STRINGS; index++)
    if (cache[index].text === text) return promote(cache[index], index);
  return promote(examine(text));
}

function entryFor(text: string): Entry {
  const entry = cache[0].text === text ? cache[0] : findEntry(text);
  if (++entry.uses === USES_BETWEEN_INTERNING) {
    entry.uses = 0;
    entry.text = interned(text);
  }
  return entry;
}

const describe = (text: string): Entry =>
  text.length >= MIN_CACHED_LENGTH ? entryFor(text) : hasSurrogate(text) ? laidOut(text) : entryOf(text);

export function sizeOf(text: string): number {
  if (text.length >= MIN_CACHED_LENGTH) return entryFor(text).size;
  return hasSurrogate(text) ? [...text].length : text.length;
}

/** Counts from 0. Returns undefined for any number that is not the index of a character. */
export function characterAt(text: string, index: number): string | undefined {
  if (text.length < MIN_CACHED_LENGTH) return hasSurrogate(text) ? [...text][index] : text[index];
  const entry = entryFor(text);
  if (isPlain(entry)) return text[index];
  const isIndex = index >= 0 && index < entry.size && Number.isInteger(index);
  return isIndex ? layoutOf(entry).characters[entry.first + index] : undefined;
}

/** The character that starts at an offset in units. A walk through a string needs no more than this. */
export function characterFrom(text: string, offset: number): string {
  return (text.codePointAt(offset) as number) > 0xffff ? text.slice(offset, offset + 2) : text[offset];
}

/** Without this, a loop that extends a string and asks for its size would search all of it in each round. */
export function noteConcatenation(left: string, right: string, joined: string): string {
  if (joined.length < MIN_TRACKED_LENGTH) return joined;
  const appends = left.length >= right.length;
  const longer = appends ? left : right;
  for (let index = 0; index < CACHED_STRINGS; index++) {
    if (cache[index].text !== longer) continue;
    const mayCompletePair = appends ? STARTS_WITH_HALF_PAIR.test(right) : ENDS_WITH_HALF_PAIR.test(left);
    if (mayCompletePair) break;
    const entry = extended(cache[index], appends ? right : left, appends, joined);
    entry.isJoined = true;
    // A string that keeps growing needs only one place in the cache, but the one that it started from may be used again.
    promote(entry, cache[index].isJoined ? index : CACHED_STRINGS - 1);
    break;
  }
  return joined;
}

function extended({ size, layout, first }: Entry, added: string, appends: boolean, joined: string): Entry {
  const characters = SURROGATE.test(added) ? [...added] : added;
  const canShare = appends && layout?.characters.length === first + size;
  if (!canShare) return entryOf(joined, size + characters.length);
  for (const character of characters) layout.characters.push(character);
  return entryOf(joined, size + characters.length, layout, first);
}

/** How many units lie before an index, which may be the size. */
function offsetOf(entry: Entry, index: number): number {
  if (isPlain(entry)) return index;
  const { characters, offsets } = layoutOf(entry);
  const { first } = entry;
  for (let at = offsets.length - 1; at < first + index; at++) offsets.push(offsets[at] + characters[at].length);
  return offsets[first + index] - offsets[first];
}

/** Neither bound may be negative, and either may lie past the end. */
export function sliceCharacters(text: string, from: number, to: number): string {
  if (to === from + 1) return characterAt(text, from) ?? '';
  if (text.length < MIN_CACHED_LENGTH && !hasSurrogate(text)) return text.slice(from, to);
  const entry = describe(text);
  const end = Math.min(Math.trunc(to), entry.size);
  if (!(from < end)) return '';
  const part = text.slice(offsetOf(entry, from), offsetOf(entry, end));
  // A loop that takes a string apart would otherwise search the rest in each round.
  if (part.length >= MIN_TRACKED_LENGTH)
    promote(entryOf(part, end - from, entry.layout, entry.layout && entry.first + from));
  return part;
}

/** How many characters lie before an offset in UTF-16 units. */
export function charactersBefore(text: string, offset: number): number {
  const entry = describe(text);
  if (isPlain(entry)) return offset;
  let low = 0;
  for (let high = entry.size; low < high;) {
    const middle = (low + high) >> 1;
    if (offsetOf(entry, middle) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index of the first occurrence of `part` that starts at or after `from`, or -1. */
export const firstIndexOf = (text: string, part: string, from = 0): number =>
  characterIndex(text, text.indexOf(part, unitsBefore(text, from)));

/** The index of the last occurrence of `part` that starts at or before `from`, or -1. */
export const lastIndexOf = (text: string, part: string, from = Infinity): number =>
  characterIndex(text, text.lastIndexOf(part, unitsBefore(text, from)));

function unitsBefore(text: string, index: number): number {
  const entry = describe(text);
  return index >= entry.size ? text.length : offsetOf(entry, index);
}

const characterIndex = (text: string, offset: number): number => (offset < 0 ? -1 : charactersBefore(text, offset));

/** An empty separator splits the text into its characters. */
export const splitOn = (text: string, separator: string): string[] =>
  separator === '' ? [...text] : text.split(separator);

export const reversed = (text: string): string => [...text].reverse().join('');

/** Returns -1, 0 or 1. The order is that of UTF-16 units, as it is for JavaScript's `<`. */
export const compareStrings = (left: string, right: string): number => (left < right ? -1 : left > right ? 1 : 0);
