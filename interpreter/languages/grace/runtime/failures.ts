// The failures that the engine and lowered code detect, in words.
import { shapeOf } from '../../../engine/calls';
import type { Explanation } from '../../../engine/runtime';
import type { Value } from '../../../engine/values';
import { MAX_CALL_DEPTH } from '../../../source/limits';
import { abridged } from '../../../source/phrases';
import { ExceptionPacket, fail, failure, kinds } from './exceptions';
import { described, shown } from './phrases';

// A program chooses its own messages, and one of millions of characters would swamp the page.
const LONGEST_MESSAGE = 2000;

export function explain(exception: Value): Explanation {
  if (!(exception instanceof ExceptionPacket)) {
    return { code: 'uncaught-exception', message: `${shown(exception)} was raised, and nothing caught it` };
  }
  const { kind, message, explanation } = exception;
  if (explanation) return { ...explanation, message: `${kind.name}: ${explanation.message}` };
  return {
    code: 'uncaught-exception',
    message: `${kind.name}: ${abridged(message, LONGEST_MESSAGE)}`,
    hint: 'This exception was raised, and no `try { … } catch { … }` around it caught it.',
  };
}

export const uninitialised = (name: string): ExceptionPacket =>
  failure(
    kinds.UninitializedVariable,
    'uninitialised-variable',
    `\`${name}\` is used before it has been given a value`,
    `Declarations run in order, from the top. Give \`${name}\` its value before this line runs.`,
  );

export const tooDeep = (routine: string): ExceptionPacket =>
  failure(
    kinds.ResourceException,
    'endless-recursion',
    `\`${routine}\` keeps requesting itself: the recursion went ${MAX_CALL_DEPTH.toLocaleString('en')} requests deep`,
    'A recursive method needs a case that answers without recursing, and each request must come closer to that case.',
  );

export const outOfMemory = ({ code, message, hint }: Explanation): ExceptionPacket =>
  failure(kinds.ResourceException, code, message, hint);

export const returnedTwice = (routine: string): ExceptionPacket =>
  failure(
    kinds.ProgrammingError,
    'returned-twice',
    `this \`return\` would leave \`${routine}\`, but that method has already returned`,
    'A `return` in a block leaves the method that the block is written in. A block answers its last line without one.',
  );

export const unfinishedCode = (what: string): ExceptionPacket =>
  failure(
    kinds.ProgrammingError,
    'unfinished-code',
    `${what} is unfinished: it has an ellipsis, \`...\`, where something is still to be written`,
  );

export function failMatch(subject: Value, count: number): never {
  if (count === 0) {
    const hint = 'Add a `case` for it, or end the `match` with `else { … }`.';
    fail(kinds.MatchError, 'no-case-matched', `no case matches ${described(subject)}`, hint);
  }
  fail(
    kinds.MatchError,
    'several-cases-matched',
    `${count} cases match ${described(subject)}, and only one may`,
    'Grace tries every case, not just the first that fits. Make the patterns exclusive, and use `else` for the rest.',
  );
}

export function unimplemented(self: Value, selector: string, marker: string): never {
  const { name } = shapeOf(self);
  fail(
    kinds.UnimplementedMethod,
    'unimplemented-method',
    `the method \`${selector}\` is ${marker}, and \`${name}\` does not supply it`,
    `Write \`${selector}\` with a body, in the object that inherits it or uses its trait.`,
  );
}

export function parentOverridden(name: string): never {
  fail(
    kinds.ProgrammingError,
    'parent-overridden',
    `\`${name}\` is reused as a parent here, but an heir has overridden it`,
    'A parent must be known before the program runs. Give the overriding method another name.',
  );
}
