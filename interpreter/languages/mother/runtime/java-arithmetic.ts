// Java's operators and casts. The types of the operands decide whether they work as `int`, `long` or `double`.
import { perform } from '../../../engine/calls';
import type { Outcome, Value } from '../../../engine/values';
import { cast, outOfBounds } from './arguments';
import { List } from './collections';
import { fromBigInt, toBigInt, toDouble, truncated } from './integers';
import { boxed, codeOf, toFloat } from './java-values';
import { calculate, divisionByZero, EXACT, type Operations } from './numbers';
import { concatenation, getAt, isCase, isInside, isInstance, operate, operateOn, setAt } from './operators';
import { compare, equals } from './protocol';
import { asOperand, isCharacterType, operationType, type StaticType } from './static-types';
import {
  isIntegral,
  isNumeric,
  isWhole,
  isWholeType,
  NULL,
  promoted,
  typeOf,
  types,
  type Numeric,
  type Type,
} from './types';

const DOUBLE: Operations<number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
};

const BITS: ReadonlyMap<Type, number> = new Map([
  [types.byte, 8],
  [types.short, 16],
  [types.int, 32],
  [types.long, 64],
]);

function wrapping(left: Numeric, right: Numeric, symbol: string, bits: number): Numeric {
  // The type of an element is not checked, so an `int[]` may turn out to hold a fraction.
  if (!isIntegral(left) || !isIntegral(right)) return asDoubles(left, right, symbol);
  if (right === 0 && (symbol === '/' || symbol === '%')) divisionByZero();
  const first = toBigInt(left);
  const second = toBigInt(right);
  const distance = second & BigInt(bits - 1);
  if (symbol === '>>>') return fromBigInt(BigInt.asIntN(bits, BigInt.asUintN(bits, first) >> distance));
  const isShift = symbol === '<<' || symbol === '>>';
  return fromBigInt(BigInt.asIntN(bits, EXACT[symbol](first, isShift ? distance : second)));
}

const asDoubles = (left: Numeric, right: Numeric, symbol: string): Numeric =>
  symbol in DOUBLE ? DOUBLE[symbol](toDouble(left), toDouble(right)) : calculate(left, right, symbol);

const areInts = (left: number, right: number): boolean => (left | 0) === left && (right | 0) === right;

const asInts = (left: number, right: number, symbol: string): Numeric => wrapping(left, right, symbol, 32);

/** Each is a function of its own, so that JavaScript can inline it. */
const INT: Operations<number, Numeric> = {
  '+': (left, right) => (areInts(left, right) ? (left + right) | 0 : asInts(left, right, '+')),
  '-': (left, right) => (areInts(left, right) ? (left - right) | 0 : asInts(left, right, '-')),
  '*': (left, right) => (areInts(left, right) ? Math.imul(left, right) : asInts(left, right, '*')),
  '/': (left, right) => (areInts(left, right) && right !== 0 ? (left / right) | 0 : asInts(left, right, '/')),
  '%': (left, right) => (areInts(left, right) && right !== 0 ? (left % right) | 0 : asInts(left, right, '%')),
  '<<': (left, right) => (areInts(left, right) ? left << right : asInts(left, right, '<<')),
  '>>': (left, right) => (areInts(left, right) ? left >> right : asInts(left, right, '>>')),
  '>>>': (left, right) => (areInts(left, right) ? (left >>> right) | 0 : asInts(left, right, '>>>')),
  '&': (left, right) => (areInts(left, right) ? left & right : asInts(left, right, '&')),
  '|': (left, right) => (areInts(left, right) ? left | right : asInts(left, right, '|')),
  '^': (left, right) => (areInts(left, right) ? left ^ right : asInts(left, right, '^')),
};

/** Takes the result of JavaScript's own operator if it is exact. Adding 0 clears the sign of a negative zero. */
const asLongs = (left: number, right: number, symbol: string, result: number): Numeric =>
  Number.isSafeInteger(result) && Number.isSafeInteger(left) && Number.isSafeInteger(right)
    ? result + 0
    : wrapping(left, right, symbol, 64);

const LONG: Operations<number, Numeric> = {
  '+': (left, right) => asLongs(left, right, '+', left + right),
  '-': (left, right) => asLongs(left, right, '-', left - right),
  '*': (left, right) => asLongs(left, right, '*', left * right),
  '/': (left, right) => asLongs(left, right, '/', Math.trunc(left / right)),
  '%': (left, right) => asLongs(left, right, '%', left % right),
};

/** The function that works out the operator on two of JavaScript's numbers, if the type has one. */
export const quickOperation = (type: Type | undefined, symbol: string): (typeof INT)[string] | undefined =>
  type === types.int ? INT[symbol] : type === types.long ? LONG[symbol] : undefined;

const asNumber = (value: Value, known: StaticType | undefined): Value =>
  isCharacterType(known?.type) ? codeOf(value) : value;

/** For operands that are not both numbers. A `char` is one unless it is joined to a string. */
function operateOnOthers(
  left: Value,
  right: Value,
  symbol: string,
  leftType?: StaticType,
  rightType?: StaticType,
): Outcome {
  const first = asNumber(left, leftType);
  const second = asNumber(right, rightType);
  if (isNumeric(first) && isNumeric(second))
    return operateAsJava(first, second, symbol, asOperand(leftType), asOperand(rightType));
  // A plain `+` would add the string to a collection, or give it to an object's own `plus`.
  if (symbol === '+' && typeof left === 'object' && !isNumeric(left) && typeof right === 'string')
    return perform(concatenation(left, right));
  const hasNullString =
    (left === NULL && leftType?.type === types.String) || (right === NULL && rightType?.type === types.String);
  if (symbol === '+' && hasNullString) return perform(concatenation(boxed(left, leftType), boxed(right, rightType)));
  const joinsText = symbol === '+' && (typeof left === 'string' || typeof right === 'string');
  return joinsText
    ? operate(boxed(left, leftType), boxed(right, rightType), symbol)
    : operate(left, right, symbol, leftType);
}

export function operateAsJava(
  left: Value,
  right: Value,
  symbol: string,
  leftType?: StaticType,
  rightType?: StaticType,
): Outcome {
  if (!isNumeric(left) || !isNumeric(right)) return operateOnOthers(left, right, symbol, leftType, rightType);
  const type = operationType(symbol, leftType, rightType) ?? types.long;
  if (type === types.double) return asDoubles(left, right, symbol);
  const quick = quickOperation(type, symbol);
  if (quick && typeof left === 'number' && typeof right === 'number') return quick(left, right);
  return wrapping(left, right, symbol, BITS.get(type) as number);
}

export function operateOnAsJava(operand: Value, symbol: string, operandType?: StaticType): Outcome {
  if (typeof operand === 'string' && operand.length === 1 && isCharacterType(operandType?.type))
    return operateOnAsJava(codeOf(operand), symbol, asOperand(operandType));
  if (!isNumeric(operand)) return operateOn(operand, symbol);
  const isFloating = promoted(operandType?.type) === types.double;
  if (symbol === '-' && isFloating) return -toDouble(operand);
  if (symbol === '~' && !isIntegral(operand)) return operateOn(operand, symbol);
  return operateAsJava(symbol === '-' ? 0 : -1, operand, '-', operandType, operandType);
}

/** Java takes a `double` to the nearest `int` or `long` that there is, and NaN to 0. */
function saturated(number: number, bits: number): Numeric {
  const limit = 1n << BigInt(bits - 1);
  if (Number.isNaN(number)) return 0;
  return number >= limit ? fromBigInt(limit - 1n) : number < -limit ? fromBigInt(-limit) : truncated(number);
}

export function castAsJava(value: Value, type: Type, from?: StaticType): Value {
  if (type === types.char && isNumeric(value)) return cast(castAsJava(value, types.int, from), type);
  if (type === types.float) return toFloat(cast(value, type));
  if (!type.ancestors.has(types.Number) || type === types.Number) return cast(boxed(value, from), type);
  if (!isWholeType(type) || !type.isPrimitive || !isNumeric(value)) return cast(value, type);
  const bits = BITS.get(type) as number;
  if (bits >= 32 && isWhole(value) && (value | 0) === value) return value | 0;
  const isFloating = !isIntegral(value) || promoted(from?.type) === types.double;
  const whole = isFloating ? saturated(toDouble(value), Math.max(bits, 32)) : value;
  return fromBigInt(BigInt.asIntN(bits, toBigInt(whole)));
}

/** In Java, `x += y` and `x++` cast their result to the type that `x` is declared with. */
export function narrowed(value: Value, target: StaticType | undefined, operand: StaticType | undefined): Value {
  const isDeclared = target && !target.isGuess && target.type.isPrimitive;
  return isDeclared && isNumeric(value) ? castAsJava(value, target.type, operand) : value;
}

/** A character that is compared with a number counts as its code. */
export const compareAsJava = (left: Value, right: Value): Outcome =>
  isNumeric(left) || isNumeric(right) ? compare(codeOf(left), codeOf(right)) : compare(left, right);

/** Java's `==` asks whether two objects are the same one. */
export const equalsAsJava = (left: Value, right: Value): Outcome =>
  isNumeric(left) || isNumeric(right) ? equals(codeOf(left), codeOf(right)) : left === right;

export const isCaseAsJava = (subject: Value, label: Value): Outcome =>
  isNumeric(subject) || isNumeric(label) ? isCase(codeOf(subject), codeOf(label)) : isCase(subject, label);

/** In Java an `Integer` is no `Double`. */
export const isInstanceAsJava = (value: Value, type: Type, known: StaticType | undefined): boolean =>
  promoted(type) === types.double && !type.isPrimitive
    ? typeOf(boxed(value, known)) === type
    : isInstance(value, type, known);

/** An array takes a character as an index, and never counts from its end. */
function arrayIndex(whole: Value, index: Value): Value {
  if (!(whole instanceof List)) return index;
  const code = codeOf(index);
  if (whole.form === 'array' && isWhole(code) && code < 0) outOfBounds(code, whole.size, 'array');
  return code;
}

export const getAtAsJava = (whole: Value, index: Value): Outcome =>
  whole instanceof List && isInside(index, whole)
    ? whole.slots[whole.start + index]
    : getAt(whole, arrayIndex(whole, index));

export const setAtAsJava = (whole: Value, index: Value, value: Value): Outcome =>
  whole instanceof List && isInside(index, whole)
    ? (whole.slots[whole.start + index] = value)
    : setAt(whole, arrayIndex(whole, index), value);
