import type { NativeMethods } from '../../../engine/natives';
import { world } from '../../../engine/state';
import type { Instance, Task, Value } from '../../../engine/values';
import { aCount, aNumber, aString, aWhole, cast, parseNumber, wrongArgument } from './checking';
import { aClosure } from './closures';
import { defineHostType, defineStatics } from './defining';
import { objectMethods } from './objects';
import { operate } from './operators';
import { compare, textOf } from './protocol';
import { NULL, types } from './types';

function* counting(
  from: number,
  step: number,
  goesOn: (count: number) => boolean,
  action: Value,
  method: string,
): Task {
  const closure = aClosure(action, method);
  for (let count = from; goesOn(count); count += step) yield closure.call(closure.arity === 0 ? [] : [count]);
  return NULL;
}

/** With a number of decimal places, halves go away from zero as they do on paper. */
export function fixed(number: number, places: number): string {
  const [digits, exponent = '0'] = Math.abs(number).toExponential().split('e');
  const scaled = Math.round(Number(`${digits}e${Number(exponent) + places}`));
  return (Number.isSafeInteger(scaled) ? (Math.sign(number) * scaled) / 10 ** places : number).toFixed(
    Math.min(places, 100),
  );
}

export const numberShape = defineHostType<number>(types.Number, {
  ...objectMethods,
  'compareTo(other)': compare,
  'abs()': Math.abs,
  'round(places?)': (self, places) =>
    places === undefined ? Math.round(self) : Number(fixed(self, aCount(places, 'round'))),
  'intdiv(divisor)': (self, divisor) => cast(operate(self, aNumber(divisor, 'intdiv'), '/') as number, types.int),
  'toInteger|intValue|toLong|longValue()': (self) => cast(self, types.int),
  'toDouble|doubleValue()': (self) => self,
  *'times(action)'(self, action) {
    return yield* counting(0, 1, (count) => count < self, action, 'times');
  },
  *'upto(last, action)'(self, last, action) {
    return yield* counting(self, 1, (count) => count <= aNumber(last, 'upto'), action, 'upto');
  },
  *'downto(last, action)'(self, last, action) {
    return yield* counting(self, -1, (count) => count >= aNumber(last, 'downto'), action, 'downto');
  },
  *'step(end, size, action)'(self, end, size, action) {
    const step = aNumber(size, 'step') || wrongArgument(size, 'a size other than 0', 'step');
    return yield* counting(self, step, (count) => (aNumber(end, 'step') - count) * step > 0, action, 'step');
  },
});

const aBoolean = (value: Value, symbol: string): boolean =>
  typeof value === 'boolean' ? value : wrongArgument(value, '`true` or `false`', symbol);

export const booleanShape = defineHostType<boolean>(types.Boolean, {
  ...objectMethods,
  'and(other)': (self, other) => aBoolean(other, '&') && self,
  'or(other)': (self, other) => aBoolean(other, '|') || self,
  'xor(other)': (self, other) => aBoolean(other, '^') !== self,
});

const FUNCTIONS: Readonly<Record<string, (...args: number[]) => number>> = {
  ...Object.fromEntries(
    (
      [
        'abs',
        'sqrt',
        'cbrt',
        'floor',
        'ceil',
        'round',
        'exp',
        'log',
        'log10',
        'sin',
        'cos',
        'tan',
        'asin',
        'acos',
        'atan',
      ] as const
    ).map((name) => [`${name}(x)`, Math[name]]),
  ),
  ...Object.fromEntries(
    (['min', 'max', 'pow', 'hypot', 'atan2'] as const).map((name) => [`${name}(a, b)`, Math[name]]),
  ),
  'signum(x)': Math.sign,
  'toRadians(degrees)': (degrees) => (degrees / 180) * Math.PI,
  'toDegrees(radians)': (radians) => (radians * 180) / Math.PI,
  'floorDiv(a, b)': (a, b) => Math.floor(operate(a, b, '/') as number),
  'floorMod(a, b)': (a, b) => ((operate(a, b, '%') as number) + b) % b,
};

defineStatics(types.Math, {
  '.PI': () => Math.PI,
  '.E': () => Math.E,
  'random()': () => world().random(),
  ...Object.fromEntries(
    Object.entries(FUNCTIONS).map(([signature, work]) => {
      const name = `Math.${signature.split('(')[0]}`;
      return [signature, (_: Instance, ...args: Value[]) => work(...args.map((each) => aNumber(each, name)))];
    }),
  ),
});

const boxed = (parser: string, whole: boolean, least: number, most: number): NativeMethods<Instance> => ({
  '.MIN_VALUE': () => least,
  '.MAX_VALUE': () => most,
  [`${parser}|valueOf(text)`]: (_, value) =>
    typeof value === 'number' ? value : parseNumber(aString(value, parser), whole),
  'toString(number)': (_, number) => textOf(number),
  'compare(a, b)': (_, left, right) => compare(left, right),
});

defineStatics(types.Integer, {
  ...boxed('parseInt', true, -(2 ** 31), 2 ** 31 - 1),
  'toBinaryString(number)': (_, number) => (aWhole(number, 'toBinaryString') >>> 0).toString(2),
  'toHexString(number)': (_, number) => (aWhole(number, 'toHexString') >>> 0).toString(16),
});
defineStatics(types.Long, boxed('parseLong', true, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER));
defineStatics(types.Double, {
  ...boxed('parseDouble', false, Number.MIN_VALUE, Number.MAX_VALUE),
  '.POSITIVE_INFINITY': () => Infinity,
  '.NEGATIVE_INFINITY': () => -Infinity,
  'isNaN(number)': (_, number) => Number.isNaN(number),
});
defineStatics(types.Boolean, {
  'parseBoolean(text)': (_, text) => aString(text, 'parseBoolean').toLowerCase() === 'true',
});
