import { respondsTo, sender } from '../../../engine/calls';
import { defineShape } from '../../../engine/natives';
import type { Outcome, Shape, Value } from '../../../engine/values';
import { expectInteger, expectIntegerIn, expectNumber, wrongArgument } from './arguments';
import { rangeDown, rangeUp } from './collections/sequences';
import { hostValueMethods } from './equality';
import { fail, kinds } from './exceptions';
import { hashNumber } from './hashing';
import { exactNumberText, numberText } from './literals';
import { comparisonPatternMethods } from './patterns';
import { Point } from './points';
import { textOf } from './requests';
import { join } from './size-limit';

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

/** Fails unless both can bound a range, and answers the second. */
export function rangeEnd(first: number, last: Value, selector = '..(_)'): number {
  if (Number.isInteger(first) && Number.isInteger(last)) return last as number;
  expectNumber(last, selector);
  expectInteger(first, selector);
  return expectInteger(last, selector);
}

export const compare = <Ordered extends number | string>(left: Ordered, right: Ordered): number =>
  left < right ? -1 : left > right ? 1 : 0;

export const numberShape: Shape = defineShape<number>('number', {
  ...hostValueMethods,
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
