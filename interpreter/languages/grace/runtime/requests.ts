// The requests that native methods make most. Each answers an outcome, to be yielded or returned at once.
import { missing, perform, sender } from '../../../engine/calls';
import { publicKey } from '../../../engine/mangle';
import type { MethodTable, Outcome, Task, Value } from '../../../engine/values';
import { applySelector, expectBoolean } from './arguments';
import { fail, kinds } from './exceptions';
import { numberText } from './literals';
import { described, shown } from './phrases';

export const [APPLY_0, APPLY_1, APPLY_2] = [0, 1, 2].map((arity) => publicKey(applySelector(arity)));
const [absent0, absent1, absent2] = [0, 1, 2].map((arity) => missing(applySelector(arity)));

// These are written out, not made by `sender`, so that the host learns what each of them usually meets.
export const apply0 = (block: Value): Outcome => ((block as unknown as MethodTable)[APPLY_0] ?? absent0)(block);

export const apply1 = (block: Value, first: Value): Outcome =>
  ((block as unknown as MethodTable)[APPLY_1] ?? absent1)(block, first);

export const apply2 = (block: Value, first: Value, second: Value): Outcome =>
  ((block as unknown as MethodTable)[APPLY_2] ?? absent2)(block, first, second);

const requestEquals = sender('==(_)');
const requestHash = sender('hash');
const requestAsString = sender('asString');
const requestAsDebugString = sender('asDebugString');

function* askEquals(left: Value, right: Value): Task {
  return expectBoolean(yield requestEquals(left, right), 'the result of `==(_)`');
}

/** The outcome is a host boolean. */
export const equals = (left: Value, right: Value): Outcome =>
  typeof left === 'object' ? perform(askEquals(left, right)) : left === right;

function wrongResult(receiver: Value, selector: string, wanted: string, result: Value): never {
  fail(
    kinds.TypeError,
    'wrong-result',
    `the method \`${selector}\` of ${shown(receiver)} must answer ${wanted}, but it answered ${described(result)}`,
    `A method answers the value of its last line, so end \`${selector}\` with ${wanted}.`,
  );
}

export function* hashOf(value: Value): Task<number> {
  const hash = yield requestHash(value);
  return typeof hash === 'number' ? hash : wrongResult(value, 'hash', 'a number', hash);
}

function* askText(value: Value, debugging: boolean): Task {
  const text = yield debugging ? requestAsDebugString(value) : requestAsString(value);
  if (typeof text === 'string') return text;
  wrongResult(value, debugging ? 'asDebugString' : 'asString', 'a string', text);
}

/** Requests `asString`. The outcome is a host string. */
export function textOf(value: Value): Outcome {
  if (typeof value === 'string') return value;
  return typeof value === 'number' ? numberText(value) : perform(askText(value, false));
}

/** Requests `asDebugString`. The outcome is a host string. */
export const debugTextOf = (value: Value): Outcome => perform(askText(value, true));
