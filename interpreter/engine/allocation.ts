// Counts what a run allocates, and shows the `Host` a sample now and then, so that it can end the run before memory runs out.
import { MAX_ELEMENTS } from '../source/limits';
import { OUT_OF_MEMORY } from './messages';
import { Thrown } from './signals';
import { state } from './state';

/** One object, standing for all that the run has allocated since the sample before. */
export interface Allocation {
  readonly object: object;
  readonly bytes: number;
  /** Whether the bytes are those of small built-in objects, such as blocks, and not of fields and elements. */
  readonly builtIn: boolean;
}

/** Only growth past a collection's greatest size so far is counted. Otherwise a short queue would seem to grow for ever. */
export interface Growable {
  readonly size: number;
  peak: number;
}

const SLOT_BYTES = 8;

/** An entry of a JavaScript map has its key, its value, and the links that find it. */
export const SLOTS_PER_ENTRY = 4;

/** About what a block takes, with its function and the variables that it captures. */
const BUILT_IN_BYTES = 64;

/** What a JavaScript map takes before it has any entries. */
const EMPTY_MAP_BYTES = 256;

const SHORTEST_INTERVAL_BYTES = 2 ** 19;

/** Libraries and panes also make objects, while no program is running. Those are not reported. */
const run = { isUnderWay: false, hasRunShort: false };

// JavaScript's optimiser leaves out code that has not run yet, and must start again when it does. So the count stops this often.
const LONGEST_STRETCH_BYTES = 2 ** 12;

class Sampler {
  private samples = 0;
  private interval = SHORTEST_INTERVAL_BYTES;
  /** The bytes left to the next sample are those of the current stretch and those beyond it. */
  private stretch = 0;
  private beyond = SHORTEST_INTERVAL_BYTES;

  constructor(private readonly builtIn: boolean) {}

  reset(): void {
    this.samples = this.stretch = 0;
    this.interval = this.beyond = SHORTEST_INTERVAL_BYTES;
  }

  count(object: object, bytes: number): void {
    if ((this.stretch -= bytes) <= 0) this.endStretch(object);
  }

  private endStretch(object: object): void {
    const left = this.stretch + this.beyond;
    this.stretch = Math.max(0, Math.min(left, LONGEST_STRETCH_BYTES));
    this.beyond = Math.max(0, left - this.stretch);
    if (left <= 0 && run.isUnderWay) this.sample(object, this.interval - left);
  }

  private sample(object: object, bytes: number): void {
    // With a fixed interval, a loop that makes several objects could be sampled at the same one every time.
    const scatter = (Math.imul(++this.samples, 0x9e3779b9) >>> 0) / 2 ** 32;
    this.interval = this.beyond = (SHORTEST_INTERVAL_BYTES * (1 + 2 * scatter)) | 0;
    if (!state.world.isShortOfMemory({ object, bytes, builtIn: this.builtIn })) return;
    // A program that catches the failure and goes on allocating would still crash the worker.
    const catchable = !run.hasRunShort;
    run.hasRunShort = true;
    builtIns.reset();
    throw new Thrown(state.runtime.outOfMemory(OUT_OF_MEMORY), catchable);
  }
}

const slots = new Sampler(false);
const builtIns = new Sampler(true);

export const countBuiltIn = (object: object): void => builtIns.count(object, BUILT_IN_BYTES);

export const countMap = (owner: object): void => builtIns.count(owner, EMPTY_MAP_BYTES);

/** Call it when an object is made with this many slots. */
export const countSlots = (object: object, count: number): void => slots.count(object, count * SLOT_BYTES);

/** Call it when a collection is made with this size, or grows to it. */
export function countGrowth(collection: Growable, size: number, slotsEach = 1, textBytes = 0): void {
  const added = size - collection.peak;
  if (added <= 0) return;
  collection.peak = size;
  slots.count(collection, added * slotsEach * SLOT_BYTES + textBytes);
}

/**
 * Call it before a list grows by this element, to a size past its peak. Like JavaScript's own array, it is taken to grow by a
 * share at a time, so that most additions need no counting. A string must be counted itself.
 */
export function countAddition(list: Growable, size: number, element: unknown): void {
  const room = typeof element === 'string' ? size : Math.min(size + (size >> 3), MAX_ELEMENTS);
  countGrowth(list, room, 1, textBytesOf(element));
}

/** A string is counted when a collection takes it in. Any other value was counted when it was made. */
export const textBytesOf = (value: unknown): number => (typeof value === 'string' ? value.length : 0);

/** Every run starts from the same count, so that a replay is sampled at the same places. */
export function resetAllocations(): void {
  run.hasRunShort = false;
  slots.reset();
  builtIns.reset();
}

export function sampleAllocations<Result>(proceed: () => Result): Result {
  run.isUnderWay = true;
  try {
    return proceed();
  } finally {
    run.isUnderWay = false;
  }
}
