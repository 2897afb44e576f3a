import { showWithoutLabels } from '../../interpreter/engine/show';
import { state } from '../../interpreter/engine/state';
import type { Value } from '../../interpreter/engine/values';

/** Two right programs can add the same fractions in different orders. */
const SIGNIFICANT_DIGITS = 12;

// These bounds stop the description of a collection that contains itself. Nobody writes out a larger value as the expected one.
const MAX_VALUES = 5000;
const MAX_LEVELS = 20;

/** An object is shown by its class's name, which a program could choose to match one of these values. */
const BUILT_IN_NAME = /^(done|infinity|NaN)$/i;

/**
 * A value as a check compares it. None of the program's code runs, so its `asString` cannot affect the result. A collection is shown
 * without its kind, and one that has no order is sorted.
 */
export function showInFull(root: Value): string {
  let room = MAX_VALUES;

  function all<Item>(items: Iterable<Item>, ordered: boolean, showItem: (item: Item) => string): string {
    const shown: string[] = [];
    for (const item of items) {
      shown.push(room-- > 0 ? showItem(item) : '…');
      if (room < 0) break;
    }
    if (!ordered) shown.sort((a, b) => Number(a) - Number(b) || (a < b ? -1 : 1));
    return `[${shown.join(', ')}]`;
  }

  function show(value: Value | undefined, level: number): string {
    if (typeof value === 'number' && !Number.isInteger(value))
      return state.runtime.literal(Number(value.toPrecision(SIGNIFICANT_DIGITS)));
    if (value !== undefined && typeof value !== 'object') return state.runtime.literal(value);
    if (level > MAX_LEVELS) return '…';
    const inner = (part: Value | undefined): string => show(part, level + 1);
    const view = value?.debugView();
    if (view?.kind === 'collection') return all(view.elements, view.firstIndex !== undefined, inner);
    if (view?.kind === 'mapping') return all(view.entries, false, ([key, each]) => `${inner(key)}: ${inner(each)}`);
    const shown = showWithoutLabels(value);
    return value?.shape.kind === 'object' && BUILT_IN_NAME.test(shown) ? `an object of the class ${shown}` : shown;
  }

  return show(root, 0);
}
