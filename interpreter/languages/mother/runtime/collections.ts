import { countAddition, countGrowth } from '../../../engine/allocation';
import { perform } from '../../../engine/calls';
import { compacted, type Deque } from '../../../engine/deque';
import { HashTable } from '../../../engine/hash-table';
import type { DebugView, Outcome, Task, Value } from '../../../engine/values';
import { wrongArgument } from './arguments';
import type { Closure } from './closures';
import { checkSize, described, fail } from './exceptions';
import { OrderedTable } from './ordered-tables';
import { keysOf } from './protocol';
import { Container, Native, NULL, types, type Type } from './types';

function refuseResizing(): never {
  fail(
    'UnsupportedOperationException',
    'cannot-change',
    'an array cannot change its size',
    'Nor can a list from Java’s `List.of`, `Arrays.asList` or `subList`. Use an ordinary list, such as `[]` or `new ArrayList<>(…)`.',
  );
}

export class List extends Container implements Deque {
  peak = 0;
  start = 0;

  constructor(
    public slots: Value[],
    /** An array cannot change its size. A queue is pushed, popped and peeked at its front. */
    readonly form: 'list' | 'array' | 'queue' = 'list',
  ) {
    super();
    countGrowth(this, slots.length);
  }

  get type(): Type {
    return this.form === 'queue' ? types.Queue : types.List;
  }

  get items(): Value[] {
    return compacted(this);
  }

  get size(): number {
    return this.slots.length - this.start;
  }

  reader(): (index: number) => Value {
    return (index) => this.slots[this.start + index];
  }

  /** Call it before changing the number of items by this much. */
  resized(by: number, textBytes = 0): this {
    if (this.form === 'array') refuseResizing();
    const size = this.slots.length - this.start + by;
    checkSize(size, 'list');
    countGrowth(this, size, 1, textBytes);
    return this;
  }

  add(value: Value): void {
    const { slots } = this;
    if (this.form === 'array' || slots.length >= this.peak) this.makeRoomFor(value);
    slots[slots.length] = value;
  }

  private makeRoomFor(value: Value): void {
    if (this.form === 'array') refuseResizing();
    const size = this.size + 1;
    if (size <= this.peak) return;
    checkSize(size, 'list');
    countAddition(this, size, value);
  }

  override debugView(): DebugView {
    return { kind: 'collection', title: '', size: this.size, elements: this.items, firstIndex: 0 };
  }
}

export class Range extends Container {
  readonly step: 1 | -1;
  readonly size: number;

  constructor(
    readonly from: number,
    readonly to: number,
    readonly exclusive: boolean,
  ) {
    super();
    this.step = to < from ? -1 : 1;
    this.size = Math.abs(to - from) + (exclusive ? 0 : 1);
  }

  get type(): Type {
    return types.Range;
  }

  get text(): string {
    return `${this.from}..${this.exclusive ? '<' : ''}${this.to}`;
  }

  reader(): (index: number) => Value {
    return (index) => this.from + index * this.step;
  }

  override debugView(): DebugView {
    return { kind: 'simple', text: this.text };
  }
}

export abstract class Keyed extends Container {
  constructor(readonly table: HashTable<Value>) {
    super();
  }

  keys(): Iterable<Value> {
    return this.table instanceof OrderedTable ? this.table.keysInOrder() : this.table.entries.keys();
  }

  *pairs(): Generator<[Value, Value]> {
    for (const key of this.keys()) yield [key, this.table.entries.get(key) ?? NULL];
  }

  get size(): number {
    return this.table.entries.size;
  }
}

export class SetValue extends Keyed {
  constructor(table = new HashTable<Value>(keysOf('set'))) {
    super(table);
  }

  get type(): Type {
    return types.Set;
  }

  reader(): (index: number) => Value {
    const elements = [...this.keys()];
    return (index) => elements[index];
  }

  override debugView(): DebugView {
    return { kind: 'collection', title: 'Set', size: this.size, elements: this.keys() };
  }
}

export class Entry extends Native {
  constructor(
    readonly key: Value,
    public value: Value,
    readonly map?: MapValue,
  ) {
    super();
  }

  get type(): Type {
    return types.Entry;
  }

  override debugView(): DebugView {
    return { kind: 'record', title: 'Entry', fields: { key: this.key, value: this.value } };
  }
}

export class MapValue extends Keyed {
  /** Gives the value of a key that the map lacks. */
  fallback: Closure | undefined;

  constructor(
    table = new HashTable<Value>(keysOf('map')),
    /** One that Java's code made prints as `{a=1}`. */
    public isJava = false,
  ) {
    super(table);
  }

  get type(): Type {
    return types.Map;
  }

  reader(): (index: number) => Value {
    const keys = [...this.keys()];
    const values = this.values();
    return (index) => new Entry(keys[index], values[index], this);
  }

  values(): Value[] {
    const { table } = this;
    if (!(table instanceof OrderedTable)) return [...table.entries.values()];
    return Array.from(table.keysInOrder(), (key) => table.entries.get(key) ?? NULL);
  }

  override debugView(): DebugView {
    return {
      kind: 'mapping',
      title: 'Map',
      size: this.size,
      entries: this.table instanceof OrderedTable ? new Map(this.pairs()) : this.table.entries,
    };
  }
}

export function* setOf(elements: Iterable<Value>, set = new SetValue()): Task<SetValue> {
  for (const element of elements) yield* set.table.set(element, true);
  return set;
}

export function* mapOf(entries: Iterable<Value>, map = new MapValue()): Task<MapValue> {
  for (const entry of entries) {
    const [key, value] =
      entry instanceof Entry
        ? [entry.key, entry.value]
        : entry instanceof List && entry.size === 2
          ? entry.items
          : wrongArgument(entry, 'pairs of a key and a value', 'Map');
    yield* map.table.set(key, value);
  }
  return map;
}

export const listOf = (items: Value[]): List => new List(items);

export const fixedListOf = (items: Value[]): List => new List(items, 'array');

/** Each key is followed by its value. */
export const mapFrom = (parts: readonly Value[]): Outcome =>
  perform(mapOf(parts.flatMap((key, index) => (index % 2 ? [] : [new Entry(key, parts[index + 1])]))));

export function changedWhileWalked({ type }: Container): never {
  const hint = 'Loop over a copy, made with `toList()`, or use `removeAll { … }`.';
  fail(
    'ConcurrentModificationException',
    'changed-while-walked',
    `this ${type.name} changed its size while a loop was still going through it`,
    hint,
  );
}

/** A walk over the elements of a collection, or the characters of a string. */
export class Cursor implements Iterable<Value> {
  current: Value = NULL;
  /** Java notices a change only if it takes there to be another element. */
  isJava = false;
  readonly size: number;
  private index = 0;
  private readonly read: (index: number) => Value;

  constructor(private readonly source: Container | string) {
    this.size = typeof source === 'string' ? source.length : source.size;
    this.read = typeof source === 'string' ? (index) => source[index] : source.reader();
  }

  advance(): boolean {
    const { source } = this;
    if (typeof source !== 'string' && source.size !== this.size) {
      if (this.isJava && this.index === (source instanceof List ? source.size : this.size)) return false;
      changedWhileWalked(source);
    }
    if (this.index >= this.size) return false;
    this.current = this.read(this.index++);
    return true;
  }

  *[Symbol.iterator](): Iterator<Value> {
    while (this.advance()) yield this.current;
  }
}

export function walk(value: Value): Cursor {
  if (typeof value === 'string' || value instanceof Container) return new Cursor(value);
  const hint = typeof value === 'number' ? `To count, use a range: \`0..<${value}\`.` : undefined;
  fail(
    value === NULL ? 'NullPointerException' : 'IllegalArgumentException',
    'wrong-argument',
    `a list, a range, a set, a map or a string is needed here, not ${described(value)}`,
    hint,
  );
}

/** A new array of the elements from one index up to another. It takes no longer than they are many. */
export function elementsBetween(source: List | Range, from: number, to: number): Value[] {
  const read = source.reader();
  const length = Math.min(to, source.size) - from;
  checkSize(length, 'list');
  return Array.from({ length }, (_, offset) => read(from + offset));
}

/** A new array of the elements. */
export function elementsOf(value: Value): Value[] {
  const cursor = walk(value);
  checkSize(cursor.size, 'list');
  const elements: Value[] = [];
  while (cursor.advance()) elements.push(cursor.current);
  return elements;
}
