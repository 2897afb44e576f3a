// Writes a call with its arguments, as in `factorial(3)`.
import { abridged } from '../source/phrases';
import type { CallRecord } from './records';
import { showValue } from './show';
import type { Value } from './values';

// Several arguments must fit on one line of a call stack.
const LONGEST_ARGUMENT = 32;

/** Cuts a long value short, but keeps its closing quote or bracket. */
export function showBriefly(value: Value | undefined, most = LONGEST_ARGUMENT): string {
  const whole = showValue(value);
  const short = abridged(whole, most);
  if (short === whole) return whole;
  if (typeof value === 'string') return short + whole.slice(-1);
  const opening = short.search(/[[{]/);
  if (opening < 0) return short;
  // Whole elements or fields read better than part of one.
  const [, kept] = /^([^"[{]*), /.exec(short.slice(opening + 1)) ?? [];
  const start = kept === undefined ? short : `${short.slice(0, opening + 1)}${kept}, …`;
  return start + (short[opening] === '[' ? ']' : '}');
}

/** An argument that was left out, for its default, is undefined. */
const argumentsOf = ({ values }: CallRecord): Value[] => values.slice(1).filter((value) => value !== undefined);

export const describeArguments = (call: CallRecord): string[] => argumentsOf(call).map((value) => showBriefly(value));

/** Whether an argument may have changed since the call began, with no note of how it was. */
export const lacksDescription = (call: CallRecord): boolean =>
  !call.described && argumentsOf(call).some((value) => typeof value === 'object');

export const argumentTexts = (call: CallRecord): readonly string[] => call.described ?? describeArguments(call);

export const callText = (call: CallRecord): string => call.signature?.write(argumentTexts(call)) ?? '';
