// Numbers as text, in the manner of C's printf.
import { sizeOf, sliceCharacters } from '../../../engine/characters';
import { FORMAT } from '../syntax/literals';
import { badValue } from './exceptions';
import { asString } from './strings';

const twoDigitExponent = (text: string): string => text.replace(/e([-+])(\d)$/, 'e$10$2');

/** JavaScript rounds an exact half up, and C rounds it to the even digit. `write` gives that many more digits. */
function halfToEven(write: (more: number) => string): string {
  const [, kept, exponent] = /^(.*[02468])\.?50{24}(e.*)?$/.exec(write(25)) ?? [];
  return kept === undefined ? write(0) : kept + (exponent ?? '');
}

const fixed = (size: number, places: number): string =>
  size >= 1e21
    ? `${BigInt(size)}${(0).toFixed(places).slice(1)}`
    : halfToEven((more) => size.toFixed(Math.min(places + more, 100)));

const scientific = (size: number, places: number): string =>
  twoDigitExponent(halfToEven((more) => size.toExponential(Math.min(places + more, 100))));

function general(size: number, digits: number): string {
  const text = scientific(size, digits - 1);
  const exponent = Number(text.slice(text.indexOf('e') + 1));
  const chosen = exponent < -4 || exponent >= digits ? text : fixed(size, digits - 1 - exponent);
  return chosen.includes('.') ? chosen.replace(/\.?0*(?=e|$)/, '') : chosen;
}

const RADIXES: Readonly<Record<string, number>> = { d: 10, x: 16, X: 16, o: 8, b: 2 };

function unsigned(size: number, letter: string, precision: number | undefined): string {
  if (!Number.isFinite(size)) return Number.isNaN(size) ? 'nan' : 'inf';
  if (letter === 'f') return fixed(size, precision ?? 6);
  if (letter === 'e') return scientific(size, precision ?? 6);
  if (letter === 'g') return general(size, Math.max(precision ?? 6, 1));
  const digits = BigInt(Math.trunc(size))
    .toString(RADIXES[letter])
    .padStart(precision ?? 0, '0');
  return letter === 'X' ? digits.toUpperCase() : digits;
}

export const floatText = (value: number): string =>
  Number.isInteger(value) && Math.abs(value) < 1e6
    ? String(value)
    : (value < 0 ? '-' : '') + unsigned(Math.abs(value), 'g', undefined);

const WHOLE_FORMAT = new RegExp(`^%?${FORMAT.source}$`);

/** A string is only ever formatted with `s`, and a number with one of the other letters. */
export function formatted(value: number | string, format: string): string {
  const [, flags, width, places, letter] =
    WHOLE_FORMAT.exec(format) ?? badValue(`"${format}" is not a format`, 'Formats look like `4d`, `.2f` and `-8s`.');
  const precision = places === undefined ? undefined : Number(places);
  const isText = typeof value === 'string' || letter === 's' || letter === 'c';
  const sign = isText ? '' : value < 0 ? '-' : flags.includes('+') ? '+' : '';
  const text = letter === 'c' ? asString(Number(value)) : String(value);
  const body = isText ? sliceCharacters(text, 0, precision ?? Infinity) : unsigned(Math.abs(value), letter, precision);
  const padding = Math.max(0, Number(width) - sign.length - sizeOf(body));
  if (flags.includes('-')) return sign + body + ' '.repeat(padding);
  return flags.includes('0') && !isText ? sign + '0'.repeat(padding) + body : ' '.repeat(padding) + sign + body;
}
