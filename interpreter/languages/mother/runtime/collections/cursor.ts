import type { Value } from '../../../../engine/values';
import { checkSize, described, fail } from '../exceptions';
import { NULL } from '../types';
import { Container } from './container';

/** A walk over the elements of a collection, or the characters of a string. */
export class Cursor implements Iterable<Value> {
  current: Value = NULL;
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
      const hint = 'Walk over a copy, made with `toList()`, or use `removeAll { … }`.';
      fail(
        'ConcurrentModificationException',
        'changed-while-walked',
        `this ${source.type.name} changed its size while it was being walked`,
        hint,
      );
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

/** A new array of the elements. */
export function elementsOf(value: Value): Value[] {
  const cursor = walk(value);
  checkSize(cursor.size, 'list');
  const elements: Value[] = [];
  while (cursor.advance()) elements.push(cursor.current);
  return elements;
}
