// Lets a list gain and lose elements at its front in constant time, by keeping spare slots there.
import type { Value } from './values';

/** Its elements are the slots from `start` on. */
export interface Deque {
  slots: Value[];
  start: number;
}

// A small whole number suits every kind of JavaScript array.
const SPARE = 0;

const LEAST_SPARE_SLOTS = 8;

/** Drops any spare slots, and returns the deque's own array. It is for operations that take linear time anyway. */
export function compacted(deque: Deque): Value[] {
  if (deque.start > 0) {
    deque.slots = deque.slots.slice(deque.start);
    deque.start = 0;
  }
  return deque.slots;
}

/** The offset counts from 0, and may be the size. */
export function insertAt(deque: Deque, offset: number, element: Value): void {
  const size = deque.slots.length - deque.start;
  if (offset === size) deque.slots.push(element);
  else if (offset > 0) deque.slots.splice(deque.start + offset, 0, element);
  else {
    if (deque.start === 0) {
      deque.start = LEAST_SPARE_SLOTS + (size >> 1);
      deque.slots = Array.from<unknown, Value>({ length: deque.start }, () => SPARE).concat(deque.slots);
    }
    deque.slots[--deque.start] = element;
  }
}

/** The offset counts from 0, and must be that of an element. */
export function removeAt(deque: Deque, offset: number): Value {
  const { slots, start } = deque;
  const element = slots[start + offset];
  if (start + offset === slots.length - 1) slots.pop();
  else if (offset > 0) slots.splice(start + offset, 1);
  else slots[deque.start++] = SPARE;
  if (deque.start > 2 * (slots.length - deque.start + LEAST_SPARE_SLOTS)) compacted(deque);
  return element;
}
