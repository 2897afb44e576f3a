// The methods that lists, ranges, sets, maps and strings share.
import type { NativeMethods } from '../../../engine/natives';
import { mergeSort } from '../../../engine/sorting';
import { world } from '../../../engine/state';
import type { Outcome, Task, Value } from '../../../engine/values';
import { aString } from '../runtime/arguments';
import { aClosure, aComparison, Closure } from '../runtime/closures';
import { elementsOf, Entry, List, mapOf, MapValue, setOf, walk } from '../runtime/collections';
import { checkSize, described, fail } from '../runtime/exceptions';
import { toDouble } from '../runtime/integers';
import { operate } from '../runtime/operators';
import { compare, equals, isTrue, joinedText } from '../runtime/protocol';
import { isNumeric, NULL } from '../runtime/types';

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
  const closure = aComparison(by, method);
  if (closure.arity === 2) return yield* mergeSort(elements, (left, right) => closure.call([left, right]), isAfter);
  const keyed: { key: Value; element: Value }[] = [];
  for (const element of elements) keyed.push({ key: yield closure.call([element]), element });
  const inOrder = yield* mergeSort(keyed, (left, right) => compare(left.key, right.key), isAfter);
  return inOrder.map(({ element }) => element);
}

/** The first of the least elements, or with a `sign` of -1 the first of the greatest. */
function* extreme(elements: Iterable<Value>, by: Value | undefined, sign: 1 | -1): Task<Value | undefined> {
  const closure = by === undefined ? undefined : aComparison(by, sign > 0 ? 'min' : 'max');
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

// The methods that only need to iterate over the elements.

function* collected(self: Value, transform: Value, method: string): Task<Value[]> {
  const closure = aClosure(transform, method);
  const results = [] as Value[];
  for (const element of walk(self)) checkSize(results.push(yield closure.call([element])), 'list');
  return results;
}

/** The elements for which the test is `wanted`, up to `most` of them. */
export function* matching(self: Value, test: Value, method: string, wanted = true, most = Infinity): Task<Value[]> {
  const closure = aClosure(test, method);
  const found = [] as Value[];
  for (const element of walk(self)) {
    if (isTrue(yield closure.call([element])) !== wanted) continue;
    checkSize(found.push(element), 'list');
    if (found.length === most) break;
  }
  return found;
}

export function* indexWhere(elements: Iterable<Value>, test: (element: Value) => Outcome): Task<number> {
  let index = 0;
  for (const element of elements) {
    if (isTrue(yield test(element))) return index;
    index++;
  }
  return -1;
}

export const indexOf = (elements: Iterable<Value>, wanted: Value): Task<number> =>
  indexWhere(elements, (element) => equals(element, wanted));

function* folded(
  elements: Iterable<Value>,
  start: Value | undefined,
  combine: (total: Value, element: Value) => Outcome,
): Task<Value | undefined> {
  let total = start;
  for (const element of elements) total = total === undefined ? element : yield combine(total, element);
  return total;
}

const add = (total: Value, element: Value): Outcome => operate(total, element, '+');

export const iterationMethods: NativeMethods<Value> = {
  'size()': (self) => walk(self).size,
  'isEmpty()': (self) => walk(self).size === 0,
  *'each|forEach(action)'(self, action) {
    const closure = aClosure(action, 'each');
    for (const element of walk(self)) yield closure.call([element]);
    return self;
  },
  *'eachWithIndex(indexedAction)'(self, action) {
    const closure = aClosure(action, 'eachWithIndex');
    let index = 0;
    for (const element of walk(self)) yield closure.call([element, index++]);
    return self;
  },
  *'collect(transform)'(self, transform) {
    return new List(yield* collected(self, transform, 'collect'));
  },
  *'collectMany(transform)'(self, transform) {
    const parts = (yield* collected(self, transform, 'collectMany')).map(walk);
    checkSize(
      parts.reduce((size, part) => size + part.size, 0),
      'list',
    );
    return new List(parts.flatMap((part) => [...part]));
  },
  *'average()'(self) {
    return yield operate((yield* folded(walk(self), undefined, add)) ?? 0, walk(self).size, '/');
  },
  *'collectEntries(transform)'(self, transform) {
    const results = yield* collected(self, transform, 'collectEntries');
    return yield* mapOf(results.flatMap((result) => (result instanceof MapValue ? elementsOf(result) : [result])));
  },
  *'findAll(test)'(self, test) {
    return new List(yield* matching(self, test, 'findAll'));
  },
  *'find(test)'(self, test) {
    return (yield* matching(self, test, 'find', true, 1))[0] ?? NULL;
  },
  *'any(test)'(self, test) {
    return (yield* matching(self, test, 'any', true, 1)).length > 0;
  },
  *'every(test)'(self, test) {
    return (yield* matching(self, test, 'every', false, 1)).length === 0;
  },
  *'count(valueOrTest)'(self, wanted) {
    const test = wanted instanceof Closure ? wanted : new Closure((_, element) => equals(element, wanted), 1);
    return (yield* matching(self, test, 'count')).length;
  },
  *'sum(transform?)'(self, given) {
    const isTransform = given instanceof Closure;
    return (
      (yield* folded(
        isTransform ? yield* collected(self, given, 'sum') : walk(self),
        isTransform ? undefined : given,
        add,
      )) ?? 0
    );
  },
  *'inject(start?, combine)'(self, ...args) {
    const closure = aClosure(args[args.length - 1], 'inject');
    return (yield* folded(walk(self), args.at(-2), (total, element) => closure.call([total, element]))) ?? NULL;
  },
  *'min(by?)'(self, by) {
    return (yield* extreme(walk(self), by, 1)) ?? NULL;
  },
  *'max(by?)'(self, by) {
    return (yield* extreme(walk(self), by, -1)) ?? NULL;
  },
  *'groupBy(by)'(self, key) {
    const closure = aClosure(key, 'groupBy');
    const groups = new MapValue();
    for (const element of walk(self)) {
      const name = yield closure.call([element]);
      const group = (yield* groups.table.get(name)) ?? (self instanceof MapValue ? new MapValue() : new List([]));
      if (group instanceof MapValue && element instanceof Entry) yield* group.table.set(element.key, element.value);
      else (group as List).resized(1).slots.push(element);
      yield* groups.table.set(name, group);
    }
    return groups;
  },
  *'countBy(by)'(self, key) {
    const counts = new MapValue();
    for (const name of yield* collected(self, key, 'countBy'))
      yield* counts.table.set(name, (((yield* counts.table.get(name)) ?? 0) as number) + 1);
    return counts;
  },
  *'join(separator?)'(self, separator = '') {
    return yield* joinedText(walk(self), aString(separator, 'join'));
  },
  'toList()': (self) => new List(elementsOf(self)),
  *'toSet()'(self) {
    return yield* setOf(walk(self));
  },
};
