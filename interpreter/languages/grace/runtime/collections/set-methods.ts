import { perform, respondsTo } from '../../../../engine/calls';
import { defineClass } from '../../../../engine/natives';
import type { Task, Value } from '../../../../engine/values';
import { equalityMethods } from '../equality';
import { apply0, apply1 } from '../requests';
import { collectionMethods, isPlainCollection, noSuchElement, pipe } from './collection-methods';
import { HashSet } from './keyed';
import { printingMethods } from './printing';
import { elementsOf } from './walking';

/** Adding an element that is there already is no change, so it does not disturb a loop. */
function* add(set: HashSet, element: Value): Task<HashSet> {
  if (!(yield* set.table.get(element))) yield* set.table.set(element, true);
  return set;
}

export function* addAllToSet(set: HashSet, elements: Value, selector = 'addAll(_)'): Task<HashSet> {
  for (const element of yield* elementsOf(elements, selector)) yield* add(set, element);
  return set;
}

function* asSet(collection: Value, selector: string): Task<HashSet> {
  return collection instanceof HashSet ? collection : yield* addAllToSet(new HashSet(), collection, selector);
}

function* contains(set: HashSet, element: Value): Task<boolean> {
  return (yield* set.table.get(element)) !== undefined;
}

function* containsAll(set: HashSet, elements: Iterable<Value>): Task<boolean> {
  for (const element of elements) if (!(yield* contains(set, element))) return false;
  return true;
}

function* remove(set: HashSet, element: Value, absent?: Value): Task {
  if (yield* set.table.delete(element)) return set;
  if (absent === undefined) noSuchElement(set, element, 'remove(_)ifAbsent(_)');
  yield respondsTo(absent, 'apply(_)') ? apply1(absent, element) : apply0(absent);
  return set;
}

function* removeAll(set: HashSet, elements: Value, absent?: Value): Task {
  for (const element of yield* elementsOf(elements, 'removeAll(_)')) yield* remove(set, element, absent);
  return set;
}

/** The elements of the set that are in the other, or those that are not. */
function* selection(set: HashSet, other: HashSet, inOther: boolean): Task {
  const result = new HashSet();
  for (const element of set) if ((yield* contains(other, element)) === inOther) yield* add(result, element);
  return result;
}

defineClass(HashSet, 'set', {
  ...equalityMethods,
  ...collectionMethods,
  ...printingMethods(() => 'set ['),
  size: (self) => self.size,
  isEmpty: (self) => self.size === 0,
  'add(_)'(self, element) {
    if (!self.table.isDirect(element)) return perform(add(self, element));
    if (!self.table.entries.has(element)) self.table.store(element, true);
    return self;
  },
  'contains(_)': (self, element) =>
    self.table.entries.has(element) || (typeof element === 'object' && perform(contains(self, element))),
  'addAll(_)': (self, elements) => perform(addAllToSet(self, elements)),
  '<<(_)': (self, elements) => perform(addAllToSet(self, elements, '<<(_)')),
  'remove(_)': remove,
  'remove(_)ifAbsent(_)': remove,
  'removeAll(_)': removeAll,
  'removeAll(_)ifAbsent(_)': removeAll,
  clear(self) {
    self.table.clear();
    return self;
  },
  copy: (self) => new HashSet(self.table.copy()),
  'into(_)': pipe,
  '++(_)': (self, other) => perform(addAllToSet(new HashSet(self.table.copy()), other, '++(_)')),
  *'**(_)'(self, other) {
    return yield* selection(self, yield* asSet(other, '**(_)'), true);
  },
  *'--(_)'(self, other) {
    return yield* selection(self, yield* asSet(other, '--(_)'), false);
  },
  *'isSubset(_)'(self, other) {
    return yield* containsAll(yield* asSet(other, 'isSubset(_)'), self);
  },
  *'isSuperset(_)'(self, other) {
    return yield* containsAll(self, yield* elementsOf(other, 'isSuperset(_)'));
  },
  *'==(_)'(self, other) {
    if (!isPlainCollection(other)) return false;
    const elements = yield* elementsOf(other, '==(_)');
    if (elements.length !== self.size || !(yield* containsAll(self, elements))) return false;
    return (yield* asSet(other, '==(_)')).size === self.size;
  },
});
