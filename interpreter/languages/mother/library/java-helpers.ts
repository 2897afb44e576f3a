// Java's helper classes, which mostly pass the work on to the lists' own methods.
import { perform } from '../../../engine/calls';
import type { Task, Value } from '../../../engine/values';
import { aCount, aNumber, bounds, wrongArgument } from '../runtime/arguments';
import { aClosure, Closure } from '../runtime/closures';
import { List } from '../runtime/collections';
import { defineStatics } from '../runtime/defining';
import { checkSize } from '../runtime/exceptions';
import { send } from '../runtime/operators';
import { compare, equals, hashOf, textOf } from '../runtime/protocol';
import { isNumeric, NULL, types } from '../runtime/types';
import { selectorOf } from '../selectors';

const itemsOf = (list: Value, method: string): Value[] =>
  list instanceof List ? list.items : wrongArgument(list, 'a list', method);

const passedOn =
  (name: string) =>
  (_: Value, list: Value, ...args: Value[]) =>
    send(list, selectorOf(name, args.length), ...args);

const reverseOrder = (): Value => new Closure((_, left, right) => compare(right, left), 2);

/** `System.arraycopy`. */
export function copyElements([source, from, target, to, count]: readonly Value[]): Value {
  const span = (array: Value, start: Value): [number, number] =>
    bounds(start, aCount(start, 'arraycopy') + aCount(count, 'arraycopy'), itemsOf(array, 'arraycopy').length, 'list');
  const [start] = span(target, to);
  const items = itemsOf(target, 'arraycopy');
  itemsOf(source, 'arraycopy')
    .slice(...span(source, from))
    .forEach((item, offset) => (items[start + offset] = item));
  return NULL;
}

/** The places past the end of the array get `filler`, or else what the elements suggest. */
export function copyOfRange(array: Value, from: Value, to: Value, filler?: Value): Value {
  const items = itemsOf(array, 'copyOf');
  const end = aCount(to, 'copyOf');
  const [start] = bounds(from, Math.min(end, items.length), items.length, 'list');
  checkSize(end - start, 'array');
  const blank = filler ?? (end > items.length && items.every(isNumeric) ? 0 : NULL);
  return new List(
    Array.from({ length: end - start }, (_, offset) => items[start + offset] ?? blank),
    'array',
  );
}

defineStatics(types.Collections, {
  'sort(list, by?)': passedOn('sort'),
  'shuffle(list)': passedOn('shuffle'),
  'swap(list, i, j)': passedOn('swap'),
  'min(list, by?)': passedOn('min'),
  'max(list, by?)': passedOn('max'),
  'frequency(list, value)': passedOn('count'),
  'reverseOrder()': reverseOrder,
  'reverse(list)'(_, list) {
    itemsOf(list, 'reverse').reverse();
    return NULL;
  },
});

defineStatics(types.Arrays, {
  'sort(array, by?)': passedOn('sort'),
  'copyOf(array, length)': (_, array, length) => copyOfRange(array, 0, length),
  'copyOfRange(array, from, to)': (_, array, from, to) => copyOfRange(array, from, to),
  *'binarySearch(array, value)'(_, array, value) {
    const items = itemsOf(array, 'binarySearch');
    let low = 0;
    for (let high = items.length - 1; low <= high;) {
      const middle = (low + high) >>> 1;
      const order = aNumber(yield compare(items[middle], value), 'compareTo');
      if (order === 0) return middle;
      if (order < 0) low = middle + 1;
      else high = middle - 1;
    }
    return -low - 1;
  },
  'toString|deepToString(array)': (_, array) => textOf(array),
  'equals(a, b)': (_, left, right) => equals(left, right),
  'asList(...)': (_, ...elements) => new List(elements),
  'fill(array, value)'(_, array, value) {
    itemsOf(array, 'fill').fill(value);
    return NULL;
  },
});

defineStatics(types.Objects, {
  'equals(a, b)': (_, left, right) => equals(left, right),
  *'hash(...)'(_, ...values) {
    return yield* hashOf(new List(values));
  },
});

function* compareKeys(key: Closure, left: Value, right: Value): Task {
  return yield compare(yield key.call([left]), yield key.call([right]));
}

defineStatics(types.Comparator, {
  'naturalOrder()': () => new Closure((_, left, right) => compare(left, right), 2),
  'reverseOrder()': reverseOrder,
  'comparing|comparingInt|comparingDouble(by)'(_, by) {
    const key = aClosure(by, 'comparing');
    return new Closure((_, left, right) => perform(compareKeys(key, left, right)), 2);
  },
});
