// The methods that many kinds of object share: the defaults, those of patterns, and those of equality.
import { perform, respondsTo, sender, shapeOf } from '../../../engine/calls';
import { insideKey } from '../../../engine/keys';
import { defineClass, defineShape, identityHash, type NativeMethods } from '../../../engine/natives';
import { showValue } from '../../../engine/show';
import { Instance, type DebugView, type Outcome, type Shape, type Task, type Value } from '../../../engine/values';
import { withArticle } from '../../../source/phrases';
import { expectBoolean, expectPattern } from './arguments';
import { join } from './exceptions';
import { combineHashes, debugTextOf, EMPTY_HASH, equals, hashOf, textOf } from './protocol';
import { Binding } from './values';

/** The public methods of every object. Spread them into a native class's own. */
export const defaultMethods: NativeMethods<Value> = {
  asString(self) {
    const { kind, name } = shapeOf(self);
    return kind === 'module' ? `the "${name}" module` : withArticle(name);
  },
  asDebugString: textOf,
};

const requestHashcode = sender('hashcode');

/** Only an object or a block of 2016 has these among its members. Its program may well call the hash `hashcode`. */
export const identityMethods: NativeMethods<Instance> = {
  '==(_)': (self, other) => self === other,
  *'≠(_)'(self, other) {
    return !(yield equals(self, other));
  },
  '::(_)': (self, value) => new Binding(self, value),
  hash: (self) => (respondsTo(self, 'hashcode') ? requestHashcode(self) : identityHash(self)),
};

export const base: Shape = defineShape<Instance>(
  'object',
  { ...defaultMethods, ...identityMethods, 'isMe(_)': (self, other) => self === other, myIdentityHash: identityHash },
  { confidential: ['isMe(_)', 'myIdentityHash'] },
);

const requestMatches = sender('matches(_)');

class Pattern extends Instance {
  /** The outcome of `test` is a JavaScript boolean. */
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

/** Requests `matches(_)`. The outcome is a JavaScript boolean. */
export function matches(pattern: Value, subject: Value): Outcome {
  if (typeof pattern !== 'object') return pattern === subject;
  return pattern instanceof Pattern ? pattern.test(subject) : perform(askMatches(pattern, subject));
}

/** If the left pattern's result is `decisive`, the right pattern is not asked. */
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

/** All that an object with equality has apart from `==(_)` and `hash`, with the default methods. */
export const equalityMethods: NativeMethods<Value> = {
  ...defaultMethods,
  *'≠(_)'(self, other) {
    return !(yield equals(self, other));
  },
  '::(_)': (self, value) => new Binding(self, value),
  'prefix==': equalTo,
  'prefix≠': (self) => negation(equalTo(self)),
};

/** What numbers, strings and booleans share: JavaScript compares them, and each is a pattern that matches itself. */
export const primitiveMethods: NativeMethods<number | string | boolean> = {
  ...equalityMethods,
  ...patternMethods,
  '==(_)': (self, other) => self === other,
  '≠(_)': (self, other) => self !== other,
  'matches(_)': (self, subject) => self === subject,
};

function* bindingText({ key, value }: Binding, text: (value: Value) => Outcome): Task {
  return join(`${(yield text(key)) as string}::`, (yield text(value)) as string);
}

const BUILT_IN_BINDING = insideKey('builtInBinding');

defineClass(Binding, 'binding', {
  ...equalityMethods,
  key: (self) => self.key,
  value: (self) => self.value,
  *'==(_)'(self, given) {
    // The inheritable binding of 2016 holds a built-in one.
    const other = yield shapeOf(given).table[BUILT_IN_BINDING]?.(given) ?? given;
    return other instanceof Binding && (yield equals(self.key, other.key)) && (yield equals(self.value, other.value));
  },
  *hash(self) {
    return [yield* hashOf(self.key), yield* hashOf(self.value)].reduce(combineHashes, EMPTY_HASH);
  },
  *asString(self) {
    return yield* bindingText(self, textOf);
  },
  *asDebugString(self) {
    return yield* bindingText(self, debugTextOf);
  },
});
