import { countSlots } from '../../../../engine/allocation';
import { defineClass, nativeObject } from '../../../../engine/natives';
import type { DebugView, Value } from '../../../../engine/values';
import { expectIntegerIn } from '../arguments';
import { done } from '../done';
import { fail, kinds } from '../exceptions';
import { shown } from '../phrases';
import { Cursor, Stored } from './collection';
import { collectionMethods } from './collection-methods';
import { badIndex, isIndex } from './indexing';
import { printingMethods } from './printing';
import { sort } from './sorting';

/** A fixed row of slots, counted from 0. A walk through it passes over the empty ones. */
export class PrimitiveArray extends Stored {
  readonly slots: (Value | undefined)[];

  constructor(size: number) {
    super();
    countSlots(this, size);
    this.slots = new Array<Value | undefined>(size).fill(undefined);
  }

  get size(): number {
    return this.slots.length;
  }

  cursor(): Cursor {
    return new SlotCursor(this);
  }

  override debugView(): DebugView {
    return { kind: 'collection', title: 'primitiveArray', size: this.size, elements: this.slots, firstIndex: 0 };
  }
}

/** It gives the placeholder for an empty slot, or passes over that slot if it has none. */
class SlotCursor extends Cursor {
  private offset = 0;

  constructor(
    private readonly source: PrimitiveArray,
    private readonly placeholder?: Value,
  ) {
    super();
  }

  advance(): boolean {
    const { slots } = this.source;
    while (this.offset < slots.length) {
      const element = slots[this.offset++] ?? this.placeholder;
      if (element === undefined) continue;
      this.current = element;
      return true;
    }
    return false;
  }
}

const emptySlot = nativeObject('empty slot', { asString: () => '‹undefined›', asDebugString: () => '‹undefined›' });

const offsetIn = (array: PrimitiveArray, index: Value): number =>
  typeof index === 'number' && isIndex(index + 1, array.size) ? index : badIndex(array, array.size, index, 0);

function unfilled(array: PrimitiveArray, index: Value): never {
  const message = `nothing has been put at index ${shown(index)} of ${shown(array)}`;
  fail(kinds.UninitializedVariable, 'empty-slot', message, 'Fill a slot with `at(_)put(_)` before reading it.');
}

defineClass(PrimitiveArray, 'primitiveArray', {
  ...printingMethods<PrimitiveArray>(
    (self) => `primitiveArray [${self.size}: `,
    (self) => new SlotCursor(self, emptySlot),
  ),
  iterator: collectionMethods.iterator,
  'do(_)': collectionMethods['do(_)'],
  size: (self) => self.size,
  'at(_)': (self, index) => self.slots[offsetIn(self, index)] ?? unfilled(self, index),
  'at(_)put(_)'(self, index, element) {
    self.slots[offsetIn(self, index)] = element;
    return done;
  },
  *'sortInitial(_)by(_)'(self, count, comparison) {
    const initial = self.slots.slice(0, expectIntegerIn(count, 'sortInitial(_)by(_)', 0, self.size));
    const filled = initial.filter((slot) => slot !== undefined);
    const sorted = yield* sort(filled, comparison);
    for (let offset = 0; offset < self.size; offset++) self.slots[offset] = sorted.at(offset);
    return self;
  },
});
