// The requests that native methods make most. Each returns an outcome, to be yielded or returned at once.
import { checkingSender, missing, perform, raise, respondsTo } from '../../../engine/calls';
import type { KeyRules } from '../../../engine/hash-table';
import { interned, publicKey } from '../../../engine/keys';
import type { Method, MethodTable, Outcome, Task, Value } from '../../../engine/values';
import { applySelector, expectBoolean } from './arguments';
import { checkSize, blaming, described, failure, kinds, shown } from './exceptions';
import { numberText } from './values';

export const [APPLY_0, APPLY_1, APPLY_2] = [0, 1, 2].map((arity) => interned(publicKey(applySelector(arity))));
const [absent0, absent1, absent2] = [0, 1, 2].map((arity) => missing(applySelector(arity)));

// These are written out, not made by `sender`, so that JavaScript's optimiser keeps separate type feedback for each.
export const apply0 = (block: Value): Outcome => ((block as unknown as MethodTable)[APPLY_0] ?? absent0)(block);

export const apply1 = (block: Value, first: Value): Outcome =>
  ((block as unknown as MethodTable)[APPLY_1] ?? absent1)(block, first);

export const apply2 = (block: Value, first: Value, second: Value): Outcome =>
  ((block as unknown as MethodTable)[APPLY_2] ?? absent2)(block, first, second);

const requestEquals = checkingSender('==(_)', (result) => expectBoolean(result, 'the result of `==(_)`'));

/** The outcome is a JavaScript boolean. */
export const equals = (left: Value, right: Value): Outcome =>
  typeof left === 'object' ? requestEquals(left, right) : left === right;

function wrongResult(receiver: Value, selector: string, wanted: string, result: Value): never {
  const packet = failure(
    kinds.TypeError,
    'wrong-result',
    `the method \`${selector}\` of ${shown(receiver)} must answer ${wanted}, but it answered ${described(result)}`,
    `A method answers the value of its last line, so end \`${selector}\` with ${wanted}.`,
  );
  raise(blaming(receiver, packet));
}

const senderExpecting = (selector: string, type: 'number' | 'string'): Method =>
  checkingSender(selector, (result, receiver) =>
    typeof result === type ? result : wrongResult(receiver, selector, `a ${type}`, result),
  );

const requestHash = senderExpecting('hash', 'number');
const requestAsString = senderExpecting('asString', 'string');
const requestAsDebugString = senderExpecting('asDebugString', 'string');

export function* hashOf(value: Value): Task<number> {
  return (yield requestHash(value)) as number;
}

/** Requests `asString`. The outcome is a JavaScript string. */
export function textOf(value: Value): Outcome {
  if (typeof value === 'string') return value;
  return typeof value === 'number' ? numberText(value) : requestAsString(value);
}

/** Requests `asDebugString`. The outcome is a JavaScript string. */
export const debugTextOf = (value: Value): Outcome => requestAsDebugString(value);

/** One step of FNV-1a, on a whole word. The order of the parts matters. */
export const combineHashes = (hash: number, part: number): number => Math.imul(hash ^ part, 0x01000193) >>> 0;

export const EMPTY_HASH = 0x811c9dc5;

export function hashString(text: string): number {
  let hash = EMPTY_HASH;
  for (let index = 0; index < text.length; index++) hash = combineHashes(hash, text.charCodeAt(index));
  return hash;
}

export const hashNumber = (number: number): number =>
  (number | 0) === number ? number >>> 0 : hashString(String(number));

/** The noun names the table's owner when it grows too large. */
export const keysOf = (noun: string): KeyRules => ({
  hashOf: requestHash,
  equals,
  checkSize: (size) => checkSize(size, noun),
});

function* evaluate(block: Value, role: string): Task {
  return expectBoolean(yield apply0(block), role);
}

/** The truth of a boolean, or of a block that answers one. The outcome is a JavaScript boolean. */
export function condition(value: Value, role: string): Outcome {
  if (typeof value === 'boolean') return value;
  return respondsTo(value, 'apply') ? perform(evaluate(value, role)) : expectBoolean(value, role);
}
