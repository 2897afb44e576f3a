// The tables of maps and sets whose keys do not come in the order in which they were added.
import { HashTable } from '../../../engine/hash-table';
import type { Task, Value } from '../../../engine/values';
import { aNumber } from './arguments';
import type { Closure } from './closures';
import { CountedTree } from './counted-tree';
import { compare, hashOf, keysOf } from './protocol';

export abstract class OrderedTable extends HashTable<Value> {
  abstract keysInOrder(): Iterable<Value>;
}

/** Java's `HashMap`, which goes through its keys bucket by bucket. */
export class BucketTable extends OrderedTable {
  private capacity = 1;
  private added = 0;
  /** A key's rank gives its place in its bucket. */
  private readonly places = new Map<Value, { readonly hash: number; readonly rank: number }>();

  constructor(noun: string, leastCapacity: number) {
    super(keysOf(noun));
    while (this.capacity < Math.min(leastCapacity, 2 ** 30)) this.capacity *= 2;
  }

  override *set(key: Value, entry: Value): Task<void> {
    yield* this.place(key, entry, ++this.added);
    this.grow();
  }

  /** Java's `merge` and `computeIfAbsent` make room beforehand, and put a new key at the front of its bucket. */
  *setComputed(key: Value, entry: Value): Task<void> {
    this.grow();
    yield* this.place(key, entry, -++this.added);
  }

  keysInOrder(): Value[] {
    const placed = [...this.entries.keys()].map((key) => ({ key, hash: 0, rank: 0, ...this.places.get(key) }));
    const mask = this.capacity - 1;
    return placed.sort((a, b) => (a.hash & mask) - (b.hash & mask) || a.rank - b.rank).map(({ key }) => key);
  }

  private *place(key: Value, entry: Value, rank: number): Task<void> {
    const { size, places } = this;
    yield* super.set(key, entry);
    if (this.size === size) return;
    const hash = yield* hashOf(key);
    places.set(key, { hash: hash ^ (hash >>> 16), rank });
    if (places.size > 2 * this.size) for (const old of places.keys()) if (!this.entries.has(old)) places.delete(old);
  }

  private grow(): void {
    if (this.size > this.capacity * 0.75) this.capacity *= 2;
  }
}

/** A `TreeMap` or a `TreeSet`. Two keys are the same if neither comes before the other. */
export class SortedTable extends OrderedTable {
  private keys = new CountedTree<Value>();

  constructor(
    noun: string,
    readonly comparison: Closure | undefined,
  ) {
    super(keysOf(noun));
  }

  keysInOrder(): Iterable<Value> {
    return this.keys;
  }

  keyAt(index: number): Value | undefined {
    return this.keys.at(index);
  }

  /** The index at which the key is, or belongs. */
  *search(key: Value): Task<{ index: number; isFound: boolean }> {
    let low = 0;
    for (let high = this.keys.size; low < high;) {
      const middle = (low + high) >>> 1;
      const other = this.keyAt(middle) as Value;
      const order = aNumber(
        yield this.comparison ? this.comparison.call([key, other]) : compare(key, other),
        'compare',
      );
      if (order === 0) return { index: middle, isFound: true };
      if (order < 0) high = middle;
      else low = middle + 1;
    }
    return { index: low, isFound: false };
  }

  override *get(key: Value): Task<Value | undefined> {
    const { index, isFound } = yield* this.search(key);
    return isFound ? this.entries.get(this.keyAt(index) as Value) : undefined;
  }

  override *set(key: Value, entry: Value): Task<void> {
    const { index, isFound } = yield* this.search(key);
    if (!isFound) this.keys.insert(index, key);
    this.store(this.keyAt(index) as Value, entry);
  }

  override *delete(key: Value): Task<boolean> {
    const { index, isFound } = yield* this.search(key);
    return isFound && this.entries.delete(this.keys.remove(index));
  }

  override clear(): void {
    super.clear();
    this.keys = new CountedTree();
  }
}
