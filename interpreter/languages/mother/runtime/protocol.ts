// What every value can be asked: its text, its truth, whether it equals another, and how it is ordered.
import { perform, respondsTo, sender } from '../../../engine/calls';
import type { KeyRules } from '../../../engine/hash-table';
import type { Outcome, Task, Value } from '../../../engine/values';
import { checkSize, described, fail, join } from './exceptions';
import { toComparable, toDouble } from './integers';
import { Container, isA, isNumeric, NULL, typeOf, type Numeric } from './types';

const requestText = sender('toString/0');
const requestEquals = sender('equals/1');
const requestHash = sender('hashCode/0');
const requestOrder = sender('compareTo/1');

function wrongResult(receiver: Value, method: string, wanted: string, result: Value): never {
  const message = `\`${method}\` of \`${typeOf(receiver).name}\` must return ${wanted}, not ${described(result)}`;
  fail(
    'ClassCastException',
    'wrong-type',
    message,
    'Without `return`, a method gives the value of its last statement.',
  );
}

export function* text(value: Value): Task<string> {
  if (typeof value !== 'object') return String(value);
  const result = yield requestText(value);
  return typeof result === 'string' ? result : wrongResult(value, 'toString', 'a string', result);
}

/** The outcome is a JavaScript string. */
export const textOf = (value: Value): Outcome => (typeof value === 'object' ? perform(text(value)) : String(value));

export function* joinedText(values: Iterable<Value>, separator: string): Task<string> {
  let whole = '';
  let gap = '';
  for (const value of values) {
    whole = join(whole, gap + (yield* text(value)));
    gap = separator;
  }
  return whole;
}

/** As in Groovy, null, zero and whatever is empty are false. */
export const isTrue = (value: Value): boolean =>
  typeof value === 'object' ? value !== NULL && !(value instanceof Container && value.size === 0) : Boolean(value);

function* askEquals(left: Value, right: Value): Task {
  return isTrue(yield requestEquals(left, right));
}

/** The outcome is a JavaScript boolean. */
export function equals(left: Value, right: Value): Outcome {
  if (left === right) return true;
  if (isNumeric(left)) return isNumeric(right) && compareNumbers(left, right) === 0;
  if (typeof left !== 'object' || left === NULL || right === NULL) return false;
  // As in Java, `equals(Point other)` is not asked about something that is no `Point`.
  const own = typeOf(left).methods.get('equals');
  const isAsked = own?.some(({ parameters }) => parameters.length !== 1 || isA(right, parameters[0])) ?? true;
  return isAsked && perform(askEquals(left, right));
}

export function hashOfText(written: string): number {
  let hash = 0;
  for (let index = 0; index < written.length; index++) hash = (Math.imul(hash, 31) + written.charCodeAt(index)) | 0;
  return hash;
}

export function* hashOf(value: Value): Task<number> {
  const hash = yield requestHash(value);
  return isNumeric(hash) ? toDouble(hash) : wrongResult(value, 'hashCode', 'a number', hash);
}

export const keysOf = (noun: string): KeyRules => ({
  hashOf: (key) => perform(hashOf(key)),
  equals,
  checkSize: (size) => checkSize(size, noun),
});

function* askOrder(left: Value, right: Value): Task {
  const order = yield requestOrder(left, right);
  return isNumeric(order) ? toDouble(order) : wrongResult(left, 'compareTo', 'a number', order);
}

function compareNumbers(left: Numeric, right: Numeric): number {
  const first = toComparable(left);
  const second = toComparable(right);
  return first < second ? -1 : first > second ? 1 : first >= second ? 0 : NaN;
}

function comparisonHint(left: Value, isNull: boolean): string | undefined {
  if (typeof left === 'boolean') return 'Comparisons do not chain: write `a < b && b < c`.';
  if (isNull) return undefined;
  if (typeof left === 'object' && !isNumeric(left))
    return 'Objects have an order if their class has a method `compareTo`.';
  return 'To read a number from a string, call `toInteger()` or `toDouble()` on it.';
}

/** The outcome is a negative number, zero or a positive one, or NaN where there is no order. */
export function compare(left: Value, right: Value): Outcome {
  if (typeof left === typeof right && typeof left !== 'object')
    return left === right ? 0 : left < right ? -1 : left > right ? 1 : NaN;
  if (isNumeric(left) && isNumeric(right)) return compareNumbers(left, right);
  if (typeof left === 'object' && !isNumeric(left) && right !== NULL && respondsTo(left, 'compareTo/1'))
    return perform(askOrder(left, right));
  const isNull = left === NULL || right === NULL;
  fail(
    isNull ? 'NullPointerException' : 'ClassCastException',
    'wrong-operands',
    `${described(left)} cannot be compared with ${described(right)}`,
    comparisonHint(left, isNull),
  );
}
