import type { Task, Value } from '../../../engine/values';
import { anInteger, aNumber, aString } from './arguments';
import { checkSize, fail, join, shown } from './exceptions';
import { toBigInt } from './integers';
import { text } from './protocol';
import { BoxedDouble, isNumeric, isWhole, NULL } from './types';

const PLACEHOLDER = /(%(?:\d+\$)?[-+,0]*\d*(?:\.\d+)?.?)/;

function badFormat(message: string): never {
  fail(
    'IllegalArgumentException',
    'bad-format',
    message,
    'A format has one of `%s`, `%d` or `%.2f` for each value, `%n` for a new line, and `%%` for a per cent sign.',
  );
}

const unsigned = (whole: bigint): bigint => (whole < 0 ? BigInt.asUintN(whole < -(2 ** 31) ? 64 : 32, whole) : whole);

function* converted(placeholder: string, value: Value): Task<string> {
  const [, flags, width, places, given] = /^%(?:\d+\$)?([-+,0]*)(\d*)(?:\.(\d+))?(.?)$/.exec(placeholder) ?? [];
  checkSize(Number(width), 'string');
  const letter = /[SBCXE]/.test(given) ? given.toLowerCase() : given;
  let written: string;
  if (letter === 'c' && isWhole(value)) written = String.fromCharCode(value);
  else if (letter === 'b') written = String(value !== NULL && value !== false);
  else if (letter === 's' || letter === 'c')
    written = (yield* text(value)).slice(0, places ? Number(places) : undefined);
  else if (letter === 'd') written = String(toBigInt(anInteger(value, placeholder)));
  else if (letter === 'x' || letter === 'o')
    written = unsigned(toBigInt(anInteger(value, placeholder))).toString(letter === 'x' ? 16 : 8);
  else if (letter === 'e')
    written = aNumber(value, placeholder)
      .toExponential(Math.min(Number(places ?? 6), 100))
      .replace(/(?<=e[-+])\d$/, '0$&');
  else if (letter === 'f') written = fixed(aNumber(value, placeholder), Number(places ?? 6));
  else badFormat(`${shown(placeholder)} is not a placeholder that a format can hold`);
  if (letter !== given) written = written.toUpperCase();
  // Java keeps the sign of a number that is rounded to zero.
  if (letter === 'f' && value instanceof BoxedDouble && value.value < 0 && written[0] !== '-') written = `-${written}`;
  if (isNumeric(value)) {
    if (flags.includes(',')) written = written.replace(/\d+/, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ','));
    const sign = written.startsWith('-') ? '-' : flags.includes('+') ? '+' : '';
    written = sign + written.replace(/^-/, '').padStart(flags.includes('0') ? Number(width) - sign.length : 0, '0');
  }
  return flags.includes('-') ? written.padEnd(Number(width)) : written.padStart(Number(width));
}

/** The placeholders that take a value, each with the index of that value. */
export function placeholdersOf(pattern: string): { readonly text: string; readonly index: number }[] {
  let used = 0;
  return pattern
    .split(PLACEHOLDER)
    .filter((piece) => piece[0] === '%' && piece !== '%n' && piece !== '%%')
    .map((text) => {
      const numbered = /^%(\d+)\$/.exec(text);
      return { text, index: numbered ? Number(numbered[1]) - 1 : used++ };
    });
}

/** Java's `String.format`. */
export function* format(pattern: Value, values: readonly Value[]): Task<string> {
  let whole = '';
  let used = 0;
  for (const piece of aString(pattern, 'format').split(PLACEHOLDER)) {
    if (piece[0] !== '%') whole = join(whole, piece);
    else if (piece === '%n' || piece === '%%') whole += piece === '%n' ? '\n' : '%';
    else {
      const numbered = /^%(\d+)\$/.exec(piece);
      const value =
        values[numbered ? Number(numbered[1]) - 1 : used++] ?? badFormat(`no value is left for ${shown(piece)}`);
      whole = join(whole, yield* converted(piece, value));
    }
  }
  return whole;
}

/** With a number of decimal places, halves go away from zero as they do on paper. */
export function fixed(number: number, places: number): string {
  const [digits, exponent = '0'] = Math.abs(number).toExponential().split('e');
  const scaled = Math.round(Number(`${digits}e${Number(exponent) + places}`));
  return (Number.isSafeInteger(scaled) ? (Math.sign(number) * scaled) / 10 ** places : number).toFixed(
    Math.min(places, 100),
  );
}
