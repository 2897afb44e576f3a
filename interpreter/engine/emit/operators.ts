import type { Operator } from '../../core/core';
import { publicKey } from '../keys';

type OperatorCode = (...operands: string[]) => string;

const infix =
  (symbol: string): OperatorCode =>
  (left, right) =>
    `(${left} ${symbol} ${right})`;

const isOfType =
  (type: string): OperatorCode =>
  (value) =>
    `(typeof ${value} === '${type}')`;

/** Looking on the value itself first lets the optimiser drop `methodsOf` wherever it has seen only objects. */
export const publicMethod = (value: string, selector: string): string =>
  `(${value}).${publicKey(selector)} ?? methodsOf(${value}).${publicKey(selector)}`;

export const operatorCode: Readonly<Record<Exclude<Operator, 'verdict'>, OperatorCode>> = {
  array: (...elements) => `[${elements.join(', ')}]`,
  isNumber: isOfType('number'),
  isString: isOfType('string'),
  isBoolean: isOfType('boolean'),
  isObject: isOfType('object'),
  isPresent: (value) => `(${value} !== undefined)`,
  isKnownToMatch: (value, type) => `(methodsOf(${value}).shape.matchCache[(${type}).cacheIndex] === true)`,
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
