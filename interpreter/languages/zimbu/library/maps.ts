import { showValue } from '../../../engine/show';
import type { Task, Value } from '../../../engine/values';
import type { DictType } from '../names/types';
import { setValue, valueAt } from '../runtime/collections';
import { fail } from '../runtime/exceptions';
import { Dict, List, type Callback } from '../runtime/values';
import type { Row } from './methods';

const sizeOf = (dict: Value): number => (dict instanceof Dict ? dict.entries.size : 0);

function add(dict: Dict, key: Value, value: Value): Dict {
  if (!dict.entries.has(key)) return setValue(dict, key, value);
  const message = `this dict already has the key \`${showValue(key)}\``;
  return fail('KeyExists', { code: 'key-exists', message, hint: '`set(key, value)` overwrites instead.' });
}

function remove(dict: Dict, key: Value): Value {
  const value = valueAt(dict, key);
  dict.entries.delete(key);
  return value;
}

function clear(dict: Dict): Dict {
  dict.entries.clear();
  return dict;
}

function* map(dict: Dict, { body }: Callback): Task {
  for (const [key, value] of [...dict.entries]) dict.entries.set(key, yield body(undefined, value));
  return dict;
}

export const dictConstructors = (type: DictType): Row[] => [
  ['NEW() Self', () => new Dict(type, new Map())],
  ['NEW(bool ordered) Self', () => new Dict(type, new Map())],
];

export const dictRows: readonly Row[] = [
  ['Size() int', sizeOf],
  ['size() int', sizeOf],
  ['has(K key) bool', ({ entries }: Dict, key: Value) => entries.has(key)],
  ['get(K key) T', valueAt],
  ['get(K key, T fallback) T', ({ entries }: Dict, key: Value, fallback: Value) => entries.get(key) ?? fallback],
  ['set(K key, T value) Self', setValue],
  ['add(K key, T value) Self', add],
  ['remove(K key) T', remove],
  ['clear() Self', clear],
  ['keys() list<K>', ({ type, entries }: Dict) => new List({ kind: 'list', item: type.key }, [...entries.keys()])],
  ['values() list<T>', ({ type, entries }: Dict) => new List({ kind: 'list', item: type.item }, [...entries.values()])],
  ['copy() Self', ({ type, entries }: Dict) => new Dict(type, new Map(entries))],
  ['map(func<T => T> change) Self', map],
];
