import { perform } from '../../../engine/calls';
import * as deque from '../../../engine/deque';
import type { NativeMethods } from '../../../engine/natives';
import type { Task, Value } from '../../../engine/values';
import { aCount, aNumber, aWhole, bounds, position, wrongArgument } from '../runtime/arguments';
import { aClosure, Closure } from '../runtime/closures';
import { elementsBetween, elementsOf, List, Range, setOf, SetValue, walk } from '../runtime/collections';
import { defineMethods, defineStatics } from '../runtime/defining';
import { checkSize, fail } from '../runtime/exceptions';
import { objectMethods } from '../runtime/objects';
import { equals, hashOf, isTrue, joinedText } from '../runtime/protocol';
import { Container, isWhole, NULL, types } from '../runtime/types';
import { indexOf, indexWhere, matching, shuffle, sorted, iterationMethods } from './collections';
import { iteratorOf } from './iterators';

type Sequence = List | Range;

const nounOf = (self: Sequence): 'list' | 'array' => (self instanceof List && self.form === 'array' ? 'array' : 'list');

/** The stretch that a range of indexes picks out, and whether it runs backwards. Either bound may count from the end. */
export function stretchOf(
  { from, to, exclusive }: Range,
  size: number,
  noun: 'list' | 'string',
): [start: number, end: number, isReversed?: boolean] {
  const offsetOf = (bound: number): number => (bound < 0 ? bound + size : bound);
  if (exclusive) return bounds(offsetOf(from), offsetOf(to), size, noun);
  const first = position(from, size, noun);
  const last = position(to, size, noun);
  return first <= last ? [first, last + 1] : [last, first + 1, true];
}

function slice(self: Sequence, range: Range): Value[] {
  const [start, end, isReversed] = stretchOf(range, self.size, 'list');
  const elements = elementsBetween(self, start, end);
  return isReversed ? elements.reverse() : elements;
}

function endOf(self: Sequence, atFront: boolean, method: string): number {
  if (self.size === 0)
    fail(
      'NoSuchElementException',
      'no-such-element',
      `\`${method}\` needs an element, but the list is empty`,
      'Test it first with `isEmpty()`.',
    );
  return atFront ? 0 : self.size - 1;
}

export function* without(self: Value, unwanted: Value): Task<Value[]> {
  const { table } =
    unwanted instanceof SetValue ? unwanted : yield* setOf(unwanted instanceof Container ? walk(unwanted) : [unwanted]);
  const kept: Value[] = [];
  for (const element of walk(self)) if (!(yield* table.get(element))) kept.push(element);
  return kept;
}

export function* bracketed(self: Container): Task<string> {
  return `[${yield* joinedText(
    elementsOf(self).map((element) => (element === self ? '(this collection)' : element)),
    ', ',
  )}]`;
}

function* flattened(self: Value): Task {
  const flat: Value[] = [];
  for (const element of walk(self)) {
    const inner =
      element instanceof List || element instanceof Range
        ? ((yield perform(flattened(element))) as List).items
        : [element];
    checkSize(flat.length + inner.length, 'list');
    for (const each of inner) flat.push(each);
  }
  return new List(flat);
}

/** How many elements at the front pass the test. */
function* lengthWhile(self: Sequence, test: Value, method: string): Task<number> {
  let length = 0;
  for (const element of walk(self)) {
    if (!isTrue(yield aClosure(test, method).call([element]))) break;
    length++;
  }
  return length;
}

const reading: NativeMethods<Sequence> = {
  ...objectMethods,
  ...iterationMethods,
  '.size|length': (self) => self.size,
  'iterator()': iteratorOf,
  'get|getAt(index)': (self, index) =>
    index instanceof Range ? new List(slice(self, index)) : self.reader()(position(index, self.size, nounOf(self))),
  'first|getFirst|element()': (self) => self.reader()(endOf(self, true, 'first')),
  'last|getLast()': (self) => self.reader()(endOf(self, false, 'last')),
  *'contains(value)'(self, value) {
    return (yield* indexOf(walk(self), value)) >= 0;
  },
  *'containsAll(others)'(self, others) {
    return (yield* without(others, self)).length === 0;
  },
  *'indexOf(value)'(self, value) {
    return yield* indexOf(walk(self), value);
  },
  *'lastIndexOf(value)'(self, value) {
    const fromEnd = yield* indexOf(elementsOf(self).reverse(), value);
    return fromEnd < 0 ? -1 : self.size - 1 - fromEnd;
  },
  *'takeWhile(test)'(self, test) {
    return new List(elementsOf(self).slice(0, yield* lengthWhile(self, test, 'takeWhile')));
  },
  *'dropWhile(test)'(self, test) {
    return new List(elementsOf(self).slice(yield* lengthWhile(self, test, 'dropWhile')));
  },
  *'reverseEach(action)'(self, action) {
    for (const element of elementsOf(self).reverse()) yield aClosure(action, 'reverseEach').call([element]);
    return self;
  },
  *'intersect(others)'(self, others) {
    return new List(yield* without(self, new List(yield* without(self, others))));
  },
  'withIndex()': (self) => new List(elementsOf(self).map((element, index) => new List([element, index]))),
  '.indices': (self) => new Range(0, self.size, true),
  *'findIndexOf(test)'(self, test) {
    return yield* indexWhere(walk(self), (element) => aClosure(test, 'findIndexOf').call([element]));
  },
  'take(count)': (self, count) => new List(elementsBetween(self, 0, aCount(count, 'take'))),
  'drop(count)': (self, count) => new List(elementsBetween(self, aCount(count, 'drop'), Infinity)),
  'tail()': (self) => new List(elementsOf(self).slice(endOf(self, true, 'tail') + 1)),
  'head()': (self) => self.reader()(endOf(self, true, 'head')),
  'subList(from, to)': (self, from, to) => new List(elementsBetween(self, ...bounds(from, to, self.size, 'list'))),
  'reverse()': (self) => new List(elementsOf(self).reverse()),
  'clone()': (self) => new List(elementsOf(self), self instanceof List ? self.form : 'list'),
  'flatten()': flattened,
  *'toSorted|sort(by?)'(self, by) {
    return new List(yield* sorted(elementsOf(self), by));
  },
  'plus(other)'(self, other) {
    const more = other instanceof Container ? elementsOf(other) : [other];
    checkSize(self.size + more.length, 'list');
    return new List(elementsOf(self).concat(more));
  },
  *'minus(other)'(self, other) {
    return new List(yield* without(self, other));
  },
  'multiply(times)'(self, times) {
    const elements = elementsOf(self);
    const size = self.size * aCount(times, '*');
    checkSize(size, 'list');
    return new List(Array.from({ length: size }, (_, index) => elements[index % elements.length]));
  },
  *'equals(other)'(self, other) {
    if (!(other instanceof List || other instanceof Range) || other.size !== self.size) return false;
    const own = self.reader();
    const others = other.reader();
    for (let index = 0; index < Math.min(self.size, other.size); index++)
      if (!(yield equals(own(index), others(index)))) return false;
    return true;
  },
  *'hashCode()'(self) {
    let hash = 1;
    for (const element of walk(self)) hash = (Math.imul(hash, 31) + (yield* hashOf(element))) | 0;
    return hash;
  },
};

const takeEnd = (self: List, atFront: boolean, method: string): Value =>
  deque.removeAt(self.resized(-1), endOf(self, atFront, method));

const removeAt = (self: List, index: Value): Value =>
  deque.removeAt(self.resized(-1), position(index, self.size, 'list'));

function* removeElement(self: List, value: Value): Task {
  const index = yield* indexOf(walk(self), value);
  if (index >= 0) removeAt(self, index);
  return index >= 0;
}

function insert(self: List, index: number, value: Value): boolean {
  deque.insertAt(self.resized(1), index, value);
  return true;
}

function replace(self: List, items: Value[]): List {
  if (items.length !== self.size) self.resized(items.length - self.size);
  self.slots = items;
  self.start = 0;
  return self;
}

/** As in Groovy, `sort(false)` leaves the list as it is and gives a new one. */
function* sort(self: List, ...args: Value[]): Task {
  const [inPlace, by] = typeof args[0] === 'boolean' ? args : [true, args.at(-1)];
  const inOrder = yield* sorted(elementsOf(self), by);
  return inPlace ? replace(self, inOrder) : new List(inOrder);
}

/** As in Groovy, a list grows to reach an index past its end. */
function putAt(self: List, index: Value, value: Value): Value {
  if (self.form !== 'array' && isWhole(index) && index >= self.size) {
    const { slots } = self.resized(index + 1 - self.size);
    while (self.size <= index) slots.push(NULL);
  }
  return (self.slots[self.start + position(index, self.size, nounOf(self))] = value);
}

defineMethods(types.List, List, {
  ...reading,
  'toString()': bracketed,
  'add|addLast|offer|offerLast(value)': (self, value) => {
    self.add(value);
    return true;
  },
  'add(index, value)': (self, index, value) => insert(self, bounds(index, self.size, self.size, 'list')[0], value),
  'addFirst|offerFirst(value)': (self, value) => insert(self, 0, value),
  'addAll(others)'(self, others) {
    const added = elementsOf(others);
    if (added.length > 0) self.resized(added.length);
    for (const each of added) self.slots.push(each);
    return true;
  },
  'leftShift(value)'(self, value) {
    self.add(value);
    return self;
  },
  'putAt(index, value)': putAt,
  'set(index, value)'(self, index, value) {
    const old = self.reader()(position(index, self.size, nounOf(self)));
    putAt(self, index, value);
    return old;
  },
  'remove(indexOrValue)': (self, which) =>
    isWhole(which) ? removeAt(self, which) : perform(removeElement(self, which)),
  'removeAt(index)': removeAt,
  'removeElement(value)': removeElement,
  *'removeAll|removeIf(valuesOrTest)'(self, which) {
    const { size } = self;
    return (
      replace(self, yield* which instanceof Closure ? matching(self, which, 'removeAll', false) : without(self, which))
        .size < size
    );
  },
  'remove|removeFirst()': (self) => takeEnd(self, true, 'removeFirst'),
  'removeLast()': (self) => takeEnd(self, false, 'removeLast'),
  'push(value)': (self, value) => insert(self, self.form === 'queue' ? 0 : self.size, value),
  'pop()': (self) => takeEnd(self, self.form === 'queue', 'pop'),
  'peek()': (self) => (self.size > 0 ? self.reader()(self.form === 'queue' ? 0 : self.size - 1) : NULL),
  'peekFirst()': (self) => (self.size > 0 ? self.reader()(0) : NULL),
  'peekLast()': (self) => (self.size > 0 ? self.reader()(self.size - 1) : NULL),
  'pollLast()': (self) => (self.size > 0 ? takeEnd(self, false, 'pollLast') : NULL),
  'empty()': (self) => self.size === 0,
  *'retainAll(others)'(self, others) {
    const { size } = self;
    return replace(self, yield* without(self, new List(yield* without(self, others)))).size < size;
  },
  'poll|pollFirst()': (self) => (self.resized(-1).size > 0 ? deque.removeAt(self, 0) : NULL),
  'clear()': (self) => replace(self, []),
  'sort(by?)': sort,
  'sort(inPlace, by)': sort,
  *'unique()'(self) {
    return replace(self, elementsOf(yield* setOf(self.items)));
  },
  'shuffle()'(self) {
    shuffle(self.items);
    return self;
  },
  'swap(i, j)'(self, ...indexes) {
    const [first, second] = indexes.map((index) => self.start + position(index, self.size, nounOf(self)));
    [self.slots[first], self.slots[second]] = [self.slots[second], self.slots[first]];
    return self;
  },
});

defineMethods(types.Range, Range, {
  ...reading,
  'toString()': (self) => self.text,
  '.from': (self) => self.from,
  '.to': (self) => self.from + (self.size - 1) * self.step,
  'contains(value)': (self, value) =>
    isWhole(value) && (value - self.from) * self.step >= 0 && Math.abs(value - self.from) < self.size,
  *'step(size, action?)'(self, size, action) {
    if (aWhole(size, 'step') < 1) wrongArgument(size, 'a whole number that is 1 or more', 'step');
    const picked = new List(elementsOf(self).filter((_, index) => index % aNumber(size, 'step') === 0));
    if (action !== undefined) for (const element of picked.items) yield aClosure(action, 'step').call([element]);
    return picked;
  },
});

/** A number is a capacity, as in Java, and makes no difference. */
export const initialElements = (given: Value | undefined): Value[] =>
  given === undefined || typeof given === 'number' ? [] : elementsOf(given);

defineStatics(types.List, {
  'new(elements?)': (_, elements) => new List(initialElements(elements)),
  'of(...)': (_, ...elements) => new List(elements),
});

defineStatics(types.Queue, { 'new(elements?)': (_, elements) => new List(initialElements(elements), 'queue') });

/** `new int[2][3]`. */
export function newArray(sizes: readonly Value[], element: Value, isJava: boolean): Value {
  const negative = isJava ? sizes.filter(isWhole).find((size) => size < 0) : undefined;
  if (negative !== undefined)
    fail(
      'NegativeArraySizeException',
      'wrong-argument',
      `an array cannot have ${negative} elements`,
      undefined,
      String(negative),
    );
  const counts = sizes.map((size) => aCount(size, 'new'));
  checkSize(
    counts.reduce((product, count) => product * Math.max(count, 1), 1),
    'array',
  );
  const make = (level: number): Value =>
    new List(
      level === counts.length - 1
        ? new Array<Value>(counts[level]).fill(element)
        : Array.from({ length: counts[level] }, () => make(level + 1)),
      'array',
    );
  return make(0);
}
