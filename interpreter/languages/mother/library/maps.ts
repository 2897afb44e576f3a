// The methods of sets and maps.
import { perform } from '../../../engine/calls';
import type { NativeMethods } from '../../../engine/natives';
import type { Outcome, Task, Value } from '../../../engine/values';
import { aCount, wrongArgument } from '../runtime/arguments';
import { aClosure, aComparison, Closure } from '../runtime/closures';
import {
  elementsOf,
  Entry,
  Keyed,
  List,
  mapFrom,
  mapOf,
  MapValue,
  setOf,
  SetValue,
  walk,
} from '../runtime/collections';
import { defineMethods, defineStatics } from '../runtime/defining';
import { join } from '../runtime/exceptions';
import { boxed } from '../runtime/java-values';
import { objectMethods } from '../runtime/objects';
import { BucketTable, SortedTable } from '../runtime/ordered-tables';
import { equals, hashOf, joinedText, text } from '../runtime/protocol';
import { BoxedDouble, Container, NULL, types } from '../runtime/types';
import { indexOf, matching, sorted, iterationMethods } from './collections';
import { copyOfPart, defineViews, iteratorOf } from './iterators';
import { bracketed, initialElements, without } from './lists';
import { sortedMapMethods, sortedSetMethods } from './sorted';

const keyed: NativeMethods<Keyed> = {
  ...objectMethods,
  ...iterationMethods,
  'size()': (self) => self.size,
  'isEmpty()': (self) => self.size === 0,
  'clear()'(self) {
    self.table.clear();
    return self;
  },
  *'equals(other)'(self, other) {
    if (!(other instanceof Keyed) || other.type !== self.type || other.size !== self.size) return false;
    for (const [key, value] of self.table.entries) {
      const others = yield* other.table.get(key);
      if (others === undefined || !(yield equals(value, others))) return false;
    }
    return true;
  },
  *'hashCode()'(self) {
    let hash = 0;
    for (const key of self.table.entries.keys()) hash = (hash + (yield* hashOf(key))) | 0;
    return hash;
  },
};

function* has(self: Keyed, key: Value): Task {
  return (yield* self.table.get(key)) !== undefined;
}

function* addAll(self: SetValue, elements: readonly Value[]): Task<boolean> {
  const { size } = self;
  for (const element of elements) yield* self.table.set(element, true);
  return self.size > size;
}

function* removeAll(self: SetValue, elements: readonly Value[]): Task<boolean> {
  const { size } = self;
  for (const element of elements) yield* self.table.delete(element);
  return self.size < size;
}

defineMethods(types.Set, SetValue, {
  ...keyed,
  ...sortedSetMethods,
  'iterator()': iteratorOf,
  *'removeAll|removeIf(valuesOrTest)'(self, which) {
    return yield* removeAll(
      self,
      which instanceof Closure ? yield* matching(self, which, 'removeAll') : elementsOf(which),
    );
  },
  *'retainAll(others)'(self, others) {
    return yield* removeAll(self, yield* without(self, others));
  },
  'toString()': bracketed,
  'contains(value)': has,
  *'containsAll(others)'(self, others) {
    return (yield* without(others, self)).length === 0;
  },
  *'add(value)'(self, value) {
    return yield* addAll(self, [value]);
  },
  *'addAll(others)'(self, others) {
    return yield* addAll(self, elementsOf(others));
  },
  *'leftShift(value)'(self, value) {
    yield* addAll(self, [value]);
    return self;
  },
  *'remove(value)'(self, value) {
    return yield* self.table.delete(value);
  },
  *'plus(other)'(self, other) {
    return yield* setOf(elementsOf(self).concat(other instanceof Container ? elementsOf(other) : [other]));
  },
  *'minus(other)'(self, other) {
    return yield* setOf(yield* without(self, other));
  },
  *'intersect(others)'(self, others) {
    return yield* setOf(yield* without(self, new List(yield* without(self, others))));
  },
  *'sort|toSorted(by?)'(self, by) {
    return new List(yield* sorted(elementsOf(self), by));
  },
});

defineStatics(types.Set, {
  *'new(elements?)'(_, elements) {
    return yield* setOf(initialElements(elements));
  },
  *'of(...)'(_, ...elements) {
    return yield* setOf(elements);
  },
});

const aMap = (value: Value, method: string): MapValue =>
  value instanceof MapValue ? value : wrongArgument(value, 'a map', method);

function* put(self: MapValue, key: Value, value: Value): Task<Value> {
  const old = yield* self.table.get(key);
  yield* self.table.set(key, value);
  return old ?? NULL;
}

/** Stores what a closure has computed. As in Java, `null` means that the key is to have no value. */
function* putComputed({ table }: MapValue, key: Value, value: Value): Task {
  if (value === NULL) yield* table.delete(key);
  else yield* table instanceof BucketTable ? table.setComputed(key, value) : table.set(key, value);
  return value;
}

defineMethods(types.Map, MapValue, {
  ...keyed,
  ...sortedMapMethods,
  *'toString()'(self) {
    let inside = '';
    for (const pair of [...self.pairs()])
      inside = join(
        inside && `${inside}, `,
        yield* joinedText(
          pair.map((part) => (part === self ? '(this map)' : part)),
          self.isJava ? '=' : ':',
        ),
      );
    return self.isJava ? `{${inside}}` : `[${inside || ':'}]`;
  },
  *'get|getAt(key)'(self, key) {
    const value = yield* self.table.get(key);
    if (value !== undefined || !self.fallback) return value ?? NULL;
    const made = yield self.fallback.call(self.fallback.arity === 0 ? [] : [key]);
    yield* self.table.set(key, made);
    return made;
  },
  'withDefault(transform)': (self, fallback) =>
    Object.assign(new MapValue(self.table, self.isJava), { fallback: aClosure(fallback, 'withDefault') }),
  *'computeIfAbsent(key, transform)'(self, key, make) {
    const old = (yield* self.table.get(key)) ?? NULL;
    return old !== NULL ? old : yield* putComputed(self, key, yield aClosure(make, 'computeIfAbsent').call([key]));
  },
  *'merge(key, value, combine)'(self, key, value, combine) {
    const old = (yield* self.table.get(key)) ?? NULL;
    const merged = old === NULL ? value : yield aClosure(combine, 'merge').call([old, value]);
    return yield* putComputed(self, key, value instanceof BoxedDouble ? boxed(merged, value.type.asDeclared) : merged);
  },
  *'replace(key, value)'(self, key, value) {
    return (yield* self.table.get(key)) === undefined ? NULL : yield* put(self, key, value);
  },
  *'getOrDefault|get(key, fallback)'(self, key, fallback) {
    return (yield* self.table.get(key)) ?? fallback;
  },
  'put|putAt(key, value)': put,
  *'putIfAbsent(key, value)'(self, key, value) {
    return (yield* self.table.get(key)) ?? (yield* put(self, key, value));
  },
  *'take(count)'(self, count) {
    return yield* mapOf(elementsOf(self).slice(0, aCount(count, 'take')));
  },
  *'drop(count)'(self, count) {
    return yield* mapOf(elementsOf(self).slice(aCount(count, 'drop')));
  },
  *'putAll|leftShift(other)'(self, other) {
    for (const [key, value] of [...aMap(other, 'putAll').pairs()]) yield* put(self, key, value);
    return self;
  },
  *'remove(key)'(self, key) {
    const old = yield* self.table.get(key);
    yield* self.table.delete(key);
    return old ?? NULL;
  },
  'containsKey(key)': has,
  *'containsValue(value)'(self, value) {
    return (yield* indexOf([...self.table.entries.values()], value)) >= 0;
  },
  'keySet()': (self) => perform(copyOfPart(self, 'keySet')),
  'values()': (self) => perform(copyOfPart(self, 'values')),
  'entrySet()': (self) => perform(copyOfPart(self, 'entrySet')),
  *'findAll(test)'(self, test) {
    return yield* mapOf(yield* matching(self, test, 'findAll'));
  },
  *'sort|toSorted(by?)'(self, by = new Closure((_, entry) => (entry as Entry).key, 1)) {
    return yield* mapOf(yield* sorted(elementsOf(self), by));
  },
  *'plus(other)'(self, other) {
    return yield* mapOf([...walk(self), ...walk(aMap(other, '+'))]);
  },
});

defineStatics(types.Map, {
  *'new(entries?)'(_, entries) {
    return yield* mapOf(initialElements(entries));
  },
  *'of(...)'(_, ...parts) {
    if (parts.length % 2) wrongArgument(parts.length, 'an even number of arguments', 'Map.of');
    return yield mapFrom(parts);
  },
});

defineMethods(types.Entry, Entry, {
  ...objectMethods,
  'getKey()': (self) => self.key,
  'getValue()': (self) => self.value,
  *'setValue(value)'(self, value) {
    const old = self.value;
    if (self.map) yield* put(self.map, self.key, value);
    self.value = value;
    return old;
  },
  *'toString()'(self) {
    return join(`${yield* text(self.key)}=`, yield* text(self.value));
  },
});

defineViews();

/** Java sizes the table of a copy to suit what it is given. */
function capacityFor(noun: string, given: Value | undefined): number {
  if (!(given instanceof Container)) return typeof given === 'number' ? given : 16;
  return Math.max(Math.floor(given.size / 0.75) + 1, noun === 'set' ? 16 : 1);
}

function* newKeyed(className: string, isJava: boolean, given: Value | undefined): Task {
  const noun = className.endsWith('Set') ? 'set' : 'map';
  const isSorted = /^(Tree|Sorted)/.test(className);
  const isComparison = isSorted && given !== undefined && !(given instanceof Container);
  const inherited = given instanceof Keyed && given.table instanceof SortedTable ? given.table.comparison : undefined;
  const hashed = isJava && className.startsWith('Hash') ? new BucketTable(noun, capacityFor(noun, given)) : undefined;
  const table = isSorted
    ? new SortedTable(noun, isComparison ? aComparison(given, `new ${className}`) : inherited)
    : hashed;
  const elements = isComparison ? [] : initialElements(given);
  return yield* noun === 'set' ? setOf(elements, new SetValue(table)) : mapOf(elements, new MapValue(table, isJava));
}

/** `new` of a map or a set whose order depends on the name of its class. */
export const newMapOrSet = (className: string, isJava: boolean, given?: Value): Outcome =>
  perform(newKeyed(className, isJava, given));
