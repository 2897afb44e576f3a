// The methods of a `TreeMap` and a `TreeSet`.
import { perform } from '../../../engine/calls';
import type { NativeMethods } from '../../../engine/natives';
import type { Outcome, Task, Value } from '../../../engine/values';
import { Closure } from '../runtime/closures';
import { Entry, MapValue, SetValue, type Keyed } from '../runtime/collections';
import { fail } from '../runtime/exceptions';
import { SortedTable } from '../runtime/ordered-tables';
import { compare } from '../runtime/protocol';
import { NULL } from '../runtime/types';

function tableOf({ table, type }: Keyed): SortedTable {
  if (table instanceof SortedTable) return table;
  fail(
    'MissingMethodException',
    'no-such-method',
    `only a \`Tree${type.name}\` has this method`,
    `This ${type.name} is not sorted. Make one that is with \`new Tree${type.name}(…)\`.`,
  );
}

const endKey = (self: Keyed, end: 0 | -1): Value =>
  tableOf(self).keyAt(end === 0 ? 0 : self.size - 1) ??
  fail(
    'NoSuchElementException',
    'no-such-element',
    `this ${self.type.name} is empty`,
    'Test it first with `isEmpty()`.',
  );

const endEntry = (self: Keyed, end: 0 | -1): Value =>
  self.size === 0 ? NULL : new Entry(endKey(self, end), self.table.entries.get(endKey(self, end)) ?? NULL);

function* polled(self: Keyed, end: 0 | -1): Task {
  if (self.size === 0) return NULL;
  const key = endKey(self, end);
  yield* self.table.delete(key);
  return key;
}

/** The offsets are from where the key belongs, if it is there and if it is not. */
const neighbour = (ifFound: number, ifAbsent: number) =>
  function* (self: Keyed, key: Value): Task {
    const { index, isFound } = yield* tableOf(self).search(key);
    return tableOf(self).keyAt(index + (isFound ? ifFound : ifAbsent)) ?? NULL;
  };

function* copyWith(self: Keyed, keys: readonly Value[], comparison: Closure | undefined): Task {
  const table = new SortedTable(self.type.name.toLowerCase(), comparison);
  for (const key of keys) yield* table.set(key, self.table.entries.get(key) ?? NULL);
  return self instanceof MapValue ? new MapValue(table, self.isJava) : new SetValue(table);
}

function* part(self: Keyed, from: Value | undefined, to?: Value): Task {
  const table = tableOf(self);
  const start = from === undefined ? 0 : (yield* table.search(from)).index;
  const end = to === undefined ? table.size : (yield* table.search(to)).index;
  const keys = Array.from({ length: end - start }, (_, offset) => table.keyAt(start + offset) as Value);
  return yield* copyWith(self, keys, table.comparison);
}

function descending(self: Keyed): Outcome {
  const { comparison } = tableOf(self);
  const reversed = new Closure((_, a, b) => (comparison ? comparison.call([b, a]) : compare(b, a)), 2);
  return perform(copyWith(self, [...self.keys()].reverse(), reversed));
}

export const sortedSetMethods: NativeMethods<Keyed> = {
  'first()': (self) => endKey(self, 0),
  'last()': (self) => endKey(self, -1),
  'pollFirst()': (self) => perform(polled(self, 0)),
  'pollLast()': (self) => perform(polled(self, -1)),
  'floor(value)': neighbour(0, -1),
  'ceiling(value)': neighbour(0, 0),
  'lower(value)': neighbour(-1, -1),
  'higher(value)': neighbour(1, 0),
  'headSet(to)': (self, to) => perform(part(self, undefined, to)),
  'tailSet(from)': part,
  'subSet(from, to)': part,
  'descendingSet()': descending,
};

export const sortedMapMethods: NativeMethods<Keyed> = {
  'firstKey()': (self) => endKey(self, 0),
  'lastKey()': (self) => endKey(self, -1),
  'firstEntry()': (self) => endEntry(self, 0),
  'lastEntry()': (self) => endEntry(self, -1),
  'floorKey(key)': neighbour(0, -1),
  'ceilingKey(key)': neighbour(0, 0),
  'lowerKey(key)': neighbour(-1, -1),
  'higherKey(key)': neighbour(1, 0),
  'headMap(to)': (self, to) => perform(part(self, undefined, to)),
  'tailMap(from)': part,
  'subMap(from, to)': part,
  'descendingMap()': descending,
};
