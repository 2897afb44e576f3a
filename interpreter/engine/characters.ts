// Strings as sequences of characters (code points). A JavaScript string counts UTF-16 units, of which an emoji has two.
// Mother keeps Java's indexes, which count units too, so it takes only `reversed` from here.

const SURROGATE = /[\ud800-\udfff]/;
const ENDS_PAIR = /^[\udc00-\udfff]/;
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

interface Entry {
  text: string;
  uses: number;
  /** Absent if each unit is a character. */
  readonly characters: string[] | undefined;
  /** Where each character starts, in units. It is made when a search first needs it. */
  offsets?: number[];
}

const entryOf = (text: string, characters?: string[]): Entry => ({ text, uses: 0, characters, offsets: undefined });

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
  // A concatenation may have taken the entry over.
  if (known?.text.length === text.length) return known;
  if ((remembered.units += text.length) > MOST_REMEMBERED_UNITS) {
    remembered.entries.clear();
    remembered.units = text.length;
  }
  const entry = entryOf(text, SURROGATE.test(text) ? [...text] : undefined);
  remembered.entries.set(text, entry);
  return entry;
}

function promote(entry: Entry, from = CACHED_STRINGS - 1): Entry {
  for (let at = from; at > 0; at--) cache[at] = cache[at - 1];
  return (cache[0] = entry);
}

/** JavaScript compares two long strings unit by unit, unless both have been the names of properties. */
const interned = (text: string): string => Object.keys({ [text]: true })[0];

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

/** Something to index by character: the text itself, unless it has surrogate pairs. A later concatenation may extend it. */
export function charactersOf(text: string): string | readonly string[] {
  if (text.length < MIN_CACHED_LENGTH) return hasSurrogate(text) ? [...text] : text;
  return entryFor(text).characters ?? text;
}

/** Without this, a loop that extends a string and asks for its size would search all of it in each round. */
export function noteConcatenation(left: string, right: string, joined: string): string {
  if (joined.length < MIN_TRACKED_LENGTH) return joined;
  const appends = left.length >= right.length;
  const longer = appends ? left : right;
  const shorter = appends ? right : left;
  for (const entry of cache) {
    if (entry.text !== longer) continue;
    const canFollow = entry.characters ? appends && !ENDS_PAIR.test(shorter) : !SURROGATE.test(shorter);
    if (!canFollow) break;
    if (entry.characters) for (const character of shorter) entry.characters.push(character);
    entry.text = joined;
    entry.uses = 0;
    entry.offsets = undefined;
    break;
  }
  return joined;
}

export function sliceCharacters(text: string, from: number, to: number): string {
  const characters = charactersOf(text);
  if (to === from + 1 && from >= 0) return characters[from] ?? '';
  if (typeof characters !== 'string') return characters.slice(from, to).join('');
  const part = characters.slice(from, to);
  // A loop that takes a string apart from the front would otherwise search the rest in each round.
  if (part.length >= MIN_TRACKED_LENGTH) promote(entryOf(part));
  return part;
}

/** The offset in units of each character, and then of the end. Undefined if each unit is a character. */
function offsetsIn(text: string): readonly number[] | undefined {
  const characters = charactersOf(text);
  if (typeof characters === 'string') return undefined;
  const entry = text.length < MIN_CACHED_LENGTH ? entryOf(text) : cache[0];
  let offset = 0;
  return (entry.offsets ??= [0, ...characters.map(({ length }) => (offset += length))]);
}

/** How many characters lie before an offset in UTF-16 units. */
export function charactersBefore(text: string, offset: number): number {
  const offsets = offsetsIn(text);
  if (!offsets) return offset;
  let low = 0;
  for (let high = offsets.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (offsets[middle] < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const sizeOf = (text: string): number => charactersOf(text).length;

/** The index of the first occurrence of `part` that starts at or after `from`, or -1. */
export const firstIndexOf = (text: string, part: string, from = 0): number =>
  characterIndex(text, text.indexOf(part, unitsBefore(text, from)));

/** The index of the last occurrence of `part` that starts at or before `from`, or -1. */
export const lastIndexOf = (text: string, part: string, from = Infinity): number =>
  characterIndex(text, text.lastIndexOf(part, unitsBefore(text, from)));

function unitsBefore(text: string, index: number): number {
  const offsets = offsetsIn(text);
  return Math.min(offsets ? (offsets[index] ?? Infinity) : index, text.length);
}

const characterIndex = (text: string, offset: number): number => (offset < 0 ? -1 : charactersBefore(text, offset));

/** An empty separator splits the text into its characters. */
export const splitOn = (text: string, separator: string): string[] =>
  separator === '' ? [...text] : text.split(separator);

export const reversed = (text: string): string => [...text].reverse().join('');

/** Returns -1, 0 or 1. The order is that of UTF-16 units, as it is for JavaScript's `<`. */
export const compareStrings = (left: string, right: string): number => (left < right ? -1 : left > right ? 1 : 0);
