export const isLineEnd = (code: number): boolean => code === 10 || code === 13 || code === 0x2028;

/** A no-break space comes with code that is copied from a web page, and counts as a space. */
export const isSpace = (code: number): boolean => code === 32 || code === 0xa0;

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;

export const NAME = /[\p{L}_][\p{L}\p{M}\p{N}_']*/uy;

/** The ASCII operator characters and Unicode's mathematical symbols, up to a comment or the reserved arrow. */
export const OPERATOR = /(?:(?!\/\/|[→＝＋＜＞])[-!?@#%^&|~=+*/\\><:.$\p{Sm}\u2190-\u21ff\u25a0-\u25ff])+/uy;

export const INVISIBLE = /[\p{C}\p{Z}\ufe00-\ufe0f]/u;

export const UNICODE_SPELLINGS: ReadonlyMap<string, string> = new Map([
  ['>=', '≥'],
  ['<=', '≤'],
  ['!=', '≠'],
  ['->', '→'],
]);

/** For each quotation mark that Grace lacks, the marks that might close it. */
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

export const CURLY_PRIMES = '’′´ʼ‘';

const LOOK_ALIKES: ReadonlyMap<string, string> = new Map([
  ['〚', '⟦'],
  ['〛', '⟧'],
  ['–', '-'],
  ['—', '-'],
  ['‐', '-'],
  ['‑', '-'],
  ['…', '...'],
  ['\u037e', ';'],
  ['。', '.'],
  ['、', ','],
]);

/** The Grace that a character is easily mistaken for. East Asian keyboards type a wide form of all of ASCII. */
export function lookAlikeOf(character: string): string | undefined {
  const isWide = character >= '\uff01' && character <= '\uff5e';
  return isWide ? character.normalize('NFKC') : LOOK_ALIKES.get(character);
}

export function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.test(text) ? text.slice(offset, pattern.lastIndex) : '';
}

export function endOfLine(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && !isLineEnd(text.charCodeAt(end))) end++;
  return end;
}
