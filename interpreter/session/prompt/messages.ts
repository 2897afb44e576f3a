import type { Explanation } from '../../engine/runtime';
import type { Problem } from './views';

export const unassigned = (name: string | undefined): Explanation => ({
  code: 'no-value-yet',
  message: name
    ? `\`${name}\` has no value at this point of the run.`
    : 'The run ended before the main file began, so its names have no values.',
});

export const leftItsMethod: Explanation = {
  code: 'not-at-the-prompt',
  message: 'A block tried to return from a method of the program, which the prompt cannot end.',
};

export const tooSlow: Explanation = {
  code: 'slow-expression',
  message: 'This takes too long to be worked out at every step.',
};

export const notACondition = (value: string): Explanation => ({
  code: 'not-a-condition',
  message: `Only a condition can be sought, and this gives ${value}.`,
  hint: 'Compare it with something, as in `balance < 0`.',
});

export const changesTheRun: Explanation = {
  code: 'not-a-condition',
  message: 'This condition changes the run when it is evaluated, so it cannot be tried at every step.',
  hint: 'Use one that only looks at values.',
};

/** A failure that belongs to the whole of an entry. */
export const failing = (explanation: Explanation, { file, text }: { file: string; text: string }): Problem => ({
  kind: 'failed',
  failure: { diagnostic: { ...explanation, severity: 'error', file, span: { from: 0, to: text.length } }, stack: [] },
});
