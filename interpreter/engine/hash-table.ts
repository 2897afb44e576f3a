import { countGrowth, countMap, SLOTS_PER_ENTRY, textBytesOf } from './allocation';
import { perform } from './calls';
import { state } from './state';
import type { Outcome, Task, Value } from './values';

/** How a language compares keys, and limits the number of them. */
export interface KeyRules {
  /** The outcome is a JavaScript number. */
  hashOf(key: Value): Outcome;
  /** The outcome is a JavaScript boolean. */
  equals(left: Value, right: Value): Outcome;
  checkSize(size: number): void;
}

/**
 * A map whose keys are compared by a language's `==`, in order of insertion. JavaScript's map compares numbers, strings and
 * booleans in just that way; an object is first exchanged for the equal one that is already a key.
 */
export class HashTable<Entry> {
  readonly entries = new Map<Value, Entry>();
  /** Goes up at every change, so that a cursor can tell. */
  version = 0;
  peak = 0;
  /** A bucket with one key is that key, because most are, and an array for each would treble the memory. */
  private buckets: Map<number, Value | Value[]> | undefined;
  /** A new iterator would pass over every key that has been deleted, so one is kept that stands on the first key. */
  private front: { readonly rest: Iterator<Value, undefined>; key: Value | undefined; deletions: number } | undefined;

  constructor(private readonly rules: KeyRules) {
    countMap(this);
  }

  get size(): number {
    return this.entries.size;
  }

  /** Undefined if it is empty. */
  get firstKey(): Value | undefined {
    if (this.front?.key === undefined) {
      const rest = this.entries.keys();
      this.front = { rest, key: rest.next().value, deletions: 0 };
    }
    return this.front.key;
  }

  get hasObjectKeys(): boolean {
    return (this.buckets?.size ?? 0) > 0;
  }

  /** Whether `entries` can be asked about this key as it is, and `store` be given it. */
  isDirect(key: Value): boolean {
    return typeof key !== 'object' || this.entries.has(key);
  }

  store(key: Value, entry: Entry): void {
    const { size } = this.entries.set(key, entry);
    this.version += 1;
    this.rules.checkSize(size);
    countGrowth(this, size, SLOTS_PER_ENTRY, textBytesOf(key) + textBytesOf(entry));
  }

  /**
   * The outcome is the key in the table that equals this one, or else this one. With `willStore`, a new key is given its
   * place, and must be stored at once.
   */
  resolve(key: Value, willStore = false): Outcome {
    if (this.isDirect(key)) return key;
    if (state.suspending) return perform(this.resolveLater(key, willStore));
    // Every outcome is already a value, so this does without a generator.
    const hash = this.rules.hashOf(key) as number;
    for (const candidate of this.bucket(hash)) if (this.rules.equals(candidate, key)) return candidate;
    return willStore ? this.reserve(key, hash) : key;
  }

  *get(key: Value): Task<Entry | undefined> {
    return this.entries.get(yield this.resolve(key));
  }

  *set(key: Value, entry: Entry): Task<void> {
    this.store(yield this.resolve(key, true), entry);
  }

  /** Returns whether the key was there. */
  *delete(key: Value): Task<boolean> {
    let stored = key;
    if (typeof key === 'object') {
      const hash = (yield this.rules.hashOf(key)) as number;
      stored = yield* this.equalKey(key, hash);
      this.setBucket(
        hash,
        this.bucket(hash).filter((each) => each !== stored),
      );
    }
    if (!this.entries.delete(stored)) return false;
    this.updateFront();
    this.version += 1;
    return true;
  }

  clear(): void {
    this.entries.clear();
    this.buckets = this.front = undefined;
    this.version += 1;
  }

  copy(): HashTable<Entry> {
    const copy = new HashTable<Entry>(this.rules);
    countGrowth(copy, this.size, SLOTS_PER_ENTRY);
    for (const [key, entry] of this.entries) copy.entries.set(key, entry);
    // Buckets are replaced, never changed, so the two tables can share them.
    copy.buckets = this.buckets && new Map(this.buckets);
    return copy;
  }

  /** Call it after each deletion. */
  private updateFront(): void {
    const { front } = this;
    if (!front) return;
    // An iterator that stands still keeps alive every table that JavaScript has rehashed since, so it is dropped in time.
    if (++front.deletions > this.size) this.front = undefined;
    else if (front.key !== undefined && !this.entries.has(front.key)) front.key = front.rest.next().value;
  }

  private bucket(hash: number): readonly Value[] {
    const bucket = this.buckets?.get(hash) ?? [];
    return Array.isArray(bucket) ? bucket : [bucket];
  }

  private setBucket(hash: number, keys: Value[]): void {
    this.buckets ??= new Map();
    if (keys.length === 0) this.buckets.delete(hash);
    else this.buckets.set(hash, keys.length === 1 ? keys[0] : keys);
  }

  private *resolveLater(key: Value, willStore: boolean): Task {
    const hash = (yield this.rules.hashOf(key)) as number;
    const stored = yield* this.equalKey(key, hash);
    return willStore && stored === key ? this.reserve(key, hash) : stored;
  }

  private reserve(key: Value, hash: number): Value {
    if (!this.entries.has(key)) this.setBucket(hash, [...this.bucket(hash), key]);
    return key;
  }

  private *equalKey(key: Value, hash: number): Task<Value> {
    for (const candidate of this.bucket(hash)) {
      if (candidate === key || (yield this.rules.equals(candidate, key))) return candidate;
    }
    return key;
  }
}
