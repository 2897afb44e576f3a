// The methods that need nothing from a collection but a walk through it.
import { perform, respondsTo, sender } from '../../../../engine/calls';
import type { NativeMethods } from '../../../../engine/natives';
import { state } from '../../../../engine/state';
import type { Outcome, Task, Value } from '../../../../engine/values';
import { expectBlock, expectBoolean, wrongArgument } from '../arguments';
import { done } from '../done';
import { fail, kinds } from '../exceptions';
import { apply0, apply1, apply2, equals } from '../requests';
import { described, shown } from '../phrases';
import type { Cursor } from './collection';
import { tooShort } from './indexing';
import { CollectionIterator } from './iterators';
import { Dictionary } from './keyed';
import { concatenated, filtered, knownSize, mapped } from './lazy';
import { List } from './sequences';
import { sort } from './sorting';
import { cursorOver, elementsOf, expectCollection, isCollection } from './walking';

const requestFill = sender('<<(_)');

function* applyToEach(cursor: Cursor, action: Value): Task {
  while (yield cursor.advance()) yield apply1(action, cursor.current);
  return done;
}

export function forEach(collection: Value, action: Value): Outcome {
  const cursor = cursorOver(collection);
  if (state.watching) return perform(applyToEach(cursor, action));
  // In the fast mode every outcome is already a value, so the commonest loop of all can do without a generator.
  while (cursor.advance()) apply1(action, cursor.current);
  return done;
}

/** The first element for which the block gives this verdict. */
function* search(collection: Value, test: Value, verdict: boolean, role: string): Task<Value | undefined> {
  for (const cursor = cursorOver(collection); yield cursor.advance();) {
    const element = cursor.current;
    if (expectBoolean(yield apply1(test, element), role) === verdict) return element;
  }
  return undefined;
}

/** Counts from 1, and answers 0 if no element is equal. */
export function* positionOf(collection: Value, sought: Value): Task<number> {
  for (let cursor = cursorOver(collection), position = 1; yield cursor.advance(); position++) {
    if (yield equals(cursor.current, sought)) return position;
  }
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

/** Whether both have equal elements in the same order. */
export function* sameElements(self: Value, other: Value): Task {
  if (self === other) return true;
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

export const collectionMethods: NativeMethods<Value> = {
  iterator: (self) => new CollectionIterator(self),
  size: (self) => knownSize(self) ?? perform(count(self)),
  'sizeIfUnknown(_)': (self, action) => knownSize(self) ?? apply0(action),
  *isEmpty(self) {
    const size = knownSize(self);
    return size === undefined ? !(yield cursorOver(self).advance()) : size === 0;
  },
  *first(self) {
    const cursor = cursorOver(self);
    return (yield cursor.advance()) ? cursor.current : tooShort(self, 0, 'first');
  },
  'do(_)': forEach,
  *'do(_)separatedBy(_)'(self, action, separator) {
    for (let cursor = cursorOver(self), isFirst = true; yield cursor.advance(); isFirst = false) {
      if (!isFirst) yield apply0(separator);
      yield apply1(action, cursor.current);
    }
    return done;
  },
  *'fold(_)startingWith(_)'(self, combine, result) {
    for (const cursor = cursorOver(self); yield cursor.advance();)
      result = yield apply2(combine, result, cursor.current);
    return result;
  },
  'map(_)': (self, transform) => mapped(self, expectBlock(transform, 1, 'map(_)')),
  'filter(_)': (self, test) => filtered(self, expectBlock(test, 1, 'filter(_)')),
  *'anySatisfy(_)'(self, test) {
    return (yield* search(self, test, true, 'the result of the `anySatisfy` block')) !== undefined;
  },
  *'allSatisfy(_)'(self, test) {
    return (yield* search(self, test, false, 'the result of the `allSatisfy` block')) === undefined;
  },
  *'find(_)ifNone(_)'(self, test, absent) {
    return (yield* search(self, test, true, 'the result of the `find` block')) ?? (yield apply0(absent));
  },
  *'contains(_)'(self, sought) {
    return (yield* positionOf(self, sought)) > 0;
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

/** What a collection gains by having an order. */
export const enumerableMethods: NativeMethods<Value> = {
  values: (self) => self,
  *'keysAndValuesDo(_)'(self, action) {
    for (let cursor = cursorOver(self), index = 1; yield cursor.advance(); index++) {
      yield apply2(action, index, cursor.current);
    }
    return done;
  },
};
