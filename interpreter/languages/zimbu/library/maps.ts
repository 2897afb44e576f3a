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
  ['NEW() Self', 'An empty dict.', () => new Dict(type, new Map())],
  [
    'NEW(bool ordered) Self',
    'An empty dict. Here every dict keeps its keys in the order in which they came.',
    () => new Dict(type, new Map()),
  ],
];

export const dictRows: readonly Row[] = [
  ['Size() int', 'How many keys it has. 0 for NIL.', sizeOf],
  ['size() int', 'How many keys it has. 0 for NIL.', sizeOf],
  ['has(K key) bool', 'Whether it has the key.', ({ entries }: Dict, key: Value) => entries.has(key)],
  ['get(K key) T', 'The value for the key. Throws E.KeyNotFound if there is none.', valueAt],
  [
    'get(K key, T fallback) T',
    'The value for the key, or else the fallback.',
    ({ entries }: Dict, key: Value, fallback: Value) => entries.get(key) ?? fallback,
  ],
  ['set(K key, T value) Self', 'Adds the key, or overwrites its value.', setValue],
  ['add(K key, T value) Self', 'Adds the key. Throws E.KeyExists if it is there.', add],
  ['remove(K key) T', 'Takes out the key, and gives its value. Throws E.KeyNotFound if there is none.', remove],
  ['clear() Self', 'Takes out every key.', clear],
  [
    'keys() list<K>',
    'A new list of its keys.',
    ({ type, entries }: Dict) => new List({ kind: 'list', item: type.key }, [...entries.keys()]),
  ],
  [
    'values() list<T>',
    'A new list of its values.',
    ({ type, entries }: Dict) => new List({ kind: 'list', item: type.item }, [...entries.values()]),
  ],
  [
    'copy() Self',
    'A new dict of the same keys and values.',
    ({ type, entries }: Dict) => new Dict(type, new Map(entries)),
  ],
  ['map(func<T => T> change) Self', 'Changes each value, in the dict itself.', map],
];
