// How a native method checks what it is given. `selector` names the method in the message.
import { respondsTo } from '../../../engine/calls';
import { showValue } from '../../../engine/show';
import type { Value } from '../../../engine/values';
import { capitalised, counted } from '../../../source/phrases';
import { arityOf, selectorOf } from '../selectors';
import { described, fail, kinds, shown, type ExceptionKind } from './exceptions';
import { done } from './values';

/** `wanted` has its article: "a number". */
export function wrongArgument(
  value: Value,
  selector: string,
  wanted: string,
  hint?: string,
  kind: ExceptionKind = kinds.TypeError,
): never {
  fail(kind, 'wrong-argument', `\`${selector}\` needs ${wanted}, but was given ${described(value)}`, hint);
}

export function expectNumber(value: Value, selector: string): number {
  if (typeof value === 'number') return value;
  const hint =
    typeof value === 'string' ? 'To read a string of digits as a number, request `asNumber` on it.' : undefined;
  wrongArgument(value, selector, 'a number', hint);
}

export function expectInteger(value: Value, selector: string): number {
  const number = expectNumber(value, selector);
  if (Number.isInteger(number)) return number;
  const hint = Number.isFinite(number) ? '`rounded`, `floor` and `ceiling` each give a whole number.' : undefined;
  wrongArgument(value, selector, 'a whole number', hint, kinds.RequestError);
}

export function expectIntegerIn(value: Value, selector: string, least: number, most = Infinity): number {
  const number = expectInteger(value, selector);
  if (number >= least && number <= most) return number;
  const wanted = most === Infinity ? `a number that is at least ${least}` : `a number from ${least} to ${most}`;
  wrongArgument(value, selector, wanted, undefined, kinds.RequestError);
}

export function expectString(value: Value, selector: string): string {
  if (typeof value === 'string') return value;
  wrongArgument(value, selector, 'a string', 'To turn a value into a string, request `asString` on it.');
}

/** A numeral that is compared with a number was meant to be one, as when it has been read as input. */
export function expectComparable(self: string, value: Value, selector: string): string {
  if (typeof value !== 'number') return expectString(value, selector);
  const hint = `${shown(self)} is a string, not a number. Request \`asNumber\` on it, or write a numeral without quotes.`;
  wrongArgument(value, selector, 'a string', hint);
}

export function expectPattern(value: Value, selector: string): Value {
  if (respondsTo(value, 'matches(_)')) return value;
  wrongArgument(value, selector, 'a pattern or a type');
}

function booleanHint(value: Value): string {
  if (value === done)
    return '`done` is what a method answers when it ends in an assignment, a `print` or an `if` with no `else`. End that method with `true` or `false` on every path.';
  if (/^\(+(true|false) [&|] /.test(showValue(value)))
    return 'A single `&` or `|` combines patterns. For "and" and "or", write `&&` and `||`.';
  return 'No other value counts as true or false in Grace. Write a test, such as `n ≠ 0` or `names.isEmpty`.';
}

/** `role` says where the value came from: "the condition of `if`". */
export function expectBoolean(value: Value, role: string): boolean {
  if (typeof value === 'boolean') return value;
  fail(
    kinds.TypeError,
    'not-a-boolean',
    `${role} must be \`true\` or \`false\`, but it is ${described(value)}`,
    booleanHint(value),
  );
}

/** For `expectBoolean`, about the block of `find` or one of its kin. */
export const searchRole = (name: string): string => `the result of the \`${name}\` block`;

export const applySelector = (arity: number): string => selectorOf([{ name: 'apply', arity }]);

/** How many parameters a block has, or undefined for a value that cannot be applied. */
export function blockArity(value: Value): number | undefined {
  if (typeof value !== 'object') return undefined;
  const selector = [...value.shape.features.keys()].find((each) => /^apply(\([_,]+\))?$/.test(each));
  return selector !== undefined && respondsTo(value, selector) ? arityOf(selector) : undefined;
}

export function sampleBlock(arity: number): string {
  const parameters = arity === 1 ? ['each'] : Array.from({ length: arity }, (_, index) => `x${index + 1}`);
  return arity === 0 ? '`{ … }`' : `\`{ ${parameters.join(', ')} → … }\``;
}

const commonApplySelectors = [0, 1, 2].map(applySelector);

/** `role` says what the block is for: "the body of `for`". */
export function requireBlock(value: Value, arity: number, role: string): Value {
  if (respondsTo(value, commonApplySelectors[arity] ?? applySelector(arity))) return value;
  const actual = blockArity(value);
  const hint = `${capitalised(role)} is written like this: ${sampleBlock(arity)}.`;
  if (actual === undefined) {
    fail(kinds.TypeError, 'not-a-block', `${role} must be a block, but it is ${described(value)}`, hint);
  }
  const message = `${role} must be a block with ${counted(arity, 'parameter')}, but this block has ${actual}`;
  fail(kinds.RequestError, 'block-parameter-count', message, hint);
}

export const expectBlock = (value: Value, arity: number, selector: string): Value =>
  requireBlock(value, arity, `the argument of \`${selector}\``);
