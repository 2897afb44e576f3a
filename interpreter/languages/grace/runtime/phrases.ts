// The pieces that run-time messages are made of. None of them runs the program's code.
import { showValue } from '../../../engine/show';
import type { Value } from '../../../engine/values';

/** As code, unless it can only be put in words, as "a block" is. */
export function shown(value: Value): string {
  const text = showValue(value);
  return /^an? \p{L}/u.test(text) ? text : `\`${text}\``;
}

/** A value with its kind, where seeing the value alone may not make the kind plain. */
export const described = (value: Value): string =>
  typeof value === 'number' || typeof value === 'string' ? `the ${typeof value} ${shown(value)}` : shown(value);
