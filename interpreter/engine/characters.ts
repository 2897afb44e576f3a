// Strings as sequences of characters (code points). A JavaScript string counts UTF-16 units, of which an emoji has two.
// Mother keeps Java's indexes, which count units too, so it takes only `reversed` from here.

const SURROGATE = /[\ud800-\udfff]/;

// A shorter string is quicker to search again than to look up.
const MIN_CACHED_LENGTH = 32;

// Searching a shorter string again after each concatenation costs less than keeping track of it.
const MIN_TRACKED_LENGTH = 256;

// A loop asks about the same few strings again and again.
const CACHED_STRINGS = 4;

interface Entry {
  text: string;
  /** Absent if each unit is a character. */
  readonly characters: readonly string[] | undefined;
}

/** The most recently used comes first. */
const cache: Entry[] = Array.from({ length: CACHED_STRINGS }, () => ({ text: '', characters: undefined }));

const split = (text: string): string[] | undefined => (SURROGATE.test(text) ? [...text] : undefined);

/** For a short string this is quicker than starting a regular expression. */
function hasSurrogate(text: string): boolean {
  for (let at = 0; at < text.length; at++) if ((text.charCodeAt(at) & 0xf800) === 0xd800) return true;
  return false;
}

function entryFor(text: string): Entry {
  const index = cache.findIndex((entry) => entry.text === text);
  const entry = index < 0 ? { text, characters: split(text) } : cache[index];
  for (let at = index < 0 ? CACHED_STRINGS - 1 : index; at > 0; at--) cache[at] = cache[at - 1];
  return (cache[0] = entry);
}

/** Something to index by character: the text itself, unless it has surrogate pairs. */
export function charactersOf(text: string): string | readonly string[] {
  if (text.length < MIN_CACHED_LENGTH) return hasSurrogate(text) ? [...text] : text;
  const entry = cache[0].text === text ? cache[0] : entryFor(text);
  // An equal string is compared unit by unit, but the very same one is recognised at once.
  if (text.length >= MIN_TRACKED_LENGTH) entry.text = text;
  return entry.characters ?? text;
}

/** Without this, a loop that extends a string and asks for its size would search all of it in each round. */
export function noteConcatenation(left: string, right: string, joined: string): string {
  if (joined.length < MIN_TRACKED_LENGTH) return joined;
  const longer = left.length >= right.length ? left : right;
  const shorter = left.length >= right.length ? right : left;
  for (const entry of cache) {
    if (entry.text !== longer) continue;
    if (!entry.characters && !SURROGATE.test(shorter)) entry.text = joined;
    break;
  }
  return joined;
}

export function sliceCharacters(text: string, from: number, to: number): string {
  const part = charactersOf(text).slice(from, to);
  return typeof part === 'string' ? part : part.join('');
}

/** How many characters lie before an offset in UTF-16 units. */
export const charactersBefore = (text: string, offset: number): number =>
  typeof charactersOf(text) === 'string' ? offset : [...text.slice(0, offset)].length;

export const sizeOf = (text: string): number => charactersOf(text).length;

/** The index of the first occurrence of `part` that starts at or after `from`, or -1. */
export const firstIndexOf = (text: string, part: string, from = 0): number =>
  characterIndex(text, text.indexOf(part, unitsBefore(text, from)));

/** The index of the last occurrence of `part` that starts at or before `from`, or -1. */
export const lastIndexOf = (text: string, part: string, from = Infinity): number =>
  characterIndex(text, text.lastIndexOf(part, unitsBefore(text, from)));

const unitsBefore = (text: string, index: number): number => sliceCharacters(text, 0, index).length;

const characterIndex = (text: string, offset: number): number => (offset < 0 ? -1 : charactersBefore(text, offset));

/** An empty separator splits the text into its characters. */
export const splitOn = (text: string, separator: string): string[] =>
  separator === '' ? [...text] : text.split(separator);

export const reversed = (text: string): string => [...text].reverse().join('');

/** Returns -1, 0 or 1. The order is that of UTF-16 units, as it is for JavaScript's `<`. */
export const compareStrings = (left: string, right: string): number => (left < right ? -1 : left > right ? 1 : 0);
