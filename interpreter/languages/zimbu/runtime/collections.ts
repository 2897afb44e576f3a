// Indexing, comparing and walking lists and dicts.
import { countGrowth, SLOTS_PER_ENTRY, textBytesOf } from '../../../engine/allocation';
import { perform, sender } from '../../../engine/calls';
import { showValue } from '../../../engine/show';
import type { Outcome, Task, Value } from '../../../engine/values';
import { hookOf, selectorOf } from '../names/model';
import type { DictType, ListType, Type } from '../names/types';
import { checkSize, fail } from './exceptions';
import { outOfRange } from './messages';
import { defaultOf, Dict, List, NIL } from './values';

export function newCollection(type: ListType | DictType, items: Value[]): Value {
  if (type.kind === 'list') return new List(type, items);
  const entries = new Map<Value, Value>();
  for (let index = 0; index < items.length; index += 2) entries.set(items[index], items[index + 1]);
  return new Dict(type, entries);
}

/** Reading out of range gives the default value, silently. */
export function itemAt({ slots, start, type }: List, index: number): Value {
  const slot = index < 0 ? index + slots.length : start + index;
  return (slot >= start ? slots[slot] : undefined) ?? defaultOf(type.item);
}

export function indexIn({ size }: List, index: number): number {
  return index >= size || index < -size ? outOfRange(index, size, 'list') : index < 0 ? index + size : index;
}

export const setItem = (list: List, index: number, value: Value): Value =>
  (list.slots[list.start + (index >= 0 && index < list.size ? index : indexIn(list, index))] = value);

export const valueAt = ({ entries }: Dict, key: Value): Value =>
  entries.get(key) ??
  fail('KeyNotFound', {
    code: 'key-not-found',
    message: `this dict has no key \`${showValue(key)}\``,
    hint: 'Test with `has(key)` first, or use `get(key, fallback)`.',
  });

export function setValue(dict: Dict, key: Value, value: Value): Dict {
  const { size } = dict.entries;
  if (dict.entries.set(key, value).size === size) return dict;
  checkSize(size + 1, 'dict');
  countGrowth(dict, size + 1, SLOTS_PER_ENTRY, textBytesOf(key) + textBytesOf(value));
  return dict;
}

function* sameContents(left: List | Dict, right: List | Dict): Task {
  if (left.size !== right.size) return false;
  for (const [key, item] of left instanceof List ? left.items.entries() : left.entries) {
    const other = right instanceof List ? right.items[key as number] : right.entries.get(key);
    if (other === undefined || !(yield equal(item, other, left.type.item))) return false;
  }
  return true;
}

/** Lists and dicts go by their contents, and objects by their `$Equal` if they have one. */
export function equal(left: Value, right: Value, type: Type): Outcome {
  if (left === right || typeof left !== 'object' || left === NIL || right === NIL) return left === right;
  if (left instanceof List || left instanceof Dict) return perform(sameContents(left, right as List | Dict));
  const hook = type.kind === 'object' && hookOf(type.entity, '$Equal');
  return hook ? sender(selectorOf(hook))(left, right) : false;
}

/** A FOR loop's place in what it goes over. It sees changes that are made on the way. */
export class Cursor {
  key: Value = -1;
  item: Value = NIL;
  private readonly rest: Iterator<string | [Value, Value]> | undefined;

  constructor(private readonly source: Value) {
    if (source instanceof Dict) this.rest = source.entries.entries();
    else if (typeof source === 'string') this.rest = source[Symbol.iterator]();
  }

  advance(): boolean {
    const { source, rest } = this;
    const index = source instanceof Dict ? 0 : (this.key = (this.key as number) + 1);
    if (source instanceof List)
      return index < source.size && (this.item = source.slots[source.start + index]) !== undefined;
    const next = rest?.next();
    if (!next || next.done) return false;
    if (typeof next.value === 'string') this.item = next.value.codePointAt(0) as number;
    else [this.key, this.item] = next.value;
    return true;
  }
}
