const ESCAPES: Readonly<Record<string, string>> = { '\n': 'n', '\r': 'r', '\t': 't', '"': '"', '\\': '\\', $: '$' };

/** What would stand between the quotes of a literal for this string. */
export const escaped = (text: string): string =>
  text.replace(
    /["\\$\u2028\p{Cc}]/gu,
    (unit) => `\\${ESCAPES[unit] ?? `u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`}`,
  );

export const literal = (value: number | string | boolean): string =>
  typeof value === 'string' ? `"${escaped(value)}"` : String(value);
