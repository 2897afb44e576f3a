// These classes hold only data. Their methods are in the library, so that no import is circular.
import { countAddition, countGrowth } from '../../../engine/allocation';
import { compacted, type Deque } from '../../../engine/deque';
import { Instance, type DebugView, type Outcome, type Value } from '../../../engine/values';
import { checkSize, fail, kinds } from './exceptions';

/** A walk through a collection. It starts before the first element. */
export abstract class Cursor extends Instance {
  current: Value = false;

  /** Moves on. The outcome is whether there was an element, which is then `current`. */
  abstract advance(): Outcome;

  /** Fails if the collection has changed since the walk began. */
  verify(): void {}
}

export abstract class Collection extends Instance {
  /** Whether `asString` is under way, so that a collection that contains itself can be printed. */
  declare printing: boolean | undefined;

  abstract cursor(): Cursor;
}

/** A collection whose size and elements can be read without running any of the program's code. */
export abstract class Stored extends Collection {
  declare readonly hasOnlyDo?: true;

  abstract get size(): number;

  /** What a loop needs to go through it: a cursor, or the version of a collection that it can index. */
  startWalk(): number | Cursor {
    return this.cursor();
  }

  /** Undefined if it is empty. */
  get firstElement(): Value | undefined {
    const cursor = this.cursor();
    return cursor.advance() ? cursor.current : undefined;
  }

  *[Symbol.iterator](): Iterator<Value> {
    for (const cursor = this.cursor(); cursor.advance();) yield cursor.current;
  }

  override debugView(): DebugView {
    return { kind: 'collection', title: this.shape.name, size: this.size, elements: this };
  }
}

export abstract class Indexed extends Stored {
  /** Goes up at every change, so that a loop can tell. */
  version = 0;

  /** Counts from 0, and does not check. */
  abstract elementAt(offset: number): Value;

  override startWalk(): number {
    return this.version;
  }

  startKeyedWalk(): number {
    return this.version;
  }

  override debugView(): DebugView {
    // Sequences and ranges print as bare brackets.
    const title = this.shape.name === 'list' ? 'list' : '';
    return { kind: 'collection', title, size: this.size, elements: this, firstIndex: 1 };
  }
}

export function changedDuringWalk(collection: Collection): never {
  const { name } = collection.shape;
  fail(
    kinds.ConcurrentModification,
    'collection-changed',
    `the ${name} was changed while a loop or an iterator was still going through it`,
    `Go through a \`copy\` of the ${name} instead, or note the changes and make them after the loop.`,
  );
}

export function elementOnWalk(collection: Indexed, offset: number, version: number): Value | undefined {
  if (collection.version !== version) changedDuringWalk(collection);
  return offset < collection.size ? collection.elementAt(offset) : undefined;
}

/** It takes over the array that it is given. */
export abstract class ArrayBacked extends Indexed implements Deque {
  peak = 0;
  start = 0;

  constructor(public slots: Value[]) {
    super();
    countGrowth(this, slots.length);
  }

  get elements(): Value[] {
    return compacted(this);
  }

  get size(): number {
    return this.slots.length - this.start;
  }

  elementAt(offset: number): Value {
    return this.slots[this.start + offset];
  }

  cursor(): Cursor {
    return new ArrayCursor(this);
  }
}

export class Sequence extends ArrayBacked {}

export class List extends ArrayBacked {
  /** Call it before the element goes in. */
  makeRoomFor(element: Value): void {
    const size = this.size + 1;
    if (size <= this.peak) return;
    checkSize(size, 'list');
    countAddition(this, size, element);
  }

  add(element: Value): this {
    if (this.slots.length >= this.peak) this.makeRoomFor(element);
    // `push` becomes a slow call once it has met arrays of both numbers and objects.
    this.slots[this.slots.length] = element;
    this.version += 1;
    return this;
  }

  replaceElements(elements: Value[]): this {
    checkSize(elements.length, 'list');
    countGrowth(this, elements.length);
    this.slots = elements;
    this.start = 0;
    this.version += 1;
    return this;
  }
}

export class Range extends Indexed {
  constructor(
    readonly first: number,
    private readonly count: number,
    readonly step: number,
  ) {
    super();
  }

  get size(): number {
    return this.count;
  }

  elementAt(offset: number): number {
    return this.first + offset * this.step;
  }

  cursor(): Cursor {
    return new RangeCursor(this);
  }
}

export const rangeUp = (first: number, last: number): Range => new Range(first, Math.max(0, last - first + 1), 1);

export const rangeDown = (first: number, last: number): Range => new Range(first, Math.max(0, first - last + 1), -1);

class ArrayCursor extends Cursor {
  private offset = 0;
  private readonly version: number;

  constructor(private readonly source: ArrayBacked) {
    super();
    this.version = source.version;
  }

  advance(): boolean {
    this.verify();
    if (this.offset >= this.source.size) return false;
    this.current = this.source.elementAt(this.offset++);
    return true;
  }

  override verify(): void {
    if (this.source.version !== this.version) changedDuringWalk(this.source);
  }
}

class RangeCursor extends Cursor {
  private offset = 0;

  constructor(private readonly source: Range) {
    super();
  }

  advance(): boolean {
    if (this.offset >= this.source.size) return false;
    this.current = this.source.elementAt(this.offset++);
    return true;
  }
}
