import type { NativeMethods } from '../../../engine/natives';
import { world } from '../../../engine/state';
import type { Instance, Task, Value } from '../../../engine/values';
import { aCount, aNumber, aNumeric, aString, aWhole, cast, parseNumber, wrongArgument } from '../runtime/arguments';
import { aClosure } from '../runtime/closures';
import { definePrimitiveType, defineMethods, defineStatics } from '../runtime/defining';
import { fail, shown } from '../runtime/exceptions';
import { fixed } from '../runtime/formats';
import { fromBigInt, isExact, isRounded, toBigInt, toComparable, toDouble, truncated } from '../runtime/integers';
import { calculate } from '../runtime/numbers';
import { objectMethods } from '../runtime/objects';
import { compare, equals, textOf } from '../runtime/protocol';
import { BoxedDouble, isNumeric, isWhole, LargeInteger, NULL, Type, types, type Numeric } from '../runtime/types';

function* counting(
  from: Numeric,
  step: number,
  goesOn: (count: number | bigint) => boolean,
  action: Value,
  method: string,
): Task {
  const closure = aClosure(action, method);
  for (let count = from; goesOn(toComparable(count)); count = calculate(count, step, '+'))
    yield closure.call(closure.arity === 0 ? [] : [count]);
  return NULL;
}

const absolute = (number: Numeric): Numeric =>
  !(number instanceof LargeInteger)
    ? Math.abs(toDouble(number))
    : toDouble(number) < 0
      ? fromBigInt(-number.value)
      : number;

function rounded(number: Numeric): Numeric {
  if (number instanceof LargeInteger) return number;
  const plain = toDouble(number);
  return Number.isFinite(plain) && !isRounded(plain) ? truncated(Math.round(plain)) : plain;
}

function floorMod(dividend: Numeric, divisor: Numeric): Numeric {
  const remainder = calculate(dividend, divisor, '%');
  const hasWrongSign = toDouble(remainder) * toDouble(divisor) < 0;
  return hasWrongSign ? calculate(remainder, divisor, '+') : remainder;
}

function floorDiv(dividend: Numeric, divisor: Numeric): Numeric {
  if (!isExact(dividend) || !isExact(divisor)) return Math.floor(toDouble(calculate(dividend, divisor, '/')));
  const multiple = toBigInt(dividend) - toBigInt(floorMod(dividend, divisor));
  return fromBigInt(multiple / toBigInt(divisor));
}

function extreme(name: 'min' | 'max', first: Value, second: Value): Numeric {
  const left = aNumeric(first, `Math.${name}`);
  const right = aNumeric(second, `Math.${name}`);
  if (!isExact(left) || !isExact(right)) return Math[name](toDouble(left), toDouble(right));
  const isLess = toComparable(left) < toComparable(right);
  return isLess === (name === 'min') ? left : right;
}

const bound = (value: Value, method: string): number | bigint => toComparable(aNumeric(value, method));

const numberMethods: NativeMethods<Numeric> = {
  ...objectMethods,
  'equals(other)': equals,
  'is(other)': equals,
  'compareTo(other)': compare,
  'abs()': absolute,
  'round(places?)': (self, places) =>
    places === undefined || self instanceof LargeInteger
      ? rounded(self)
      : Number(fixed(toDouble(self), aCount(places, 'round'))),
  'intdiv(divisor)': (self, divisor) => cast(calculate(self, aNumeric(divisor, 'intdiv'), '/'), types.int),
  'toInteger|intValue()': (self) => cast(self, types.int),
  'toLong|longValue()': (self) => cast(self, types.long),
  'toDouble|doubleValue()': toDouble,
  *'times(action)'(self, action) {
    return yield* counting(0, 1, (count) => count < toComparable(self), action, 'times');
  },
  *'upto(last, action)'(self, last, action) {
    return yield* counting(self, 1, (count) => count <= bound(last, 'upto'), action, 'upto');
  },
  *'downto(last, action)'(self, last, action) {
    return yield* counting(self, -1, (count) => count >= bound(last, 'downto'), action, 'downto');
  },
  *'step(end, size, action)'(self, end, size, action) {
    const step = aNumber(size, 'step') || wrongArgument(size, 'a size other than 0', 'step');
    const last = bound(end, 'step');
    return yield* counting(self, step, (count) => (step > 0 ? count < last : count > last), action, 'step');
  },
};

export const numberShape = definePrimitiveType<number>(types.Number, numberMethods);

// They are not registered as the methods of the type `Long`, most of whose values are ordinary numbers.
defineMethods<LargeInteger>(new Type('Long'), LargeInteger, {
  ...numberMethods,
  'hashCode()': ({ value }) => Number(BigInt.asIntN(32, value ^ (value >> 32n))),
});

defineMethods<BoxedDouble>(new Type('Number'), BoxedDouble, {
  ...numberMethods,
  'hashCode()'({ value }) {
    const [low, high] = new Int32Array(Float64Array.of(value).buffer);
    return low ^ high;
  },
});

const aBoolean = (value: Value, symbol: string): boolean =>
  typeof value === 'boolean' ? value : wrongArgument(value, '`true` or `false`', symbol);

export const booleanShape = definePrimitiveType<boolean>(types.Boolean, {
  ...objectMethods,
  'and(other)': (self, other) => aBoolean(other, '&') && self,
  'or(other)': (self, other) => aBoolean(other, '|') || self,
  'xor(other)': (self, other) => aBoolean(other, '^') !== self,
});

const FUNCTIONS: Readonly<Record<string, (...args: number[]) => number>> = {
  ...Object.fromEntries(
    (
      ['sqrt', 'cbrt', 'floor', 'ceil', 'exp', 'log', 'log10', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'] as const
    ).map((name) => [`${name}(x)`, Math[name]]),
  ),
  ...Object.fromEntries((['pow', 'hypot', 'atan2'] as const).map((name) => [`${name}(a, b)`, Math[name]])),
  'signum(x)': Math.sign,
  'rint(x)': (x) => (Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x)),
  'toRadians(degrees)': (degrees) => (degrees / 180) * Math.PI,
  'toDegrees(radians)': (radians) => (radians * 180) / Math.PI,
};

defineStatics(types.Math, {
  '.PI': () => Math.PI,
  '.E': () => Math.E,
  'random()': () => world().random(),
  'abs(x)': (_, x) => absolute(aNumeric(x, 'Math.abs')),
  'round(x)': (_, x) => rounded(aNumeric(x, 'Math.round')),
  'min(a, b)': (_, a, b) => extreme('min', a, b),
  'max(a, b)': (_, a, b) => extreme('max', a, b),
  'floorDiv(a, b)': (_, a, b) => floorDiv(aNumeric(a, 'Math.floorDiv'), aNumeric(b, 'Math.floorDiv')),
  'floorMod(a, b)': (_, a, b) => floorMod(aNumeric(a, 'Math.floorMod'), aNumeric(b, 'Math.floorMod')),
  ...Object.fromEntries(
    Object.entries(FUNCTIONS).map(([signature, work]) => {
      const name = `Math.${signature.split('(')[0]}`;
      return [signature, (_: Instance, ...args: Value[]) => work(...args.map((each) => aNumber(each, name)))];
    }),
  ),
});

const boxed = (parser: string, type: Type, least: Numeric, most: Numeric): NativeMethods<Instance> => ({
  '.MIN_VALUE': () => least,
  '.MAX_VALUE': () => most,
  [`${parser}|valueOf(text)`]: (_, value) => (isNumeric(value) ? value : parseNumber(aString(value, parser), type)),
  'toString(number)': (_, number) => textOf(number),
  'compare(a, b)': (_, left, right) => compare(left, right),
});

const aRadix = (radix: Value): number =>
  isWhole(radix) && radix >= 2 && radix <= 36 ? radix : wrongArgument(radix, 'a base from 2 to 36', 'radix');

export const notANumber = (text: string, remark = ''): never =>
  fail(
    'NumberFormatException',
    'not-a-number',
    `${shown(text)} is not a whole number of this type${remark}`,
    undefined,
    `For input string: "${text}"${remark}`,
  );

defineStatics(types.Integer, {
  ...boxed('parseInt', types.int, -(2 ** 31), 2 ** 31 - 1),
  'parseInt(text, radix)'(_, text, radix) {
    const digits = aString(text, 'parseInt');
    const base = aRadix(radix);
    const isNumeral =
      /^[-+]?\w+$/.test(digits) && [...digits.replace(/^[-+]/, '')].every((digit) => parseInt(digit, base) >= 0);
    return isNumeral ? parseInt(digits, base) : notANumber(digits, ` under radix ${base}`);
  },
  'toString(number, radix)': (_, number, radix) => aWhole(number, 'toString').toString(aRadix(radix)),
  'toBinaryString(number)': (_, number) => (aWhole(number, 'toBinaryString') >>> 0).toString(2),
  'toHexString(number)': (_, number) => (aWhole(number, 'toHexString') >>> 0).toString(16),
});
defineStatics(types.Long, boxed('parseLong', types.long, fromBigInt(-(2n ** 63n)), fromBigInt(2n ** 63n - 1n)));
defineStatics(types.Double, {
  ...boxed('parseDouble', types.double, Number.MIN_VALUE, Number.MAX_VALUE),
  '.POSITIVE_INFINITY': () => Infinity,
  '.NEGATIVE_INFINITY': () => -Infinity,
  'isNaN(number)': (_, number) => isNumeric(number) && Number.isNaN(toDouble(number)),
});
defineStatics(types.Boolean, {
  'parseBoolean(text)': (_, text) => aString(text, 'parseBoolean').toLowerCase() === 'true',
});
