import { defineClass, type NativeMethods } from '../../../../engine/natives';
import type { Task, Value } from '../../../../engine/values';
import { equalityMethods } from '../equality';
import { combineHashes, EMPTY_HASH } from '../hashing';
import { apply0, hashOf } from '../requests';
import { checkSize } from '../size-limit';
import type { Collection, Indexed } from './collection';
import { collectionMethods, enumerableMethods, noSuchElement, positionOf, sameElements } from './collection-methods';
import { badIndex, isIndex, ordinalMethods } from './indexing';
import { DictionaryView } from './keyed';
import { Lazy } from './lazy';
import { printingMethods } from './printing';
import { Range, rangeUp, Sequence } from './sequences';
import { sort } from './sorting';
import { elementsOf } from './walking';

const orderedMethods: NativeMethods<Collection> = {
  ...equalityMethods,
  ...collectionMethods,
  ...enumerableMethods,
  ...printingMethods(() => '['),
  '==(_)': sameElements,
};

defineClass(Lazy, 'lazy collection', orderedMethods);
defineClass(DictionaryView, 'lazy collection', orderedMethods);

const indices = (self: Indexed): Range => rangeUp(1, self.size);

export const indexedMethods: NativeMethods<Indexed> = {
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
    return (yield* positionOf(self, sought)) || noSuchElement(self, sought, 'indexOf(_)ifAbsent(_)');
  },
  *'indexOf(_)ifAbsent(_)'(self, sought, absent) {
    return (yield* positionOf(self, sought)) || (yield apply0(absent));
  },
};

/** The elements of one collection and then those of another, for a new collection of the first one's kind. */
export function* joinedElements(first: Collection, second: Value, selector: string): Task<Value[]> {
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
