import { MAX_ELEMENTS } from '../../../source/limits';
import { fail, kinds } from './exceptions';

function tooLarge(noun: string): never {
  const limit = `${MAX_ELEMENTS.toLocaleString('en')} ${noun === 'string' ? 'characters' : 'elements'}`;
  fail(
    kinds.ResourceException,
    'too-large',
    `this ${noun} would grow too large: the limit is ${limit}`,
    'Look for a loop or a recursion that keeps adding to it and never ends.',
  );
}

/** Call it before a string or collection grows to this size. */
export function checkSize(size: number, noun: string): void {
  if (size > MAX_ELEMENTS) tooLarge(noun);
}

export const join = (left: string, right: string): string =>
  left.length + right.length > MAX_ELEMENTS ? tooLarge('string') : left + right;

/** For a string that can only have grown by a small factor, which is safe to make first and measure afterwards. */
export const limited = (text: string): string => (text.length > MAX_ELEMENTS ? tooLarge('string') : text);
