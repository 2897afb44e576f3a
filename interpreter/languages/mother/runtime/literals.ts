const ESCAPES: Readonly<Record<string, string>> = { '\n': 'n', '\r': 'r', '\t': 't', '"': '"', '\\': '\\', $: '$' };

/** What would stand between the quotes of a literal for this string. */
export const escaped = (text: string): string =>
  text.replace(
    /["\\$\u2028\p{Cc}]/gu,
    (unit) => `\\${ESCAPES[unit] ?? `u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`}`,
  );

export const literal = (value: number | string | boolean): string =>
  typeof value === 'string' ? `"${escaped(value)}"` : String(value);

/** The fewest digits that tell a `float` from its neighbours. */
function shortestFloat(value: number): number {
  let digits = 1;
  while (digits < 9 && Math.fround(Number(value.toPrecision(digits))) !== value) digits++;
  return Number(value.toPrecision(digits));
}

/** As Java prints a `double` or a `float`: always with a point, and with an exponent if it is large or small. */
export function javaNumeral(value: number, isFloat: boolean): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const shortest = isFloat ? shortestFloat(Math.fround(value)) : value;
  const withPoint = (digits: string): string => (digits.includes('.') ? digits : `${digits}.0`);
  if (Math.abs(shortest) >= 1e-3 && Math.abs(shortest) < 1e7) return withPoint(String(shortest));
  const [digits, exponent] = shortest.toExponential().split('e');
  return `${withPoint(digits)}E${Number(exponent)}`;
}
