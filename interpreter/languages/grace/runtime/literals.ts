// Numbers and strings as text.

/** With all its digits. */
export const exactNumberText = (number: number): string => String(number).replace('Infinity', 'infinity');

/** Rounded to six decimal places, as `asString` shows it. */
export function numberText(number: number): string {
  if (Number.isInteger(number)) return `${number}`;
  return exactNumberText(Number(number.toFixed(6)));
}

const escapes: Readonly<Record<string, string>> = {
  '"': '\\"',
  '\\': '\\\\',
  '{': '\\{',
  '}': '\\}',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\u2028': '\\l',
  '\u00a0': '\\_',
};

const escaped = (character: string): string =>
  escapes[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** What would stand between the quotes of a literal for this string. */
export const quoted = (text: string): string => text.replace(/["\\{}\u2028\u00a0\p{Cc}]/gu, escaped);

export function literal(value: number | string | boolean): string {
  if (typeof value === 'string') return `"${quoted(value)}"`;
  return typeof value === 'number' ? exactNumberText(value) : String(value);
}
