import { countGrowth, textBytesOf } from '../../../engine/allocation';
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
  checkSize(size, 'list');
  countGrowth(list, size, 1, textBytesOf(item));
}

function add(list: List, item: Value): List {
  const { slots } = list;
  makeRoom(list, item);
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

function* find({ items, type }: List, item: Value): Task<number> {
  if (typeof item !== 'object') return items.indexOf(item);
  for (let index = 0; index < items.length; index++) if (yield equal(items[index], item, type.item)) return index;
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
  ['NEW() Self', 'An empty list.', () => new List(type, [])],
  [
    'NEW(int count, T item) Self',
    'A list that has the item that many times.',
    (count: number, item: Value) => filled(type, count, item),
  ],
];

export const sortRows: readonly Row[] = [
  ['sort() Self', 'Sorts the list itself, smallest first.', sort],
  ['sort(bool ascending) Self', 'Sorts the list itself; with FALSE, largest first.', sort],
];

export const listRows: readonly Row[] = [
  ['Size() int', 'How many items it has. 0 for NIL.', sizeOf],
  ['size() int', 'How many items it has. 0 for NIL.', sizeOf],
  ['add(T item) Self', 'Adds the item at the end.', add],
  [
    'add(T item, int index) Self',
    'Adds the item after that index.',
    (list: List, item: Value, index: number) => insert(list, item, index === -1 ? list.size : indexIn(list, index) + 1),
  ],
  ['insert(T item) Self', 'Adds the item at the front.', insert],
  ['insert(T item, int index) Self', 'Adds the item before that index.', insert],
  ['remove() T', 'Takes out the last item, and gives it.', remove],
  ['remove(int index) T', 'Takes out the item at that index, and gives it.', remove],
  ['removeItem(T item) T', 'Takes out the first such item. Throws E.ItemNotFound if there is none.', removeItem],
  ['clear() Self', 'Takes out every item.', (list: List) => withItems(list, [])],
  ['has(T item) bool', 'Whether the item is in it.', has],
  ['find(T item) int', 'The index of the first such item, or -1.', find],
  ['slice(int first) Self', 'A new list of the items from that index on.', slice],
  ['slice(int first, int last) Self', 'A new list of the items between two indexes, both included.', slice],
  ['copy() Self', 'A new list of the same items.', (list: List) => slice(list, 0)],
  ['extend(Self other) Self', "Adds the other list's items at the end.", extend],
  [
    'concat(Self other) Self',
    'A new list of the items of both.',
    (list: List, other: List) => new List(list.type, together(list, other)),
  ],
  ['join() string', 'The text of the items, with spaces between.', join],
  ['join(string separator) string', 'The text of the items, with the separator between.', join],
  ['map(func<T => T> change) Self', 'Changes each item, in the list itself.', map],
  ['mapTo(func<T => R> change) list<R>', 'A new list of what the lambda gives for each item.', mapTo],
  ['filter(func<T => bool> keep) Self', 'A new list of the items for which the lambda gives TRUE.', filter],
  ['reduce(func<T, T => T> combine) T', 'Combines the items, from the first to the last.', reduce],
  ['reduce(R start, func<R, T => R> combine) R', 'Combines the start with each item in turn.', reduceFrom],
  ['forEach(proc<T> action) Self', 'Calls the lambda for each item.', forEach],
];
