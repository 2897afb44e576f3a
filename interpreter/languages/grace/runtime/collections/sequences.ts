import { countGrowth, textBytesOf } from '../../../../engine/allocation';
import type { Value } from '../../../../engine/values';
import { checkSize } from '../size-limit';
import { changedDuringWalk, Cursor, Indexed } from './collection';

/** It takes over the array that it is given. */
export abstract class ArrayBacked extends Indexed {
  /** Goes up at every change, so that a cursor can tell. */
  version = 0;
  peak = 0;

  constructor(public elements: Value[]) {
    super();
    countGrowth(this, elements.length);
  }

  get size(): number {
    return this.elements.length;
  }

  elementAt(offset: number): Value {
    return this.elements[offset];
  }

  cursor(): Cursor {
    return new ArrayCursor(this);
  }
}

export class Sequence extends ArrayBacked {}

export class List extends ArrayBacked {
  /** Call it before the element goes in. */
  makeRoomFor(element: Value): void {
    const size = this.elements.length + 1;
    checkSize(size, 'list');
    countGrowth(this, size, 1, textBytesOf(element));
  }

  add(element: Value): this {
    this.makeRoomFor(element);
    this.elements.push(element);
    this.version += 1;
    return this;
  }

  replaceElements(elements: Value[]): this {
    checkSize(elements.length, 'list');
    countGrowth(this, elements.length);
    this.elements = elements;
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
    const { elements } = this.source;
    if (this.offset >= elements.length) return false;
    this.current = elements[this.offset++];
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
