import { respondsTo, sender } from '../../../../engine/calls';
import { mergeSort } from '../../../../engine/sorting';
import type { Task, Value } from '../../../../engine/values';
import { expectBoolean, requireBlock } from '../arguments';
import { fail, kinds } from '../exceptions';
import { apply2 } from '../requests';
import { described } from '../phrases';

const requestLess = sender('<(_)');
const requestAtMost = sender('≤(_)');

function isAfter(order: Value): boolean {
  if (typeof order === 'number') return order > 0;
  fail(
    kinds.TypeError,
    'bad-comparison',
    `the compare block of a sort did not return a Number: it answered ${described(order)}`,
    'It must answer a negative number, 0 or a positive number, as `{ a, b → a.compare(b) }` does.',
  );
}

/** By a compare block or else by `<`, or by `≤` for elements that have only that. It may use up the array. The host sorts when no code of the program's compares. */
export function* sort(elements: Value[], comparison?: Value): Task<Value[]> {
  if (comparison !== undefined) {
    requireBlock(comparison, 2, 'the compare block of a sort');
  } else if (elements.every((element) => typeof element === 'number')) {
    return elements.sort((left, right) => left - right);
  } else if (elements.every((element) => typeof element === 'string')) {
    return elements.sort();
  }
  if (comparison !== undefined)
    return yield* mergeSort(elements, (left, right) => apply2(comparison, left, right), isAfter);
  if (elements.every((element) => !respondsTo(element, '<(_)') && respondsTo(element, '≤(_)'))) {
    return yield* mergeSort(
      elements,
      (left, right) => requestAtMost(left, right),
      (isAtMost) => !expectBoolean(isAtMost, 'the result of `≤(_)`'),
    );
  }
  return yield* mergeSort(
    elements,
    (left, right) => requestLess(right, left),
    (isLess) => expectBoolean(isLess, 'the result of `<(_)`'),
  );
}
