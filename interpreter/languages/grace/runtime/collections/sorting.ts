import { sender } from '../../../../engine/calls';
import type { Task, Value } from '../../../../engine/values';
import { expectBoolean, requireBlock } from '../arguments';
import { fail, kinds } from '../exceptions';
import { apply2 } from '../requests';
import { described } from '../wording';

const requestLess = sender('<(_)');

function isAfter(order: Value): boolean {
  if (typeof order === 'number') return order > 0;
  fail(
    kinds.TypeError,
    'bad-comparison',
    `the compare block of a sort did not return a Number: it answered ${described(order)}`,
    'It must answer a negative number, 0 or a positive number, as `{ a, b → a.compare(b) }` does.',
  );
}

/**
 * A stable merge sort, by a compare block or else by `<`. It may use up the array. The host's sort cannot pause for a
 * request, so it serves only where no comparison runs the program's code.
 */
export function* sort(elements: Value[], comparison?: Value): Task<Value[]> {
  if (comparison !== undefined) {
    requireBlock(comparison, 2, 'the compare block of a sort');
  } else if (elements.every((element) => typeof element === 'number')) {
    return elements.sort((left, right) => left - right);
  } else if (elements.every((element) => typeof element === 'string')) {
    return elements.sort();
  }
  const size = elements.length;
  let [from, into] = [elements, elements.slice()];
  for (let width = 1; width < size; width *= 2) {
    for (let start = 0; start < size; start += 2 * width) {
      const middle = Math.min(start + width, size);
      const end = Math.min(middle + width, size);
      let [left, right, next] = [start, middle, start];
      while (left < middle && right < end) {
        const swap =
          comparison === undefined
            ? expectBoolean(yield requestLess(from[right], from[left]), 'the result of `<(_)`')
            : isAfter(yield apply2(comparison, from[left], from[right]));
        into[next++] = swap ? from[right++] : from[left++];
      }
      while (left < middle) into[next++] = from[left++];
      while (right < end) into[next++] = from[right++];
    }
    [from, into] = [into, from];
  }
  return from;
}
