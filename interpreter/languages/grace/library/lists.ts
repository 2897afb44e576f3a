// The methods of sequences, ranges, lists and primitive arrays.
import { countSlots } from '../../../engine/allocation';
import * as deque from '../../../engine/deque';
import { defineClass, nativeObject, type NativeMethods } from '../../../engine/natives';
import type { DebugView, Task, Value } from '../../../engine/values';
import { expectIntegerIn } from '../runtime/arguments';
import { Cursor, List, Range, rangeUp, Sequence, Stored, type Collection, type Indexed } from '../runtime/collections';
import { DictionaryView } from '../runtime/maps';
import { checkSize, fail, kinds, shown } from '../runtime/exceptions';
import { elementsOf, Lazy } from '../runtime/iteration';
import { equalityMethods } from '../runtime/objects';
import { apply0, combineHashes, EMPTY_HASH, hashOf } from '../runtime/protocol';
import { done } from '../runtime/values';
import {
  badIndex,
  collectionMethods,
  enumerableMethods,
  isIndex,
  noSuchElement,
  ordinalMethods,
  positionOf,
  printingMethods,
  sameElements,
  sort,
  tooShort,
} from './collections';

const orderedMethods: NativeMethods<Collection> = {
  ...equalityMethods,
  ...collectionMethods,
  ...enumerableMethods,
  ...printingMethods(() => '['),
  '==(_)': sameElements,
};

defineClass(Lazy, 'lazy collection', orderedMethods);
defineClass(DictionaryView, 'lazy collection', {
  ...orderedMethods,
  *'contains(_)'(self, sought) {
    return self.knowsToContain(sought) ?? (yield positionOf(self, sought)) !== 0;
  },
});

const indices = (self: Indexed): Range => rangeUp(1, self.size);

const indexedMethods: NativeMethods<Indexed> = {
  ...orderedMethods,
  ...ordinalMethods<Indexed>(
    (self) => self.size,
    (self, offset) => self.elementAt(offset),
  ),
  size: (self) => self.size,
  isEmpty: (self) => self.size === 0,
  'at(_)': (self, index) => (isIndex(index, self.size) ? self.elementAt(index - 1) : badIndex(self, self.size, index)),
  'at(_)ifAbsent(_)': (self, index, absent) => (isIndex(index, self.size) ? self.elementAt(index - 1) : apply0(absent)),
  indices,
  keys: indices,
  *'indexOf(_)'(self, sought) {
    return (yield positionOf(self, sought)) || noSuchElement(self, sought, 'indexOf(_)ifAbsent(_)');
  },
  *'indexOf(_)ifAbsent(_)'(self, sought, absent) {
    return (yield positionOf(self, sought)) || (yield apply0(absent));
  },
};

/** The elements of one collection and then those of another, for a new collection of the first one's kind. */
function* joinedElements(first: Collection, second: Value, selector: string): Task<Value[]> {
  const front = yield* elementsOf(first, selector);
  const back = yield* elementsOf(second, selector);
  checkSize(front.length + back.length, first.shape.name);
  return front.concat(back);
}

const sequenceMethods: NativeMethods<Indexed> = {
  ...indexedMethods,
  *'++(_)'(self, other) {
    return new Sequence(yield* joinedElements(self, other, '++(_)'));
  },
  *'<<(_)'(self, other) {
    return new Sequence(yield* joinedElements(self, other, '<<(_)'));
  },
  *sorted(self) {
    return new Sequence(yield* sort(yield* elementsOf(self, 'sorted')));
  },
  *'sortedBy(_)'(self, comparison) {
    return new Sequence(yield* sort(yield* elementsOf(self, 'sortedBy(_)'), comparison));
  },
  *hash(self) {
    let hash = EMPTY_HASH;
    for (const element of self) hash = combineHashes(hash, yield* hashOf(element));
    return hash;
  },
};

defineClass(Sequence, 'sequence', { ...sequenceMethods, reversed: (self) => new Sequence(self.elements.toReversed()) });

defineClass(Range, 'range', {
  ...sequenceMethods,
  reversed: (self) => new Range(self.elementAt(self.size - 1), self.size, -self.step),
  'contains(_)': (self, sought) =>
    typeof sought === 'number' && isIndex((sought - self.first) * self.step + 1, self.size),
});

/** Whether it is a small whole number, and at least `least`. */
const isOffset = (index: Value, least: number): index is number =>
  typeof index === 'number' && (index | 0) === index && index >= least;

function insert(list: List, element: Value, index: Value): List {
  if (!isIndex(index, list.size + 1)) badIndex(list, list.size, index);
  list.makeRoomFor(element);
  deque.insertAt(list, index - 1, element);
  list.version += 1;
  return list;
}

function removeAt(list: List, index: Value): Value {
  if (!isIndex(index, list.size)) badIndex(list, list.size, index);
  list.version += 1;
  return deque.removeAt(list, index - 1);
}

const removeLast = (list: List): Value => (list.size > 0 ? removeAt(list, list.size) : tooShort(list, 0, 'removeLast'));

function* remove(list: List, element: Value, absent?: Value): Task<List> {
  const position = yield positionOf(list, element);
  if (position !== 0) removeAt(list, position);
  else if (absent === undefined) noSuchElement(list, element, 'remove(_)ifAbsent(_)');
  else yield apply0(absent);
  return list;
}

// Searching for a few elements in turn is quicker than counting all of the list's.
const MOST_SOUGHT_IN_TURN = 16;

/**
 * Removes the unwanted elements in one pass, up to the first that is missing, and returns how many that was. Only a list
 * without objects can be treated so, because an object's `==` is a request.
 */
function removeInOnePass(list: List, unwanted: readonly Value[]): number {
  if (unwanted.length <= MOST_SOUGHT_IN_TURN || list.elements.some((each) => typeof each === 'object')) return 0;
  const counts = new Map<Value, number>();
  for (const element of list.elements) counts.set(element, (counts.get(element) ?? 0) + 1);
  function take(element: Value): boolean {
    const count = counts.get(element) ?? 0;
    if (count > 0) counts.set(element, count - 1);
    return count > 0;
  }
  let removed = 0;
  while (removed < unwanted.length && !Number.isNaN(unwanted[removed]) && take(unwanted[removed])) removed++;
  // Of equal elements the first ones go, so those that are still counted are the last.
  if (removed > 0) list.replaceElements(list.elements.toReversed().filter(take).reverse());
  return removed;
}

function* removeAll(list: List, elements: Value, absent?: Value): Task {
  const unwanted = yield* elementsOf(elements, 'removeAll(_)');
  for (const element of unwanted.slice(removeInOnePass(list, unwanted))) yield* remove(list, element, absent);
  return list;
}

function* addAll(list: List, elements: Value): Task {
  for (const element of yield* elementsOf(elements, 'addAll(_)')) list.add(element);
  return list;
}

function* sortInPlace(list: List, comparison?: Value): Task {
  return list.replaceElements(yield* sort(list.elements.slice(), comparison));
}

const add = (list: List, element: Value): List => list.add(element);

defineClass(List, 'list', {
  ...indexedMethods,
  ...printingMethods(() => 'list ['),
  // These repeat those of all indexed collections, so that JavaScript sees only lists in them and has less to inline.
  size: (self) => self.slots.length - self.start,
  isEmpty: (self) => self.slots.length === self.start,
  'at(_)': (self, index) =>
    (isOffset(index, 1) ? self.slots[self.start + index - 1] : undefined) ?? badIndex(self, self.size, index),
  'at(_)put(_)'(self, index, element) {
    const { slots, start } = self;
    if (!isOffset(index, 1) || start + index > slots.length) return insert(self, element, index);
    slots[start + index - 1] = element;
    self.version += 1;
    return self;
  },
  'add(_)': add,
  'addLast(_)': add,
  'push(_)': add,
  'addFirst(_)': (self, element) => insert(self, element, 1),
  'insert(_)at(_)': insert,
  'addAll(_)': addAll,
  '<<(_)': addAll,
  *'addAllFirst(_)'(self, elements) {
    const added = yield* elementsOf(elements, 'addAllFirst(_)');
    checkSize(self.size + added.length, 'list');
    for (const element of added.reverse()) insert(self, element, 1);
    return self;
  },
  removeFirst(self) {
    if (self.slots.length === self.start) tooShort(self, 0, 'removeFirst');
    self.version += 1;
    return deque.removeAt(self, 0);
  },
  removeLast,
  pop: removeLast,
  'removeAt(_)': removeAt,
  'remove(_)': remove,
  'remove(_)ifAbsent(_)': remove,
  'removeAll(_)': removeAll,
  'removeAll(_)ifAbsent(_)': removeAll,
  clear: (self) => self.replaceElements([]),
  reverse: (self) => self.replaceElements(self.elements.reverse()),
  sort: sortInPlace,
  'sortBy(_)': sortInPlace,
  copy: (self) => new List(self.elements.slice()),
  reversed: (self) => new List(self.elements.toReversed()),
  *'++(_)'(self, other) {
    return new List(yield* joinedElements(self, other, '++(_)'));
  },
});

/** A fixed row of slots, counted from 0. A walk through it passes over the empty ones. */
export class PrimitiveArray extends Stored {
  override readonly hasOnlyDo = true;
  readonly slots: (Value | undefined)[];

  constructor(size: number) {
    super();
    countSlots(this, size);
    this.slots = new Array<Value | undefined>(size);
  }

  get size(): number {
    return this.slots.length;
  }

  cursor(): Cursor {
    return new SlotCursor(this);
  }

  override debugView(): DebugView {
    return { kind: 'collection', title: 'primitiveArray', size: this.size, elements: this.slots, firstIndex: 0 };
  }
}

/** It gives the placeholder for an empty slot, or passes over that slot if it has none. */
class SlotCursor extends Cursor {
  private offset = 0;

  constructor(
    private readonly source: PrimitiveArray,
    private readonly placeholder?: Value,
  ) {
    super();
  }

  advance(): boolean {
    const { slots } = this.source;
    while (this.offset < slots.length) {
      const element = slots[this.offset++] ?? this.placeholder;
      if (element === undefined) continue;
      this.current = element;
      return true;
    }
    return false;
  }
}

const emptySlot = nativeObject('empty slot', { asString: () => '‹undefined›', asDebugString: () => '‹undefined›' });

const offsetIn = (array: PrimitiveArray, index: Value): number =>
  isOffset(index, 0) && index < array.slots.length ? index : badIndex(array, array.size, index, 0);

function unfilled(array: PrimitiveArray, index: Value): never {
  const message = `nothing has been put at index ${shown(index)} of ${shown(array)}`;
  fail(kinds.UninitializedVariable, 'empty-slot', message, 'Fill a slot with `at(_)put(_)` before reading it.');
}

defineClass(PrimitiveArray, 'primitiveArray', {
  ...printingMethods<PrimitiveArray>(
    (self) => `primitiveArray [${self.size}: `,
    (self) => new SlotCursor(self, emptySlot),
  ),
  iterator: collectionMethods.iterator,
  'do(_)': collectionMethods['do(_)'],
  size: (self) => self.size,
  'at(_)': (self, index) => self.slots[offsetIn(self, index)] ?? unfilled(self, index),
  'at(_)put(_)'(self, index, element) {
    self.slots[offsetIn(self, index)] = element;
    return done;
  },
  *'sortInitial(_)by(_)'(self, count, comparison) {
    const initial = self.slots.slice(0, expectIntegerIn(count, 'sortInitial(_)by(_)', 0, self.size));
    const filled = initial.filter((slot) => slot !== undefined);
    const sorted = yield* sort(filled, comparison);
    for (let offset = 0; offset < self.size; offset++) self.slots[offset] = sorted.at(offset);
    return self;
  },
});
