// Numbers and strings as text.
import { escaped } from '../syntax/literals';

/** With all its digits. */
export const exactNumberText = (number: number): string => String(number).replace('Infinity', 'infinity');

/** Rounded to six decimal places, as `asString` shows it. */
export function numberText(number: number): string {
  if (Number.isInteger(number)) return `${number}`;
  return exactNumberText(Number(number.toFixed(6)));
}

export function literal(value: number | string | boolean): string {
  if (typeof value === 'string') return `"${escaped(value)}"`;
  return typeof value === 'number' ? exactNumberText(value) : String(value);
}
