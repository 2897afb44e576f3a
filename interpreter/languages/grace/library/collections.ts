// What the methods of all collections share: indexing, printing, sorting and iterating.
import { perform, respondsTo, sender } from '../../../engine/calls';
import type { NativeMethods } from '../../../engine/natives';
import { mergeSort } from '../../../engine/sorting';
import { state } from '../../../engine/state';
import type { Outcome, Task, Value } from '../../../engine/values';
import { counted } from '../../../source/phrases';
import { expectBlock, expectBoolean, requireBlock, searchRole, wrongArgument } from '../runtime/arguments';
import { List, Sequence, Stored, type Collection, type Cursor } from '../runtime/collections';
import { Dictionary, HashSet } from '../runtime/maps';
import { described, fail, join, kinds, shown } from '../runtime/exceptions';
import {
  CollectionIterator,
  concatenated,
  cursorOver,
  elementsOf,
  expectCollection,
  filtered,
  isCollection,
  knownSize,
  mapped,
} from '../runtime/iteration';
import { apply0, apply1, apply2, debugTextOf, equals, textOf } from '../runtime/protocol';
import { done } from '../runtime/values';

export const isIndex = (index: Value, size: number): index is number =>
  typeof index === 'number' && index >= 1 && index <= size && Math.floor(index) === index;

function indexHint(collection: Value, size: number, index: number, first: number): string {
  if (size === 0) return `It is empty, so it has nothing at any index.`;
  const extent = `It has ${counted(size, typeof collection === 'string' ? 'character' : 'element')}`;
  const range = `${extent}, so its indices run from ${first} to ${first + size - 1}.`;
  if (index === 0) return `Grace counts from 1, not from 0. ${range}`;
  return index < 0 && first === 1 ? `${range} To count from the end, use \`last\` or \`size\`.` : range;
}

export function badIndex(collection: Value, size: number, index: Value, first = 1): never {
  if (typeof index !== 'number') {
    const message = `an index into ${shown(collection)} must be a number, but this is ${described(index)}`;
    const hint =
      index instanceof Sequence
        ? 'Square brackets make a sequence. They hold arguments only under `#pragma bracketArguments`, so write `at(1)`.'
        : 'To look things up by other keys, use a dictionary.';
    fail(kinds.TypeError, 'bad-index', message, hint);
  }
  if (Number.isFinite(index) && !Number.isInteger(index)) {
    const message = `the index ${shown(index)} is not an integer`;
    fail(kinds.BoundsError, 'bad-index', message, '`÷` divides without leaving a fraction, and `floor` drops one.');
  }
  const message = `the index ${shown(index)} is out of bounds for ${shown(collection)}`;
  fail(kinds.BoundsError, 'index-out-of-bounds', message, indexHint(collection, size, index, first));
}

export function tooShort(collection: Value, size: number, selector: string): never {
  const extent = size === 0 ? 'is empty' : `has only ${counted(size, 'element')}`;
  fail(
    kinds.BoundsError,
    'too-few-elements',
    `\`${selector}\` has no element to answer, because ${shown(collection)} ${extent}`,
    `Test \`${size === 0 ? 'isEmpty' : 'size'}\` first.`,
  );
}

/** `first` to `fifth`, and `last`. */
export function ordinalMethods<Self extends Value>(
  sizeOf: (self: Self) => number,
  elementAt: (self: Self, offset: number) => Value,
): NativeMethods<Self> {
  const ordinal =
    (selector: string, offset: number) =>
    (self: Self): Value =>
      offset < sizeOf(self) ? elementAt(self, offset) : tooShort(self, sizeOf(self), selector);
  const ordinals = ['first', 'second', 'third', 'fourth', 'fifth'];
  return {
    ...Object.fromEntries(ordinals.map((selector, offset) => [selector, ordinal(selector, offset)])),
    last: (self) => (sizeOf(self) > 0 ? elementAt(self, sizeOf(self) - 1) : tooShort(self, 0, 'last')),
  };
}

/** `asString` and `asDebugString`: the opening text, the elements between commas, and a closing bracket. */
export function printingMethods<Self extends Collection>(
  opening: (self: Self) => string,
  cursorOf: (self: Self) => Cursor = (self) => self.cursor(),
): NativeMethods<Self> {
  function* print(self: Self, textOfElement: (element: Value) => Outcome): Task {
    if (self.printing) return `${opening(self)}…]`;
    self.printing = true;
    try {
      let text = opening(self);
      for (let cursor = cursorOf(self), separator = ''; yield cursor.advance(); separator = ', ') {
        text = join(text + separator, (yield textOfElement(cursor.current)) as string);
      }
      return join(text, ']');
    } finally {
      self.printing = false;
    }
  }
  return {
    *asString(self) {
      return yield* print(self, textOf);
    },
    *asDebugString(self) {
      return yield* print(self, debugTextOf);
    },
  };
}

const requestLess = sender('<(_)');
const requestAtMost = sender('≤(_)');

function isAfter(order: Value): boolean {
  if (typeof order === 'number') return order > 0;
  fail(
    kinds.TypeError,
    'bad-comparison',
    `the compare block of a sort did not return a Number: it answered ${described(order)}`,
    'It must answer a negative number, 0 or a positive number, as `{ a, b → a.compare(b) }` does.',
  );
}

/**
 * Sorts by the compare block if there is one. Otherwise it uses `<`, or `≤` for elements that have only that.
 * It may overwrite the array. Plain numbers and strings use JavaScript's own sort.
 */
export function* sort(elements: Value[], comparison?: Value): Task<Value[]> {
  if (comparison !== undefined) {
    requireBlock(comparison, 2, 'the compare block of a sort');
  } else if (elements.every((element) => typeof element === 'number')) {
    return elements.sort((left, right) => left - right);
  } else if (elements.every((element) => typeof element === 'string')) {
    return elements.sort();
  }
  if (comparison !== undefined)
    return yield* mergeSort(elements, (left, right) => apply2(comparison, left, right), isAfter);
  if (elements.every((element) => !respondsTo(element, '<(_)') && respondsTo(element, '≤(_)'))) {
    return yield* mergeSort(
      elements,
      (left, right) => requestAtMost(left, right),
      (isAtMost) => !expectBoolean(isAtMost, 'the result of `≤(_)`'),
    );
  }
  return yield* mergeSort(
    elements,
    (left, right) => requestLess(right, left),
    (isLess) => expectBoolean(isLess, 'the result of `<(_)`'),
  );
}

// The methods that only need to iterate over a collection.

const requestFill = sender('<<(_)');

function* applyToEach(cursor: Cursor, action: Value): Task {
  while (yield cursor.advance()) yield apply1(action, cursor.current);
  return done;
}

export function forEach(collection: Value, action: Value): Outcome {
  const cursor = cursorOver(collection);
  if (state.suspending) return perform(applyToEach(cursor, action));
  // Otherwise every outcome is already a value, so the commonest loops can do without a generator.
  while (cursor.advance()) apply1(action, cursor.current);
  return done;
}

function* foldEach(cursor: Cursor, combine: Value, result: Value): Task {
  while (yield cursor.advance()) result = yield apply2(combine, result, cursor.current);
  return result;
}

function fold(collection: Value, combine: Value, result: Value): Outcome {
  const cursor = cursorOver(collection);
  if (state.suspending) return perform(foldEach(cursor, combine, result));
  while (cursor.advance()) result = apply2(combine, result, cursor.current) as Value;
  return result;
}

/** The first element for which the block gives this verdict. */
function* search(collection: Value, test: Value, verdict: boolean, role: string): Task<Value | undefined> {
  for (const cursor = cursorOver(collection); yield cursor.advance();) {
    const element = cursor.current;
    if (expectBoolean(yield apply1(test, element), role) === verdict) return element;
  }
  return undefined;
}

/** Only an object's `==` is a request, and so worth a `yield`. */
function* positionLater(cursor: Cursor, isStored: boolean, sought: Value): Task<number> {
  for (let position = 1; isStored ? cursor.advance() : yield cursor.advance(); position++) {
    const element = cursor.current;
    if (typeof element === 'object' ? yield equals(element, sought) : element === sought) return position;
  }
  return 0;
}

/** The outcome counts from 1, and is 0 if no element is equal. */
export function positionOf(collection: Value, sought: Value): Outcome {
  const cursor = cursorOver(collection);
  if (state.suspending) return perform(positionLater(cursor, collection instanceof Stored, sought));
  for (let position = 1; cursor.advance(); position++) if (equals(cursor.current, sought)) return position;
  return 0;
}

export function noSuchElement(collection: Value, sought: Value, safeSelector: string): never {
  fail(
    kinds.NoSuchObject,
    'no-such-element',
    `${described(sought)} is not in ${shown(collection)}`,
    `Test \`contains(_)\` first, or use \`${safeSelector}\` to say what should happen instead.`,
  );
}

/** Whether a value can be equal to a list, a sequence or a set. */
export const isPlainCollection = (value: Value): boolean =>
  typeof value === 'object' && isCollection(value) && !(value instanceof Dictionary);

/** Whether both have equal elements in the same order. A set has no order, so it answers for itself on either side. */
export function* sameElements(self: Value, other: Value): Task {
  if (self === other) return true;
  if (other instanceof HashSet) return equals(other, self);
  if (!isPlainCollection(other)) return false;
  const size = knownSize(self);
  const otherSize = knownSize(other);
  if (size !== undefined && otherSize !== undefined && size !== otherSize) return false;
  const left = cursorOver(self);
  const right = cursorOver(other);
  while (yield left.advance()) {
    if (!(yield right.advance()) || !(yield equals(left.current, right.current))) return false;
  }
  return !(yield right.advance());
}

export function pipe(source: Value, target: Value): Outcome {
  if (respondsTo(target, '<<(_)')) return requestFill(target, source);
  wrongArgument(target, '>>(_)', 'a collection to fill, or a factory such as `list`');
}

function* count(collection: Value): Task<number> {
  let size = 0;
  for (const cursor = cursorOver(collection); yield cursor.advance();) size += 1;
  return size;
}

function* firstOf(collection: Value): Task {
  const cursor = cursorOver(collection);
  return (yield cursor.advance()) ? cursor.current : tooShort(collection, 0, 'first');
}

export const collectionMethods: NativeMethods<Value> = {
  iterator: (self) => new CollectionIterator(self),
  size: (self) => knownSize(self) ?? perform(count(self)),
  'sizeIfUnknown(_)': (self, action) => knownSize(self) ?? apply0(action),
  *isEmpty(self) {
    const size = knownSize(self);
    return size === undefined ? !(yield cursorOver(self).advance()) : size === 0;
  },
  first: (self) => (self instanceof Stored ? self.firstElement : undefined) ?? perform(firstOf(self)),
  'do(_)': forEach,
  *'do(_)separatedBy(_)'(self, action, separator) {
    for (let cursor = cursorOver(self), isFirst = true; yield cursor.advance(); isFirst = false) {
      if (!isFirst) yield apply0(separator);
      yield apply1(action, cursor.current);
    }
    return done;
  },
  'fold(_)startingWith(_)': fold,
  'map(_)': (self, transform) => mapped(self, expectBlock(transform, 1, 'map(_)')),
  'filter(_)': (self, test) => filtered(self, expectBlock(test, 1, 'filter(_)')),
  *'anySatisfy(_)'(self, test) {
    return (yield* search(self, test, true, searchRole('anySatisfy'))) !== undefined;
  },
  *'allSatisfy(_)'(self, test) {
    return (yield* search(self, test, false, searchRole('allSatisfy'))) === undefined;
  },
  *'find(_)ifNone(_)'(self, test, absent) {
    return (yield* search(self, test, true, searchRole('find'))) ?? (yield apply0(absent));
  },
  *'contains(_)'(self, sought) {
    return (yield positionOf(self, sought)) !== 0;
  },
  '++(_)': (self, other) => concatenated(self, expectCollection(other, '++(_)')),
  '<<(_)': (self, other) => concatenated(self, expectCollection(other, '<<(_)')),
  '>>(_)': pipe,
  *sorted(self) {
    return new List(yield* sort(yield* elementsOf(self, 'sorted')));
  },
  *'sortedBy(_)'(self, comparison) {
    return new List(yield* sort(yield* elementsOf(self, 'sortedBy(_)'), comparison));
  },
};

/** The methods of collections whose elements are in order. */
export const enumerableMethods: NativeMethods<Value> = {
  values: (self) => self,
  *'keysAndValuesDo(_)'(self, action) {
    for (let cursor = cursorOver(self), index = 1; yield cursor.advance(); index++) {
      yield apply2(action, index, cursor.current);
    }
    return done;
  },
};
