// The pieces that run-time messages are made of. None of them runs the program's code.
import { showValue } from '../../../engine/show';
import type { Value } from '../../../engine/values';

export const shown = (value: Value): string => `\`${showValue(value)}\``;

/** A value with its kind, where seeing the value alone may not make the kind plain. */
export const described = (value: Value): string =>
  typeof value === 'number' || typeof value === 'string' ? `the ${typeof value} ${shown(value)}` : shown(value);
