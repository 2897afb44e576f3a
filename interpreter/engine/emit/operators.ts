import type { Operator } from '../../core/core';

type Spelling = (...operands: string[]) => string;

const infix =
  (symbol: string): Spelling =>
  (left, right) =>
    `(${left} ${symbol} ${right})`;

const hostType =
  (type: string): Spelling =>
  (value) =>
    `(typeof ${value} === '${type}')`;

export const spellings: Readonly<Record<Exclude<Operator, 'array'>, Spelling>> = {
  isNumber: hostType('number'),
  isString: hostType('string'),
  isBoolean: hostType('boolean'),
  isPresent: (value) => `(${value} !== undefined)`,
  isKnownToMatch: (value, type) => `(methodsOf(${value}).shape.verdicts[${type}.verdictIndex] === true)`,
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
