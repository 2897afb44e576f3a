import { expect, it } from 'vitest';
import { listOfRanges } from './number-ranges';

it.each([
  [[4], '4'],
  [[2, 3], '2, 3'],
  [[1, 3, 4, 5, 7, 8, 10, 11, 12, 13], '1, 3 to 5, 7, 8, 10 to 13'],
])('writes %j as %s', (numbers, expected) => expect(listOfRanges(numbers)).toBe(expected));
