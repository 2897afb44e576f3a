// What the escapes and formats in strings stand for.

const LETTERS: Readonly<Record<string, string>> = {
  n: '\n',
  t: '\t',
  r: '\r',
  a: '\x07',
  b: '\b',
  f: '\f',
  v: '\v',
  '\\': '\\',
  '"': '"',
  "'": "'",
};

const NUMBERED = /x[\da-f]{2}|u[\da-f]{4}|[0-7]{1,3}/iy;

/** Reads the escape whose backslash is at `at`. Answers undefined if there is no such escape. */
export function escapeAt(text: string, at: number): { value: string; length: number } | undefined {
  const letter = LETTERS[text[at + 1]];
  if (letter) return { value: letter, length: 2 };
  NUMBERED.lastIndex = at + 1;
  const [digits] = NUMBERED.exec(text) ?? [];
  if (!digits) return undefined;
  const unit = /^\d/.test(digits) ? parseInt(digits, 8) : parseInt(digits.slice(1), 16);
  return { value: String.fromCharCode(unit), length: digits.length + 1 };
}

const SPELLINGS = new Map(Object.entries(LETTERS).map(([letter, value]) => [value, `\\${letter}`]));

/** The text as it would be written between double quotes. */
export const escaped = (text: string): string =>
  text.replace(
    /[\p{Cc}\\"]/gu,
    (unit) => SPELLINGS.get(unit) ?? `\\x${unit.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );

/** Flags, a width, a precision and a letter, as in `-8s` and `.2f`. */
export const FORMAT = /([-+0]*)(\d{0,4})(?:\.(\d{1,2}))?([dxXobcfegs])/;
