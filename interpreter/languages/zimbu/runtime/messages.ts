// The failures that the engine and lowered code detect, in words.
import { abridgedMessage, withKindName } from '../../../engine/messages';
import type { Explanation } from '../../../engine/runtime';
import type { Value } from '../../../engine/values';
import { MAX_CALL_DEPTH } from '../../../source/limits';
import { counted } from '../../../source/phrases';
import { badValue, Exception, fail, failure, messageOf } from './exceptions';
import { classOf } from './values';

export function explain(exception: Value): Explanation {
  const name = classOf(exception)?.fullName;
  const explanation = exception instanceof Exception ? exception.explanation : undefined;
  if (explanation) return withKindName(`${name}`, explanation);
  const message = messageOf(exception);
  return {
    code: 'uncaught-exception',
    message: typeof message === 'string' ? `${name}: ${abridgedMessage(message)}` : `${name} was thrown`,
    hint: `Nothing caught it. To handle it, put the code in a \`TRY\` with \`CATCH ${name} e\`.`,
  };
}

export const noMain = (): never =>
  fail('Init', {
    code: 'no-main',
    message: 'this file has no `FUNC Main() int`',
    hint: 'A program starts at `Main`. If this file is meant to be imported, run the file that imports it.',
  });

export const initFailed = (name: string): never =>
  fail('Init', { code: 'init-failed', message: `\`${name}\` returned \`FAIL\`, so the program does not start` });

export const ranOffTheEnd = (name: string): never =>
  badValue(`no \`CASE\` matched, so \`${name}\` has nothing to return`, 'Give its `SWITCH` a `DEFAULT`.');

export function outOfRange(index: number, size: number, noun: 'string' | 'list'): never {
  return fail('OutOfRange', {
    code: 'out-of-range',
    message: `there is no index ${index} in a ${noun} of ${counted(size, noun === 'list' ? 'item' : 'character')}`,
    hint:
      (size > 0 ? `The indexes go from 0 to ${size - 1}. ` : '') +
      (noun === 'list' ? 'To make a list longer, use `add`.' : ''),
  });
}

export const overflow = (): never =>
  fail('Overflow', {
    code: 'overflow',
    message: 'the result is too large for an `int`',
    hint: "An int goes up to 9'007'199'254'740'992. A float goes much further, but is not exact.",
  });

export const divideByZero = (): never =>
  fail('DivideByZero', { code: 'divide-by-zero', message: 'this divides by zero', hint: 'Test the divisor first.' });

export const tooDeep = (routine: string): Value =>
  failure('StackOverflow', {
    code: 'too-deep',
    message: `\`${routine}\` is more than ${MAX_CALL_DEPTH.toLocaleString('en')} calls deep`,
    hint: 'A recursion needs a case that returns without calling again, and each call must get closer to it.',
  });
