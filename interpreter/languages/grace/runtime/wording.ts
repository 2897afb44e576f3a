// The pieces that run-time messages are made of. None of them runs the program's code.
import { showValue } from '../../../engine/show';
import type { Value } from '../../../engine/values';

export const shown = (value: Value): string => `\`${showValue(value)}\``;

/** A value with its kind, where seeing the value alone may not make the kind plain. */
export const described = (value: Value): string =>
  typeof value === 'number' || typeof value === 'string' ? `the ${typeof value} ${shown(value)}` : shown(value);

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const withArticle = (noun: string): string => `${/^[aeiou]/i.test(noun) ? 'an' : 'a'} ${noun}`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** "`a`, `b` or `c`". */
export function listed(names: readonly string[], conjunction: 'and' | 'or'): string {
  const quoted = names.map((name) => `\`${name}\``);
  return quoted.length < 2 ? quoted.join('') : `${quoted.slice(0, -1).join(', ')} ${conjunction} ${quoted.at(-1)}`;
}
