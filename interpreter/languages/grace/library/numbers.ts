// The methods of points, numbers and booleans.
import { perform, respondsTo, sender } from '../../../engine/calls';
import { defineClass, defineShape } from '../../../engine/natives';
import { Instance, type DebugView, type Outcome, type Shape, type Task, type Value } from '../../../engine/values';
import { expectInteger, expectIntegerIn, expectNumber, wrongArgument } from '../runtime/arguments';
import { rangeDown, rangeUp } from '../runtime/collections';
import { fail, join, kinds } from '../runtime/exceptions';
import { comparisonPatternMethods, equalityMethods, primitiveMethods } from '../runtime/objects';
import { apply0, combineHashes, condition, EMPTY_HASH, hashNumber, textOf } from '../runtime/protocol';
import { done, exactNumberText, numberText } from '../runtime/values';

class Point extends Instance {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {
    super();
  }

  get length(): number {
    return Math.sqrt(this.x * this.x + this.y * this.y);
  }

  override debugView(): DebugView {
    return { kind: 'simple', text: pointText(this) };
  }
}

const pointText = ({ x, y }: Point): string => `(${numberText(x)}@${numberText(y)})`;

const requestX = sender('x');
const requestY = sender('y');

/** A method whose argument is a point, or any object with an `x` and a `y`. */
function withPoint(
  selector: string,
  compute: (self: Point, other: Point) => Value,
): Record<string, (self: Point, other: Value) => Outcome> {
  function* ask(self: Point, other: Value): Task {
    if (!respondsTo(other, 'x') || !respondsTo(other, 'y')) wrongArgument(other, selector, 'a point, such as `3 @ 4`');
    const x = expectNumber(yield requestX(other), selector);
    return compute(self, new Point(x, expectNumber(yield requestY(other), selector)));
  }
  return { [selector]: (self, other) => (other instanceof Point ? compute(self, other) : perform(ask(self, other))) };
}

const scaled = ({ x, y }: Point, factor: number): Point => new Point(x * factor, y * factor);
const divided = ({ x, y }: Point, divisor: number): Point => new Point(x / divisor, y / divisor);
const difference = (self: Point, other: Point): Point => new Point(self.x - other.x, self.y - other.y);
const dot = (self: Point, other: Point): number => self.x * other.x + self.y * other.y;

defineClass(Point, 'point', {
  ...equalityMethods,
  ...withPoint('+(_)', (self, other) => new Point(self.x + other.x, self.y + other.y)),
  ...withPoint('-(_)', difference),
  ...withPoint('distanceTo(_)', (self, other) => difference(self, other).length),
  ...withPoint('dot(_)', dot),
  ...withPoint('⋅(_)', dot),
  x: (self) => self.x,
  y: (self) => self.y,
  '*(_)': (self, factor) => scaled(self, expectNumber(factor, '*(_)')),
  'reverseTimesNumber(_)': (self, factor) => scaled(self, expectNumber(factor, '*(_)')),
  '/(_)': (self, divisor) => divided(self, expectNumber(divisor, '/(_)')),
  'prefix-': (self) => scaled(self, -1),
  length: (self) => self.length,
  norm: (self) => divided(self, self.length),
  '==(_)': (self, other) => other instanceof Point && self.x === other.x && self.y === other.y,
  hash: (self) => [self.x, self.y].map(hashNumber).reduce(combineHashes, EMPTY_HASH),
  asString: pointText,
  asDebugString: (self) => `(${exactNumberText(self.x)}@${exactNumberText(self.y)})`,
});

const MOST_DECIMALS = 20;

/** Never negative, so that `a == (b * (a ÷ b)) + (a % b)` with `0 ≤ a % b < b.abs`. */
function remainder(dividend: number, divisor: number): number {
  const rest = dividend % divisor;
  return rest < 0 ? rest + Math.abs(divisor) : rest;
}

function quotient(dividend: number, divisor: number): number {
  const rest = remainder(dividend, divisor);
  // Division can round up to a whole number, as in `1 / 0.1`, which would not agree with the remainder.
  if (Number.isFinite(rest)) return Math.round((dividend - rest) / divisor);
  return divisor < 0 ? Math.ceil(dividend / divisor) : Math.floor(dividend / divisor);
}

/** Lets an argument that is not a number do the arithmetic, as a point does in `2 * (3 @ 4)`. */
function reversal(selector: string, reverse: string): (self: number, other: Value) => Outcome {
  const request = sender(reverse);
  return (self, other) => {
    if (respondsTo(other, reverse)) return request(other, self);
    if (selector !== '+(_)' || typeof other !== 'string') return expectNumber(other, selector);
    const hint = 'To join them as text, use `++`. To add them, first request `asNumber` on the string.';
    wrongArgument(other, selector, 'a number', hint);
  };
}

const reversePlus = reversal('+(_)', 'reversePlusNumber(_)');
const reverseMinus = reversal('-(_)', 'reverseMinusNumber(_)');
const reverseTimes = reversal('*(_)', 'reverseTimesNumber(_)');
const reverseDivide = reversal('/(_)', 'reverseDivideNumber(_)');

/** Fails unless both can bound a range, and returns the second. */
export function rangeEnd(first: number, last: Value, selector = '..(_)'): number {
  if (Number.isInteger(first) && Number.isInteger(last)) return last as number;
  expectNumber(last, selector);
  expectInteger(first, selector);
  return expectInteger(last, selector);
}

const compare = (left: number, right: number): number => (left < right ? -1 : left > right ? 1 : 0);

export const numberShape: Shape = defineShape<number>('number', {
  ...primitiveMethods,
  ...comparisonPatternMethods,
  '+(_)': (self, other) => (typeof other === 'number' ? self + other : reversePlus(self, other)),
  '-(_)': (self, other) => (typeof other === 'number' ? self - other : reverseMinus(self, other)),
  '*(_)': (self, other) => (typeof other === 'number' ? self * other : reverseTimes(self, other)),
  '/(_)': (self, other) => (typeof other === 'number' ? self / other : reverseDivide(self, other)),
  '%(_)': (self, other) => remainder(self, expectNumber(other, '%(_)')),
  '÷(_)': (self, other) => quotient(self, expectNumber(other, '÷(_)')),
  '^(_)': (self, other) => self ** expectNumber(other, '^(_)'),
  'prefix-': (self) => -self,
  '<(_)': (self, other) => self < expectNumber(other, '<(_)'),
  '≤(_)': (self, other) => self <= expectNumber(other, '≤(_)'),
  '>(_)': (self, other) => self > expectNumber(other, '>(_)'),
  '≥(_)': (self, other) => self >= expectNumber(other, '≥(_)'),
  'compare(_)': (self, other) => compare(self, expectNumber(other, 'compare(_)')),
  'min(_)': (self, other) => Math.min(self, expectNumber(other, 'min(_)')),
  'max(_)': (self, other) => Math.max(self, expectNumber(other, 'max(_)')),
  '..(_)': (self, last) => rangeUp(self, rangeEnd(self, last)),
  'downTo(_)': (self, last) => rangeDown(self, rangeEnd(self, last, 'downTo(_)')),
  '@(_)': (self, other) => new Point(self, expectNumber(other, '@(_)')),
  *'++(_)'(self, other) {
    return join(numberText(self), (yield textOf(other)) as string);
  },
  hash(self) {
    if (!Number.isNaN(self)) return hashNumber(self);
    fail(kinds.RequestError, 'no-hash', '`NaN` has no `hash`, because it is not equal even to itself');
  },
  asString: numberText,
  asDebugString: exactNumberText,
  'asStringDecimals(_)': (self, digits) =>
    self.toFixed(expectIntegerIn(digits, 'asStringDecimals(_)', 0, MOST_DECIMALS)).replace('Infinity', 'infinity'),
  'inBase(_)': (self, radix) => self.toString(expectIntegerIn(radix, 'inBase(_)', 2, 36)),
  isInteger: Number.isInteger,
  isNaN: Number.isNaN,
  isEven: (self) => self % 2 === 0,
  isOdd: (self) => Math.abs(self % 2) === 1,
  truncated: Math.trunc,
  rounded: Math.round,
  floor: Math.floor,
  ceiling: Math.ceil,
  abs: Math.abs,
  sgn: Math.sign,
  sqrt: Math.sqrt,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  exp: Math.exp,
  ln: Math.log,
  lg: Math.log2,
  log10: Math.log10,
});

export const booleanShape: Shape = defineShape<boolean>('boolean', {
  ...primitiveMethods,
  not: (self) => !self,
  'prefix!': (self) => !self,
  '&&(_)': (self, other) => self && condition(other, 'the right side of `&&`'),
  '||(_)': (self, other) => self || condition(other, 'the right side of `||`'),
  'ifTrue(_)': (self, action) => (self ? apply0(action) : done),
  'ifFalse(_)': (self, action) => (self ? done : apply0(action)),
  'ifTrue(_)ifFalse(_)': (self, onTrue, onFalse) => apply0(self ? onTrue : onFalse),
  'ifFalse(_)ifTrue(_)': (self, onFalse, onTrue) => apply0(self ? onTrue : onFalse),
  hash: (self) => Number(self),
  asString: (self) => String(self),
});
