// The parts of run-time messages that are the same in every language.
import { MAX_ELEMENTS } from '../source/limits';
import { abridged } from '../source/phrases';
import type { Explanation } from './runtime';

// A program chooses its own messages, and one of millions of characters would swamp the page.
const LONGEST_MESSAGE = 2000;

export const abridgedMessage = (message: string): string => abridged(message, LONGEST_MESSAGE);

/** A program reads an exception's message as plain text, without the backticks that mark code. */
export const withoutBackticks = (message: string): string => message.replaceAll('`', '');

/** For an uncaught exception that the language raised: puts the name of its kind before the message. */
export const withKindName = (name: string, explanation: Explanation): Explanation => ({
  ...explanation,
  message: `${name}: ${explanation.message}`,
});

/** `noun` names a string or a kind of collection, and `elements` is the language's word for what a collection holds. */
export const tooLarge = (noun: string, elements = 'elements'): Explanation => ({
  code: 'too-large',
  message: `this ${noun} would grow too large: the limit is ${MAX_ELEMENTS.toLocaleString('en')} ${noun === 'string' ? 'characters' : elements}`,
  hint: 'Look for a loop or a recursion that keeps adding to it and never ends.',
});

export interface ForeignNames {
  readonly language: string;
  /** For each of its methods, the names that other languages have for it, separated by spaces. */
  readonly methods: Readonly<Record<string, string>>;
}

/** If `name` is another language's name for a method that the receiver has, says which method to use. */
export function foreignNameHint(
  { language, methods }: ForeignNames,
  name: string,
  receiverHas: (method: string) => boolean,
): string | undefined {
  const meant = Object.keys(methods).find((own) => methods[own].split(' ').includes(name) && receiverHas(own));
  return meant && `In ${language}, use \`${meant}\`.`;
}

export const OUT_OF_MEMORY: Explanation = {
  code: 'out-of-memory',
  message: 'the program has run out of memory',
  hint: 'Look for a loop or a recursion that keeps making objects, keeps hold of them all, and never ends.',
};
