// Java's regular expressions, where they are not also JavaScript's.
const POSIX_CLASSES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Alpha: 'a-zA-Z',
    Upper: 'A-Z',
    Lower: 'a-z',
    Digit: '0-9',
    Alnum: 'a-zA-Z0-9',
    Space: '\\s',
    Punct: '!-\\/:-@\\[-`{-~',
  }),
);

/** Throws if the pattern is malformed. */
export function compiled(pattern: string, whole: boolean): RegExp {
  const ignoresCase = pattern.startsWith('(?i)');
  let isInBrackets = false;
  const source = pattern
    .slice(ignoresCase ? '(?i)'.length : 0)
    .replace(/\\p\{(\w+)\}|\\.|[[\]]/g, (piece, name: string) => {
      if (piece.length === 1) isInBrackets = piece === '[';
      const members = POSIX_CLASSES.get(name);
      return members === undefined ? piece : isInBrackets ? members : `[${members}]`;
    });
  const flags = `g${ignoresCase ? 'i' : ''}${/\\p\{/i.test(source) ? 'u' : ''}`;
  return new RegExp(whole ? `^(?:${source})$` : source, flags);
}

/** In Java's replacements a backslash quotes the next character, and `$0` is the whole match. */
export const replacementOf = (written: string): string =>
  written.replace(/\\(.)|\$0/g, (_, quoted: string | undefined) => (quoted === '$' ? '$$' : (quoted ?? '$&')));
