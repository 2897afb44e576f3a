import { perform, respondsTo, sender } from '../../../engine/calls';
import { defineClass } from '../../../engine/natives';
import { Instance, type Outcome, type DebugView, type Task, type Value } from '../../../engine/values';
import { expectNumber, wrongArgument } from './arguments';
import { equalityMethods } from './equality';
import { combineHashes, EMPTY_HASH, hashNumber } from './hashing';
import { exactNumberText, numberText } from './literals';

export class Point extends Instance {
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
