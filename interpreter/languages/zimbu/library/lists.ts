import { countAddition, countGrowth } from '../../../engine/allocation';
import { sender } from '../../../engine/calls';
import { insertAt, removeAt } from '../../../engine/deque';
import { showValue } from '../../../engine/show';
import { mergeSort } from '../../../engine/sorting';
import type { Task, Value } from '../../../engine/values';
import { hookOf, selectorOf } from '../names/model';
import type { ListType, Type } from '../names/types';
import { equal, indexIn } from '../runtime/collections';
import { badValue, checkSize, fail, nilAccess } from '../runtime/exceptions';
import { text } from '../runtime/protocol';
import { bounds, compareOrNil, joined } from '../runtime/strings';
import { Atom, defaultOf, List, NIL, type Callback } from '../runtime/values';
import type { Row } from './methods';

const sizeOf = (list: Value): number => (list instanceof List ? list.size : 0);

function makeRoom(list: List, item: Value): void {
  const size = list.size + 1;
  if (size <= list.peak) return;
  checkSize(size, 'list');
  countAddition(list, size, item);
}

function add(list: List, item: Value): List {
  const { slots } = list;
  if (slots.length >= list.peak) makeRoom(list, item);
  // Unlike `push`, a store stays inline when JavaScript meets arrays of several kinds here.
  slots[slots.length] = item;
  return list;
}

function insert(list: List, item: Value, index = 0): List {
  makeRoom(list, item);
  insertAt(list, index === list.size ? index : indexIn(list, index), item);
  return list;
}

function together({ items }: List, other: List): Value[] {
  checkSize(items.length + other.items.length, 'list');
  return items.concat(other.items);
}

function withItems(list: List, items: Value[]): List {
  countGrowth(list, items.length);
  list.slots = items;
  list.start = 0;
  return list;
}

const remove = (list: List, index = -1): Value => removeAt(list, indexIn(list, index));

function slice({ type, slots, start, size }: List, first: number, last = -1): List {
  const [from, to] = bounds(size, first, last);
  return new List(type, slots.slice(start + from, start + to));
}

function extend(list: List, other: List): List {
  checkSize(list.size + other.size, 'list');
  countGrowth(list, list.size + other.size);
  for (const item of other.slots.slice(other.start)) list.slots.push(item);
  return list;
}

function* find({ slots, start, type }: List, item: Value): Task<number> {
  if (typeof item !== 'object') return Math.max(-1, slots.indexOf(item, start) - start);
  for (let at = start; at < slots.length; at++) if (yield equal(slots[at], item, type.item)) return at - start;
  return -1;
}

function* has(list: List, item: Value): Task {
  return (yield* find(list, item)) >= 0;
}

function* removeItem(list: List, item: Value): Task {
  const index = yield* find(list, item);
  const message = `this list has no item \`${showValue(item)}\``;
  return index < 0
    ? fail('ItemNotFound', { code: 'key-not-found', message, hint: 'Test with `has(item)` first.' })
    : remove(list, index);
}

function* join({ items, type }: List, separator = ' '): Task {
  const pieces: string[] = [];
  for (const item of items) pieces.push((yield text(item, type.item)) as string);
  return joined(pieces, separator);
}

const rank = (value: Value): number => (value instanceof Atom ? value.ordinal : Number(value));

export const isOrdered = (type: Type): boolean =>
  type.kind === 'object' ? hookOf(type.entity, '$Compare') !== undefined : !/^(list|dict|callback)$/.test(type.kind);

function* sort(list: List, ascending = true): Task {
  const { item } = list.type;
  const sign = ascending ? 1 : -1;
  const hook = item.kind === 'object' && hookOf(item.entity, '$Compare');
  if (!hook)
    return withItems(
      list,
      list.items.sort((a, b) => sign * (item.kind === 'string' ? compareOrNil(a, b) : rank(a) - rank(b))),
    );
  if (list.items.includes(NIL)) nilAccess('an item of this list', 'Only a list without `NIL` can be sorted.');
  return withItems(
    list,
    yield* mergeSort([...list.items], sender(selectorOf(hook)), (order) => sign * (order as number) > 0),
  );
}

/** What the lambda returns for each item. Items that it adds to the list are not visited. */
function* results(items: readonly Value[], { body }: Callback): Task<Value[]> {
  const all: Value[] = [];
  for (const item of [...items]) all.push(yield body(undefined, item));
  return all;
}

function* map(list: List, change: Callback): Task {
  return withItems(list, yield* results(list.items, change));
}

function* mapTo({ items }: List, change: Callback): Task {
  return new List({ kind: 'list', item: change.type.result }, yield* results(items, change));
}

function* filter({ type, items }: List, keep: Callback): Task {
  const before = [...items];
  const kept = yield* results(before, keep);
  return new List(
    type,
    before.filter((_, index) => kept[index]),
  );
}

function* forEach(list: List, action: Callback): Task {
  yield* results(list.items, action);
  return list;
}

function* fold(items: readonly Value[], start: Value, { body }: Callback): Task {
  let result = start;
  for (const item of items) result = yield body(undefined, result, item);
  return result;
}

function* reduce({ items, type }: List, combine: Callback): Task {
  return yield* fold(items.slice(1), items[0] ?? defaultOf(type.item), combine);
}

function* reduceFrom({ items }: List, start: Value, combine: Callback): Task {
  return yield* fold([...items], start, combine);
}

function filled(type: ListType, count: number, item: Value): List {
  if (count < 0) badValue(`a list cannot have ${count} items`);
  checkSize(count, 'list');
  return new List(type, new Array<Value>(count).fill(item));
}

export const listConstructors = (type: ListType): Row[] => [
  ['NEW() Self', () => new List(type, [])],
  ['NEW(int count, T item) Self', (count: number, item: Value) => filled(type, count, item)],
];

export const sortRows: readonly Row[] = [
  ['sort() Self', sort],
  ['sort(bool ascending) Self', sort],
];

export const listRows: readonly Row[] = [
  ['Size() int', sizeOf],
  ['size() int', sizeOf],
  ['add(T item) Self', add],
  [
    'add(T item, int index) Self',
    (list: List, item: Value, index: number) => insert(list, item, index === -1 ? list.size : indexIn(list, index) + 1),
  ],
  ['insert(T item) Self', insert],
  ['insert(T item, int index) Self', insert],
  ['remove() T', remove],
  ['remove(int index) T', remove],
  ['removeItem(T item) T', removeItem],
  ['clear() Self', (list: List) => withItems(list, [])],
  ['has(T item) bool', has],
  ['find(T item) int', find],
  ['slice(int first) Self', slice],
  ['slice(int first, int last) Self', slice],
  ['copy() Self', (list: List) => slice(list, 0)],
  ['extend(Self other) Self', extend],
  ['concat(Self other) Self', (list: List, other: List) => new List(list.type, together(list, other))],
  ['join() string', join],
  ['join(string separator) string', join],
  ['map(func<T => T> change) Self', map],
  ['mapTo(func<T => R> change) list<R>', mapTo],
  ['filter(func<T => bool> keep) Self', filter],
  ['reduce(func<T, T => T> combine) T', reduce],
  ['reduce(R start, func<R, T => R> combine) R', reduceFrom],
  ['forEach(proc<T> action) Self', forEach],
];
