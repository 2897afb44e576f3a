// Parts of the text that a completion inserts.
import type { Template } from './views';

export const commaSeparated = (items: readonly Template[]): Template =>
  items.flatMap((item, index) => (index > 0 ? [', ', ...item] : item));

/** The parameters of a block, closure or lambda. */
export const declaredHoles = (names: readonly string[]): Template =>
  commaSeparated(names.map((hole) => [{ hole, declares: true }]));
