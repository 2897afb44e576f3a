import type { NativeMethods } from '../../../../engine/natives';
import type { Value } from '../../../../engine/values';
import { counted } from '../../../../source/phrases';
import { fail, kinds } from '../exceptions';
import { described, shown } from '../phrases';

export const isIndex = (index: Value, size: number): index is number =>
  typeof index === 'number' && index >= 1 && index <= size && Math.floor(index) === index;

function indexHint(collection: Value, size: number, index: number, first: number): string {
  if (size === 0) return `It is empty, so it has nothing at any index.`;
  const extent = `It has ${counted(size, typeof collection === 'string' ? 'character' : 'element')}`;
  const range = `${extent}, so its indices run from ${first} to ${first + size - 1}.`;
  if (index === 0) return `Grace counts from 1, not from 0. ${range}`;
  return index < 0 && first === 1 ? `${range} To count from the end, use \`last\` or \`size\`.` : range;
}

export function badIndex(collection: Value, size: number, index: Value, first = 1): never {
  if (typeof index !== 'number') {
    const message = `an index into ${shown(collection)} must be a number, but this is ${described(index)}`;
    fail(kinds.TypeError, 'bad-index', message, 'To look things up by other keys, use a dictionary.');
  }
  if (Number.isFinite(index) && !Number.isInteger(index)) {
    const message = `the index ${shown(index)} is not an integer`;
    fail(kinds.BoundsError, 'bad-index', message, '`÷` divides without leaving a fraction, and `floor` drops one.');
  }
  const message = `the index ${shown(index)} is out of bounds for ${shown(collection)}`;
  fail(kinds.BoundsError, 'index-out-of-bounds', message, indexHint(collection, size, index, first));
}

export function tooShort(collection: Value, size: number, selector: string): never {
  const extent = size === 0 ? 'is empty' : `has only ${counted(size, 'element')}`;
  fail(
    kinds.BoundsError,
    'too-few-elements',
    `\`${selector}\` has nothing to answer, because ${shown(collection)} ${extent}`,
    `Test \`${size === 0 ? 'isEmpty' : 'size'}\` first.`,
  );
}

/** `first` to `fifth`, and `last`. */
export function ordinalMethods<Self extends Value>(
  sizeOf: (self: Self) => number,
  elementAt: (self: Self, offset: number) => Value,
): NativeMethods<Self> {
  const ordinal =
    (selector: string, offset: number) =>
    (self: Self): Value =>
      offset < sizeOf(self) ? elementAt(self, offset) : tooShort(self, sizeOf(self), selector);
  const ordinals = ['first', 'second', 'third', 'fourth', 'fifth'];
  return {
    ...Object.fromEntries(ordinals.map((selector, offset) => [selector, ordinal(selector, offset)])),
    last: (self) => (sizeOf(self) > 0 ? elementAt(self, sizeOf(self) - 1) : tooShort(self, 0, 'last')),
  };
}
