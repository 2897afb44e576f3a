import type { Expression, Operator } from '../../core/core';
import { publicKey } from '../keys';

type Spelling = (...operands: string[]) => string;

const infix =
  (symbol: string): Spelling =>
  (left, right) =>
    `(${left} ${symbol} ${right})`;

const hostType =
  (type: string): Spelling =>
  (value) =>
    `(typeof ${value} === '${type}')`;

/** Asking the value itself first lets the host drop the second half wherever it has met only objects. */
export const publicMethod = (value: string, selector: string): string =>
  `(${value}).${publicKey(selector)} ?? methodsOf(${value}).${publicKey(selector)}`;

/** The host settles all of these with one test of the value's hidden class. */
export function respondsTo(value: string, selectors: readonly Expression[]): string {
  const names = selectors.map((selector) => (selector as Extract<Expression, { kind: 'constant' }>).value as string);
  return `(${names.map((name) => `(${publicMethod(value, name)}) !== undefined`).join(' && ')})`;
}

export const spellings: Readonly<Record<Exclude<Operator, 'respondsTo'>, Spelling>> = {
  array: (...elements) => `[${elements.join(', ')}]`,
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
