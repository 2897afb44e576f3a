import { mergeSort } from '../../../../engine/sorting';
import type { Task, Value } from '../../../../engine/values';
import { world } from '../../../../engine/state';
import { aClosure } from '../closures';
import { described, fail } from '../exceptions';
import { toDouble } from '../integers';
import { compare } from '../protocol';
import { isNumeric } from '../types';

function isAfter(order: Value): boolean {
  if (isNumeric(order)) return toDouble(order) > 0;
  const hint = 'It must give a negative number, 0 or a positive number, as `{ a, b -> a <=> b }` does.';
  fail('ClassCastException', 'wrong-type', `a closure that compares must give a number, not ${described(order)}`, hint);
}

/** A closure of two parameters compares, and one of one gives the key to sort by. */
export function* sorted(elements: Value[], by: Value | undefined, method = 'sort'): Task<Value[]> {
  if (by === undefined) {
    if (elements.every((element) => typeof element === 'number')) return elements.sort((left, right) => left - right);
    return yield* mergeSort(elements, compare, isAfter);
  }
  const closure = aClosure(by, method);
  if (closure.arity === 2) return yield* mergeSort(elements, (left, right) => closure.call([left, right]), isAfter);
  const keyed: { key: Value; element: Value }[] = [];
  for (const element of elements) keyed.push({ key: yield closure.call([element]), element });
  const inOrder = yield* mergeSort(keyed, (left, right) => compare(left.key, right.key), isAfter);
  return inOrder.map(({ element }) => element);
}

/** The first of the least elements, or with a `sign` of -1 the first of the greatest. */
export function* extreme(elements: Iterable<Value>, by: Value | undefined, sign: 1 | -1): Task<Value | undefined> {
  const closure = by === undefined ? undefined : aClosure(by, sign > 0 ? 'min' : 'max');
  let best: { key: Value; element: Value } | undefined;
  for (const element of elements) {
    const key = closure && closure.arity !== 2 ? yield closure.call([element]) : element;
    if (best) {
      const pair = sign > 0 ? ([best.key, key] as const) : ([key, best.key] as const);
      if (!isAfter(yield closure?.arity === 2 ? closure.call(pair) : compare(...pair))) continue;
    }
    best = { key, element };
  }
  return best?.element;
}

export function shuffle(items: Value[]): void {
  for (let last = items.length - 1; last > 0; last--) {
    const other = Math.floor(world().random() * (last + 1));
    [items[last], items[other]] = [items[other], items[last]];
  }
}
