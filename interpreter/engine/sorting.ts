import type { Outcome, Task, Value } from './values';

/**
 * A stable merge sort, which may use up the array. JavaScript's own sort cannot pause while the program's code compares.
 * `isAfter` says from what `compare` returned whether its left argument belongs after its right.
 */
export function* mergeSort<Item>(
  elements: Item[],
  compare: (left: Item, right: Item) => Outcome,
  isAfter: (order: Value) => boolean,
): Task<Item[]> {
  const size = elements.length;
  let from = elements;
  let into = elements.slice();
  for (let width = 1; width < size; width *= 2) {
    for (let start = 0; start < size; start += 2 * width) {
      const middle = Math.min(start + width, size);
      const end = Math.min(middle + width, size);
      let left = start;
      let right = middle;
      let next = start;
      while (left < middle && right < end) {
        const swap = isAfter(yield compare(from[left], from[right]));
        into[next++] = swap ? from[right++] : from[left++];
      }
      while (left < middle) into[next++] = from[left++];
      while (right < end) into[next++] = from[right++];
    }
    [from, into] = [into, from];
  }
  return from;
}
