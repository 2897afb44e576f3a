import { defineClass } from '../../../../engine/natives';
import type { Task, Value } from '../../../../engine/values';
import { apply0 } from '../requests';
import { noSuchElement, positionOf } from './collection-methods';
import { badIndex, isIndex, tooShort } from './indexing';
import { printingMethods } from './printing';
import { indexedMethods, joinedElements } from './sequence-methods';
import { List } from './sequences';
import { sort } from './sorting';
import { elementsOf } from './walking';

function insert(list: List, element: Value, index: Value): List {
  if (!isIndex(index, list.size + 1)) badIndex(list, list.size, index);
  list.makeRoomFor(element);
  list.elements.splice(index - 1, 0, element);
  list.version += 1;
  return list;
}

function removeAt(list: List, index: Value): Value {
  if (!isIndex(index, list.size)) badIndex(list, list.size, index);
  list.version += 1;
  return list.elements.splice(index - 1, 1)[0];
}

function removeLast(list: List): Value {
  const last = list.elements.pop() ?? tooShort(list, 0, 'removeLast');
  list.version += 1;
  return last;
}

function* remove(list: List, element: Value, absent?: Value): Task<List> {
  const position = yield* positionOf(list, element);
  if (position > 0) removeAt(list, position);
  else if (absent === undefined) noSuchElement(list, element, 'remove(_)ifAbsent(_)');
  else yield apply0(absent);
  return list;
}

function* removeAll(list: List, elements: Value, absent?: Value): Task {
  for (const element of yield* elementsOf(elements, 'removeAll(_)')) yield* remove(list, element, absent);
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
  size: (self) => self.elements.length,
  'at(_)'(self, index) {
    const { elements } = self;
    return isIndex(index, elements.length) ? elements[index - 1] : badIndex(self, elements.length, index);
  },
  'at(_)put(_)'(self, index, element) {
    const { elements } = self;
    if (!isIndex(index, elements.length)) return insert(self, element, index);
    elements[index - 1] = element;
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
    return self.replaceElements((yield* elementsOf(elements, 'addAllFirst(_)')).concat(self.elements));
  },
  removeFirst(self) {
    const first = self.elements.shift() ?? tooShort(self, 0, 'removeFirst');
    self.version += 1;
    return first;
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
