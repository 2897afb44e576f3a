// Facts about characters that hold in every language.

export const isLineEnd = (code: number): boolean => code === 10 || code === 13 || code === 0x2028;

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;

export const isControl = (code: number): boolean => code < 32 || (code >= 127 && code < 160);

export const isInvisible = (character: string): boolean => /[\p{C}\p{Z}\ufe00-\ufe0f]/u.test(character);

export const isCapitalised = (word: string): boolean => /^\p{Lu}/u.test(word);

export const characterAt = (text: string, offset: number): string =>
  String.fromCodePoint(text.codePointAt(offset) ?? 0);

export function endOfLine(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && !isLineEnd(text.charCodeAt(end))) end++;
  return end;
}

/** For each quotation mark that a language may lack, the marks that might close it. */
export const FOREIGN_QUOTES: ReadonlyMap<string, string> = new Map([
  ['“', '”“"'],
  ['”', '”“"'],
  ['„', '”“"'],
  ['″', '″"'],
  ['＂', '＂"'],
  ['«', '»'],
  ['‘', "’‘'"],
  ['’', "’'"],
  ["'", "'’"],
  ['`', '`'],
]);

const LOOK_ALIKES: ReadonlyMap<string, string> = new Map([
  ['–', '-'],
  ['—', '-'],
  ['‐', '-'],
  ['‑', '-'],
  ['…', '...'],
  ['\u037e', ';'],
  ['。', '.'],
  ['、', ','],
]);

/** The ASCII that a character is easily mistaken for. East Asian keyboards type a wide form of all of ASCII. */
export function lookAlikeOf(character: string): string | undefined {
  const isWide = character >= '\uff01' && character <= '\uff5e';
  return isWide ? character.normalize('NFKC') : LOOK_ALIKES.get(character);
}

/** Names for the characters that a student cannot see, or cannot tell from another. */
const CHARACTER_NAMES: Readonly<Record<number, string>> = {
  0x00: 'a null character',
  0x07: 'a bell character',
  0x08: 'a backspace',
  0x0b: 'a vertical tab',
  0x0c: 'a form feed',
  0x1b: 'an escape character',
  0xa0: 'a no-break space',
  0xad: 'a soft hyphen',
  0x2002: 'an en space',
  0x2003: 'an em space',
  0x2009: 'a thin space',
  0x200b: 'a zero-width space',
  0x200c: 'a zero-width non-joiner',
  0x200d: 'a zero-width joiner',
  0x200e: 'a left-to-right mark',
  0x200f: 'a right-to-left mark',
  0x2013: 'an en dash',
  0x2014: 'an em dash',
  0x2026: 'a one-character ellipsis',
  0x2029: 'a paragraph separator',
  0x202f: 'a narrow no-break space',
  0x2060: 'a word joiner',
  0x3000: 'an ideographic space',
  0x301a: 'an East Asian bracket',
  0x301b: 'an East Asian bracket',
  0x037e: 'a Greek question mark',
  0xfeff: 'a byte-order mark',
};

export function named(character: string, otherwise: string): string {
  const point = character.codePointAt(0) ?? 0;
  return `${CHARACTER_NAMES[point] ?? otherwise} (U+${point.toString(16).toUpperCase().padStart(4, '0')})`;
}
