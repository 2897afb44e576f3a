import type { Task, Value } from '../../../../engine/values';
import { fail, kinds } from '../exceptions';
import { both, either } from '../patterns';
import { shown } from '../phrases';
import { Interface, Signature, Type, Variant } from './types';

// A type can be built up in a loop, and its name must not grow with it.
const LONGEST_NAME = 400;

/** The left operand needs no parentheses when it was made by the same operator. */
function nameOf(left: Type, operator: string, right: Type): string {
  const operand = ({ name, declared }: Type, others: RegExp): string =>
    !declared && others.test(name) ? `(${name})` : name;
  const otherOperators = new RegExp(` (?!\\${operator})[-+&|] `);
  return `${operand(left, otherOperators)} ${operator} ${operand(right, / [-+&|] /)}`.slice(0, LONGEST_NAME);
}

function disjunction(name: string, interfaces: readonly Interface[]): Type {
  const distinct = [...new Map(interfaces.map((each) => [each.verdictIndex, each])).values()];
  return distinct.length === 1
    ? new Interface(name, distinct[0].signatures, distinct[0].flavour)
    : new Variant(name, distinct);
}

/** `|`. With a pattern that is not a type, the result is only a pattern. */
export const variant = (left: Value, right: Value): Value =>
  left instanceof Type && right instanceof Type
    ? disjunction(nameOf(left, '|', right), [...left.interfaces, ...right.interfaces])
    : either(left, right);

function mergeSignatures(left: Signature, operator: string, right: Signature | undefined): Signature {
  if (right === undefined || right === left) return left;
  const types = function* (): Task<Value[]> {
    const leftTypes = yield* left.types();
    const rightTypes = yield* right.types();
    return leftTypes.map((type, index) => variant(type, rightTypes[index]));
  };
  return new Signature(left.selector, left.parameters, types, { operator, parts: [left, right] });
}

function combine(left: Interface, operator: string, right: Interface, selectors: readonly string[]): Interface {
  const signatures = new Map<string, Signature>();
  for (const selector of selectors) {
    const signature = left.signatures.get(selector) ?? (right.signatures.get(selector) as Signature);
    signatures.set(selector, mergeSignatures(signature, operator, right.signatures.get(selector)));
  }
  const unfinished = left.flavour === 'unfinished' || right.flavour === 'unfinished';
  return new Interface(nameOf(left, operator, right), signatures, unfinished ? 'unfinished' : 'plain');
}

/** Applies an operator to each interface of one type with each interface of the other. */
function distribute(
  left: Type,
  operator: string,
  right: Type,
  selectors: (left: Interface, right: Interface) => string[],
): Type {
  const products = left.interfaces.flatMap((mine) =>
    right.interfaces.map((theirs) => combine(mine, operator, theirs, selectors(mine, theirs))),
  );
  return disjunction(nameOf(left, operator, right), products);
}

/** `&`. With a pattern that is not a type, the result is only a pattern. */
export const intersection = (left: Type, right: Value): Value =>
  right instanceof Type
    ? distribute(left, '&', right, (mine, theirs) => [...mine.signatures.keys(), ...theirs.signatures.keys()])
    : both(left, right);

/** `+`: the methods that both have. `None` has all methods, so it leaves those of the other. */
export function union(left: Type, right: Type): Type {
  if (left.isNone || right.isNone)
    return disjunction(nameOf(left, '+', right), (left.isNone ? right : left).interfaces);
  return distribute(left, '+', right, (mine, theirs) => mine.selectors.filter((each) => theirs.signatures.has(each)));
}

export function subtraction(left: Type, right: Value): Type {
  if (right instanceof Type && right.isNone) return new Interface(nameOf(left, '-', right), new Map());
  if (!(right instanceof Interface)) {
    const message = `the right-hand argument of \`-\` is ${shown(right)}, which is not an interface`;
    fail(kinds.TypeError, 'wrong-argument', message, 'Only a single set of methods can be taken from a type.');
  }
  return distribute(left, '-', right, (mine) => mine.selectors.filter((each) => !right.signatures.has(each)));
}
