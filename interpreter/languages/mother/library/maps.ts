// The methods of sets and maps. Both keep the order in which keys were added.
import type { NativeMethods } from '../../../engine/natives';
import type { Task, Value } from '../../../engine/values';
import { aCount, wrongArgument } from '../runtime/arguments';
import { Closure } from '../runtime/closures';
import { elementsOf, Entry, Keyed, List, mapOf, MapValue, setOf, SetValue, walk } from '../runtime/collections';
import { defineMethods, defineStatics } from '../runtime/defining';
import { join } from '../runtime/exceptions';
import { objectMethods } from '../runtime/objects';
import { equals, hashOf, joinedText, text } from '../runtime/protocol';
import { Container, NULL, types } from '../runtime/types';
import { indexOf, matching, sorted, iterationMethods } from './collections';
import { bracketed, initialElements, without } from './lists';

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

defineMethods(types.Set, SetValue, {
  ...keyed,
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

defineMethods(types.Map, MapValue, {
  ...keyed,
  *'toString()'(self) {
    let inside = '';
    for (const pair of [...self.table.entries])
      inside = join(
        inside && `${inside}, `,
        yield* joinedText(
          pair.map((part) => (part === self ? '(this map)' : part)),
          ':',
        ),
      );
    return `[${inside || ':'}]`;
  },
  *'get|getAt(key)'(self, key) {
    return (yield* self.table.get(key)) ?? NULL;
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
    for (const [key, value] of [...aMap(other, 'putAll').table.entries]) yield* put(self, key, value);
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
  *'keySet()'(self) {
    return yield* setOf([...self.table.entries.keys()]);
  },
  'values()': (self) => new List([...self.table.entries.values()]),
  'entrySet()': (self) => new List(elementsOf(self)),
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
});

defineMethods(types.Entry, Entry, {
  ...objectMethods,
  'getKey()': (self) => self.key,
  'getValue()': (self) => self.value,
  *'toString()'(self) {
    return join(`${yield* text(self.key)}=`, yield* text(self.value));
  },
});
