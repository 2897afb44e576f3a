// The methods that many kinds of object share: the defaults, those of patterns, and those of equality.
import { checkingSender, perform, respondsTo, sender, shapeOf } from '../../../engine/calls';
import { insideKey } from '../../../engine/keys';
import { defineClass, defineShape, identityHash, type NativeMethods } from '../../../engine/natives';
import { showValue } from '../../../engine/show';
import { state } from '../../../engine/state';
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

const requestMatches = checkingSender('matches(_)', (result) => expectBoolean(result, 'the result of `matches(_)`'));

// Describing a pattern describes its parts first, and so must not be left undone for too many levels.
const MOST_LEVELS_UNDESCRIBED = 50;

/** A case makes its pattern each time that it is tried, so the description is left until it is wanted. */
class Pattern extends Instance {
  private text: string | undefined;

  /** The outcome of `test` is a JavaScript boolean. */
  constructor(
    private readonly describe: () => string,
    readonly test: (subject: Value) => Outcome,
    readonly level = 1,
  ) {
    super();
    if (level % MOST_LEVELS_UNDESCRIBED === 0) this.text = describe();
  }

  get description(): string {
    return (this.text ??= this.describe());
  }

  override debugView(): DebugView {
    return { kind: 'simple', text: this.description };
  }
}

const levelOf = (pattern: Value): number => (pattern instanceof Pattern ? pattern.level : 0);

/** Requests `matches(_)`. The outcome is a JavaScript boolean. */
export function matches(pattern: Value, subject: Value): Outcome {
  if (typeof pattern !== 'object') return pattern === subject;
  return pattern instanceof Pattern ? pattern.test(subject) : requestMatches(pattern, subject);
}

/** If the left pattern's result is `decisive`, the right pattern is not asked. */
function* matchesInTurn(left: Value, right: Value, decisive: boolean, subject: Value): Task {
  return (yield matches(left, subject)) === decisive ? decisive : yield matches(right, subject);
}

function combination(left: Value, operator: '&' | '|', right: Value): Pattern {
  if (typeof right === 'object') expectPattern(right, `${operator}(_)`);
  const decisive = operator === '|';
  return new Pattern(
    () => `(${showValue(left)} ${operator} ${showValue(right)})`,
    (subject) => {
      if (state.suspending) return perform(matchesInTurn(left, right, decisive, subject));
      return matches(left, subject) === decisive ? decisive : matches(right, subject);
    },
    Math.max(levelOf(left), levelOf(right)) + 1,
  );
}

export const both = (left: Value, right: Value): Pattern => combination(left, '&', right);

export const either = (left: Value, right: Value): Pattern => combination(left, '|', right);

function* failsToMatch(pattern: Value, subject: Value): Task {
  return !(yield matches(pattern, subject));
}

export const negation = (pattern: Value): Pattern =>
  new Pattern(
    () => `¬${showValue(pattern)}`,
    (subject) => perform(failsToMatch(pattern, subject)),
    levelOf(pattern) + 1,
  );

export const equalTo = (value: Value): Pattern =>
  new Pattern(
    () => `==${showValue(value)}`,
    (subject) => equals(value, subject),
  );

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
    new Pattern(
      () => `${operator}${bound}`,
      (subject) => typeof subject === typeof bound && holds(subject as Bound, bound),
    );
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
