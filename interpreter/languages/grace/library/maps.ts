// The methods of sets and dictionaries.
import { perform, respondsTo, sender } from '../../../engine/calls';
import type { HashTable } from '../../../engine/hash-table';
import { defineClass } from '../../../engine/natives';
import { state } from '../../../engine/state';
import type { Outcome, Task, Value } from '../../../engine/values';
import { nearest } from '../../../source/nearest';
import { wrongArgument } from '../runtime/arguments';
import { Dictionary, DictionaryView, HashSet } from '../runtime/maps';
import { fail, kinds, shown } from '../runtime/exceptions';
import { elementsOf } from '../runtime/iteration';
import { equalityMethods } from '../runtime/objects';
import { apply0, apply1, apply2, equals } from '../runtime/protocol';
import { done } from '../runtime/values';
import { collectionMethods, forEach, isPlainCollection, noSuchElement, pipe, printingMethods } from './collections';

/** Whether the table can resolve this key without a task. */
const isAtOnce = (key: Value): boolean => typeof key !== 'object' || !state.suspending;

function* hasKeyLater(table: HashTable<Value>, key: Value): Task {
  return (yield* table.get(key)) !== undefined;
}

const hasKey = ({ table }: HashSet | Dictionary, key: Value): Outcome =>
  isAtOnce(key) ? table.entries.has(table.resolve(key) as Value) : perform(hasKeyLater(table, key));

/** Adding an element that is there already is no change, so it does not disturb a loop. */
function* add(set: HashSet, element: Value): Task<HashSet> {
  if (!(yield hasKey(set, element))) yield* set.table.set(element, true);
  return set;
}

export function* addAllToSet(set: HashSet, elements: Value, selector = 'addAll(_)'): Task<HashSet> {
  for (const element of yield* elementsOf(elements, selector)) yield* add(set, element);
  return set;
}

function* asSet(collection: Value, selector: string): Task<HashSet> {
  return collection instanceof HashSet ? collection : yield* addAllToSet(new HashSet(), collection, selector);
}

function* containsAll(set: HashSet, elements: Iterable<Value>): Task<boolean> {
  for (const element of elements) if (!(yield hasKey(set, element))) return false;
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
  for (const element of set) if ((yield hasKey(other, element)) === inOther) yield* add(result, element);
  return result;
}

defineClass(HashSet, 'set', {
  ...equalityMethods,
  ...collectionMethods,
  ...printingMethods(() => 'set ['),
  size: (self) => self.size,
  isEmpty: (self) => self.size === 0,
  'add(_)'(self, element) {
    if (!isAtOnce(element)) return perform(add(self, element));
    if (!hasKey(self, element)) self.table.store(self.table.resolve(element, true) as Value, true);
    return self;
  },
  'contains(_)': hasKey,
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

// Looking for a misspelt key compares it with every other, and a program may catch this failure in a loop.
const MOST_KEYS_COMPARED = 100;

const requestKey = sender('key');
const requestValue = sender('value');

const keys = (dictionary: Dictionary): DictionaryView => new DictionaryView(dictionary, 'keys');
const bindings = (dictionary: Dictionary): DictionaryView => new DictionaryView(dictionary, 'bindings');

function noSuchKey(dictionary: Dictionary, key: Value, safeSelector: string): never {
  const known = dictionary.size <= MOST_KEYS_COMPARED ? [...keys(dictionary)] : [];
  const words = known.filter((each) => typeof each === 'string');
  const [similar] = typeof key === 'string' ? nearest(key, words) : [];
  const advice = `Test \`containsKey(_)\` first, or use \`${safeSelector}\` to say what should happen instead.`;
  fail(
    kinds.NoSuchObject,
    'no-such-key',
    `there is no key ${shown(key)} in ${shown(dictionary)}`,
    similar === undefined ? advice : `The nearest key is ${shown(similar)}. ${advice}`,
  );
}

const whenAbsent = (dictionary: Dictionary, key: Value, absent?: Value): Outcome =>
  absent === undefined ? noSuchKey(dictionary, key, 'at(_)ifAbsent(_)') : apply0(absent);

function* lookUp(dictionary: Dictionary, key: Value, absent?: Value): Task {
  return (yield* dictionary.table.get(key)) ?? (yield whenAbsent(dictionary, key, absent));
}

function at(dictionary: Dictionary, key: Value, absent?: Value): Outcome {
  if (!isAtOnce(key)) return perform(lookUp(dictionary, key, absent));
  const { table } = dictionary;
  return table.entries.get(table.resolve(key) as Value) ?? whenAbsent(dictionary, key, absent);
}

function* put(dictionary: Dictionary, key: Value, value: Value): Task<Dictionary> {
  yield* dictionary.table.set(key, value);
  return dictionary;
}

function* addBinding(dictionary: Dictionary, binding: Value, selector: string): Task<Dictionary> {
  if (!respondsTo(binding, 'key') || !respondsTo(binding, 'value')) {
    wrongArgument(binding, selector, 'bindings', 'A dictionary is filled with bindings, written `key::value`.');
  }
  return yield* put(dictionary, yield requestKey(binding), yield requestValue(binding));
}

export function* addBindings(dictionary: Dictionary, source: Value, selector: string): Task<Dictionary> {
  const added = yield* elementsOf(source instanceof Dictionary ? bindings(source) : source, selector);
  for (const binding of added) yield* addBinding(dictionary, binding, selector);
  return dictionary;
}

function* removeKey(dictionary: Dictionary, key: Value, absent?: Value): Task {
  if (yield* dictionary.table.delete(key)) return dictionary;
  if (absent === undefined) noSuchKey(dictionary, key, 'removeKey(_)ifAbsent(_)');
  yield apply0(absent);
  return dictionary;
}

/** Removes every key that has one of these values, and returns whether there was any. */
function* deleteValues({ table }: Dictionary, values: readonly Value[]): Task<boolean> {
  const before = table.entries.size;
  const unwanted = new Set(values);
  for (const [key, each] of [...table.entries]) {
    let goes = typeof each !== 'object' && unwanted.has(each) && !Number.isNaN(each);
    // Only an object's `==` is a request, which must be made for each value in turn.
    for (let at = 0; typeof each === 'object' && !goes && at < values.length; at++)
      goes = (yield equals(each, values[at])) === true;
    if (goes) yield* table.delete(key);
  }
  return table.entries.size < before;
}

function* removeValue(dictionary: Dictionary, value: Value, absent?: Value): Task {
  if (yield* deleteValues(dictionary, [value])) return dictionary;
  if (absent === undefined) noSuchElement(dictionary, value, 'removeValue(_)ifAbsent(_)');
  yield apply0(absent);
  return dictionary;
}

defineClass(Dictionary, 'dictionary', {
  ...equalityMethods,
  ...collectionMethods,
  ...printingMethods<Dictionary>(
    () => 'dictionary [',
    (self) => bindings(self).cursor(),
  ),
  size: (self) => self.size,
  isEmpty: (self) => self.size === 0,
  'at(_)': at,
  'at(_)ifAbsent(_)': at,
  'at(_)put(_)'(self, key, value) {
    if (!isAtOnce(key)) return perform(put(self, key, value));
    self.table.store(self.table.resolve(key, true) as Value, value);
    return self;
  },
  'containsKey(_)': hasKey,
  'containsValue(_)': collectionMethods['contains(_)'],
  'add(_)': (self, binding) => perform(addBinding(self, binding, 'add(_)')),
  'addAll(_)': (self, source) => perform(addBindings(self, source, 'addAll(_)')),
  '<<(_)': (self, source) => perform(addBindings(self, source, '<<(_)')),
  '>>(_)': (self, target) => pipe(bindings(self), target),
  'removeKey(_)': removeKey,
  'removeKey(_)ifAbsent(_)': removeKey,
  'removeValue(_)': removeValue,
  'removeValue(_)ifAbsent(_)': removeValue,
  *'removeAllKeys(_)'(self, removals) {
    for (const key of yield* elementsOf(removals, 'removeAllKeys(_)')) yield* removeKey(self, key);
    return self;
  },
  *'removeAllValues(_)'(self, removals) {
    yield* deleteValues(self, yield* elementsOf(removals, 'removeAllValues(_)'));
    return self;
  },
  clear(self) {
    self.table.clear();
    return self;
  },
  keys,
  values: (self) => new DictionaryView(self, 'values'),
  bindings,
  'keysDo(_)': (self, action) => forEach(keys(self), action),
  'valuesDo(_)': forEach,
  *'keysAndValuesDo(_)'(self, action) {
    for (const cursor = self.startKeyedWalk(); cursor.advance();) yield apply2(action, cursor.key, cursor.current);
    return done;
  },
  copy: (self) => new Dictionary(self.table.copy()),
  '++(_)': (self, other) => perform(addBindings(new Dictionary(self.table.copy()), other, '++(_)')),
  *'--(_)'(self, other) {
    if (!(other instanceof Dictionary)) wrongArgument(other, '--(_)', 'a dictionary');
    const rest = self.table.copy();
    for (const key of keys(other)) yield* rest.delete(key);
    return new Dictionary(rest);
  },
  *'==(_)'(self, other) {
    if (self === other) return true;
    if (!(other instanceof Dictionary) || self.size !== other.size) return false;
    for (const [key, value] of self.table.entries) {
      const counterpart = yield* other.table.get(key);
      if (counterpart === undefined || !(yield equals(value, counterpart))) return false;
    }
    return true;
  },
});
