// Operators, where the emitted code's own test for numbers has failed or is not enough.
import { perform, respondsTo, sender, shapeOf } from '../../../engine/calls';
import type { Method, Outcome, Task, Value } from '../../../engine/values';
import { readerOf, selectorOf } from '../selectors';
import { cast, parseNumber } from './arguments';
import { Closure, methodValue } from './closures';
import { elementsOf, List, MapValue, Range, setOf } from './collections';
import { described, fail, join } from './exceptions';
import { toDouble } from './integers';
import { calculate } from './numbers';
import { OrderedTable } from './ordered-tables';
import { equals, isTrue, text, textOf } from './protocol';
import { isCharacterType, type StaticType } from './static-types';
import { Container, isA, isIntegral, isNumeric, isWhole, NULL, promoted, Type, typeOf, types } from './types';

/** A class gives itself an operator by declaring the method that Groovy names for it. */
const METHODS: Readonly<Record<string, string>> = {
  '+': 'plus',
  '-': 'minus',
  '*': 'multiply',
  '/': 'div',
  '%': 'mod',
  '**': 'power',
  '<<': 'leftShift',
  '>>': 'rightShift',
  '>>>': 'rightShiftUnsigned',
  '&': 'and',
  '|': 'or',
  '^': 'xor',
};

const senders = new Map<string, Method>();

export function send(receiver: Value, selector: string, ...args: Value[]): Outcome {
  if (!senders.has(selector)) senders.set(selector, sender(selector));
  return (senders.get(selector) as Method)(receiver, ...args);
}

function operandHint(symbol: string, operands: readonly Value[], method: string): string | undefined {
  const [left] = operands;
  if (left instanceof Closure && symbol === '-')
    return 'This is a subtraction, and not a call. An argument that starts with `-` needs parentheses: `f(-1)`.';
  if (operands.some((operand) => operand instanceof Closure)) return 'To use its result, call it with `()`.';
  if (operands.includes(NULL))
    return '`null` comes from a variable with no value, from a key that a map lacks, or from a call with no result.';
  if (typeof left === 'object' && left.shape.kind === 'object')
    return `\`${typeOf(left).name}\` would have this operator if it declared a method \`${method}\`.`;
  if (operands.some((operand) => typeof operand === 'string'))
    return 'To read a number from a string, call `toInteger()` or `toDouble()` on it. For the code of a character, cast it with `(int)`.';
  return undefined;
}

function wrongOperands(symbol: string, operands: readonly Value[], method: string): never {
  const isNull = operands.includes(NULL);
  const hint = operandHint(symbol, operands, method);
  fail(
    isNull ? 'NullPointerException' : 'MissingMethodException',
    'wrong-operands',
    `\`${symbol}\` cannot be applied to ${operands.map(described).join(' and ')}`,
    hint,
  );
}

export function* concatenation(left: Value, right: Value): Task {
  return join(yield* text(left), yield* text(right));
}

const isLong = (known: StaticType | undefined): boolean => promoted(known?.type) === types.long;

export function operate(
  left: Value,
  right: Value,
  symbol: string,
  leftType?: StaticType,
  rightType?: StaticType,
): Outcome {
  if (isNumeric(left) && isNumeric(right))
    return calculate(left, right, symbol, isLong(leftType) || (symbol !== '>>>' && isLong(rightType)));
  const selector = selectorOf(METHODS[symbol], 1);
  if (symbol === '+' && (typeof left === 'string' || (typeof right === 'string' && !respondsTo(left, selector))))
    return typeof left !== 'object' && typeof right !== 'object'
      ? join(String(left), String(right))
      : perform(concatenation(left, right));
  if (symbol === '-' && leftType?.type !== types.String && isA(left, types.char) && isA(right, types.char))
    return String(left).charCodeAt(0) - String(right).charCodeAt(0);
  const subtractsFromString = typeof left === 'string' && symbol === '-' && typeof right !== 'string';
  return respondsTo(left, selector) && !subtractsFromString
    ? send(left, selector, right)
    : wrongOperands(symbol, [left, right], METHODS[symbol]);
}

const UNARY: Readonly<Record<string, string>> = {
  '-': 'negative',
  '~': 'bitwiseNegate',
  '++': 'next',
  '--': 'previous',
};

export function operateOn(operand: Value, symbol: string): Outcome {
  if (symbol === '~' && isIntegral(operand)) return operate(-1, operand, '-');
  if (symbol === '-' && isNumeric(operand)) return operate(0, operand, '-');
  const selector = selectorOf(UNARY[symbol], 0);
  return respondsTo(operand, selector) ? send(operand, selector) : wrongOperands(symbol, [operand], UNARY[symbol]);
}

/** The result of `++` or `--`. */
export const increment = (operand: Value, symbol: string, type?: StaticType): Outcome =>
  isNumeric(operand) ? operate(operand, 1, symbol[0], type) : operateOn(operand, symbol);

export function range(from: Value, to: Value, exclusive: boolean): Container {
  // No loop gets as far as an end that is too large to be exact.
  if (isWhole(from) && isNumeric(to) && isIntegral(to)) return new Range(from, toDouble(to), exclusive);
  if (isA(from, types.char) && isA(to, types.char)) {
    const codes = new Range(String(from).charCodeAt(0), String(to).charCodeAt(0), exclusive);
    return new List(elementsOf(codes).map((code) => String.fromCharCode(Number(code))));
  }
  const hint =
    typeof from === 'number' && typeof to === 'number'
      ? 'Plain `/` keeps the fraction. To drop it, divide with `/J`.'
      : undefined;
  fail(
    'IllegalArgumentException',
    'wrong-operands',
    `a range needs two whole numbers or two characters, not ${described(from)} and ${described(to)}`,
    hint,
  );
}

function* asked(outcome: () => Outcome): Task {
  return isTrue(yield outcome());
}

/** The outcome is a JavaScript boolean. */
export const isIn = (value: Value, whole: Value): Outcome =>
  perform(asked(() => send(whole, whole instanceof MapValue ? 'containsKey/1' : 'contains/1', value)));

/** Whether a `case` with this label is taken. The outcome is a JavaScript boolean. */
export function isCase(subject: Value, label: Value): Outcome {
  if (label instanceof Type) return isA(subject, label);
  if (label instanceof Closure) return perform(asked(() => label.call([subject])));
  if (label instanceof Range && typeof subject === 'number' && !isWhole(subject))
    return (subject - label.from) * (subject - label.to) < 0;
  return label instanceof Container && !(subject instanceof Container) ? isIn(subject, label) : equals(subject, label);
}

/** `value as Type`, which unlike a cast also converts. */
export function convert(value: Value, type: Type): Outcome {
  if (value === NULL) return cast(value, type);
  if (type === types.String) return textOf(value);
  if (typeof value === 'string' && type.ancestors.has(types.Number)) return parseNumber(value, type);
  if (type.ancestors.has(types.Boolean)) return isTrue(value);
  if (type === types.Set) return perform(setOf(elementsOf(value)));
  return type === types.List ? new List(elementsOf(value)) : cast(value, type);
}

/** `value instanceof Type`. What is declared a `String` is no `Character`, however short it is. */
export const isInstance = (value: Value, type: Type, known: StaticType | undefined): boolean =>
  isA(value, type) && !(known?.type === types.String && isCharacterType(type));

export const isInside = (index: Value, { slots, start }: List): index is number =>
  typeof index === 'number' && index >>> 0 === index && start + index < slots.length;

export const getAt = (whole: Value, index: Value): Outcome =>
  whole instanceof List && isInside(index, whole) ? whole.slots[whole.start + index] : send(whole, 'getAt/1', index);

export const setAt = (whole: Value, index: Value, value: Value): Outcome =>
  whole instanceof List && isInside(index, whole)
    ? (whole.slots[whole.start + index] = value)
    : send(whole, 'putAt/2', index, value);

export const shiftLeft = (left: Value, right: Value, leftType?: StaticType): Outcome => {
  if (!(left instanceof List)) return operate(left, right, '<<', leftType);
  left.add(right);
  return left;
};

/** A map takes any name as a key, so it has no fixed properties. */
export const isMap = (value: Value): boolean => value instanceof MapValue;

export function readProperty(receiver: Value, name: string): Outcome {
  if (receiver instanceof MapValue) return receiver.table.entries.get(name) ?? send(receiver, 'get/1', name);
  const isMethod =
    !respondsTo(receiver, readerOf(name)) &&
    typeOf(receiver)
      .methods.get(name)
      ?.some(({ privateTo }) => !privateTo);
  return isMethod ? methodValue(receiver, name) : send(receiver, readerOf(name));
}

export function writeEntry(map: MapValue, name: string, value: Value): Outcome {
  if (map.table instanceof OrderedTable) return send(map, 'put/2', name, value);
  map.table.store(name, value);
  return value;
}

export const hasOnlyField = (receiver: Value, name: string): boolean =>
  shapeOf(receiver).kind === 'object' &&
  shapeOf(receiver).features.has(readerOf(name)) &&
  !typeOf(receiver).methods.has(name) &&
  !respondsTo(receiver, selectorOf(name, 0));
