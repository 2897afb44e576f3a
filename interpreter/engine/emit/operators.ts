import type { Operator } from '../../core/core';

type OperatorCode = (...operands: string[]) => string;

const infix =
  (symbol: string): OperatorCode =>
  (left, right) =>
    `(${left} ${symbol} ${right})`;

const isOfType =
  (type: string): OperatorCode =>
  (value) =>
    `(typeof ${value} === '${type}')`;

export const operatorCode: Readonly<Record<Exclude<Operator, 'verdict'>, OperatorCode>> = {
  array: (...elements) => `[${elements.join(', ')}]`,
  isNumber: isOfType('number'),
  // JavaScript's optimiser drops the first test, and so the second, wherever it has met only small integers.
  isSafe: (value) => `((${value} | 0) === ${value} || isSafe(${value}))`,
  isString: isOfType('string'),
  // JavaScript's optimiser sees through this for the result of a comparison, which it does not do for `typeof`.
  isBoolean: (value) => `(${value} === true || ${value} === false)`,
  isObject: isOfType('object'),
  isPresent: (value) => `(${value} !== undefined)`,
  isKnownToMatch: (value, type) =>
    `(((${value}).shape ?? methodsOf(${value}).shape)?.matchCache[(${type}).cacheIndex] === true)`,
  hasElement: (value, offset) => `((${value}).start === 0 && (${value}).slots[${offset}] !== undefined)`,
  element: (deque, offset) => `(${deque}).slots[${offset}]`,
  identical: infix('==='),
  not: (value) => `(!${value})`,
  and: infix('&&'),
  or: infix('||'),
  negate: (value) => `(-${value})`,
  add: infix('+'),
  subtract: infix('-'),
  multiply: infix('*'),
  divide: infix('/'),
  remainder: infix('%'),
  less: infix('<'),
  lessOrEqual: infix('<='),
  greater: infix('>'),
  greaterOrEqual: infix('>='),
};
