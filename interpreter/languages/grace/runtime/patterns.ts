import { perform, sender } from '../../../engine/calls';
import { defineClass, type NativeMethods } from '../../../engine/natives';
import { showValue } from '../../../engine/show';
import { Instance, type Outcome, type DebugView, type Task, type Value } from '../../../engine/values';
import { expectBoolean, expectPattern } from './arguments';
import { defaultMethods } from './default-methods';
import { equals } from './requests';

const requestMatches = sender('matches(_)');

export class Pattern extends Instance {
  /** The outcome of `test` is a host boolean. */
  constructor(
    readonly description: string,
    readonly test: (subject: Value) => Outcome,
  ) {
    super();
  }

  override debugView(): DebugView {
    return { kind: 'simple', text: this.description };
  }
}

function* askMatches(pattern: Value, subject: Value): Task {
  return expectBoolean(yield requestMatches(pattern, subject), 'the result of `matches(_)`');
}

/** Requests `matches(_)`. The outcome is a host boolean. */
export function matches(pattern: Value, subject: Value): Outcome {
  if (typeof pattern !== 'object') return pattern === subject;
  return pattern instanceof Pattern ? pattern.test(subject) : perform(askMatches(pattern, subject));
}

/** `decisive` is the verdict of the left pattern that makes asking the right one needless. */
function combination(left: Value, operator: string, right: Value, decisive: boolean): Pattern {
  expectPattern(right, `${operator}(_)`);
  function* test(subject: Value): Task {
    return (yield matches(left, subject)) === decisive ? decisive : yield matches(right, subject);
  }
  return new Pattern(`(${showValue(left)} ${operator} ${showValue(right)})`, (subject) => perform(test(subject)));
}

export const both = (left: Value, right: Value): Pattern => combination(left, '&', right, false);

export const either = (left: Value, right: Value): Pattern => combination(left, '|', right, true);

export function negation(pattern: Value): Pattern {
  function* test(subject: Value): Task {
    return !(yield matches(pattern, subject));
  }
  return new Pattern(`¬${showValue(pattern)}`, (subject) => perform(test(subject)));
}

export const equalTo = (value: Value): Pattern =>
  new Pattern(`==${showValue(value)}`, (subject) => equals(value, subject));

/** All that a pattern has apart from `matches(_)`. */
export const patternMethods: NativeMethods<Value> = {
  '&(_)': both,
  '|(_)': either,
  'prefix¬': negation,
  isType: () => false,
};

/** `>5` and its kin. Each matches only values of the same kind as its bound. */
function comparison<Bound extends number | string>(
  operator: string,
  holds: (subject: Bound, bound: Bound) => boolean,
): (bound: Bound) => Pattern {
  return (bound) =>
    new Pattern(`${operator}${bound}`, (subject) => typeof subject === typeof bound && holds(subject as Bound, bound));
}

export const comparisonPatternMethods: NativeMethods<number | string> = {
  'prefix<': comparison('<', (subject, bound) => subject < bound),
  'prefix≤': comparison('≤', (subject, bound) => subject <= bound),
  'prefix>': comparison('>', (subject, bound) => subject > bound),
  'prefix≥': comparison('≥', (subject, bound) => subject >= bound),
};

defineClass(Pattern, 'pattern', {
  ...defaultMethods,
  ...patternMethods,
  'matches(_)': (self, subject) => self.test(subject),
  asString: (self) => self.description,
});
