// The failures that the engine and lowered code detect, in words.
import { raise, respondsTo, shapeOf } from '../../../engine/calls';
import { abridgedMessage, foreignNameHint, withKindName, type ForeignNames } from '../../../engine/messages';
import type { Explanation } from '../../../engine/runtime';
import { fieldValue, showValue } from '../../../engine/show';
import type { Instance, Value } from '../../../engine/values';
import { MAX_CALL_DEPTH } from '../../../source/limits';
import { nearest } from '../../../source/nearest';
import { counted, didYouMean, listed } from '../../../source/phrases';
import { parseSelector, type ParsedSelector } from '../selectors';
import { methodsOfShape } from './defining';
import { described, exceptions, fail, failure, Failure, MESSAGE, shown } from './exceptions';
import { isA, NULL, typeOf, type Type } from './types';

const FOREIGN_NAMES: ForeignNames = {
  language: 'Mother',
  methods: {
    size: 'length len',
    add: 'append',
    collect: 'map',
    findAll: 'filter',
    inject: 'reduce',
    any: 'some',
    every: 'all',
    contains: 'includes',
    containsKey: 'contains has',
    keySet: 'keys',
    entrySet: 'items',
    toUpperCase: 'upper',
    toLowerCase: 'lower',
    subList: 'slice',
    toSorted: 'sorted',
    reverse: 'reversed',
    toInteger: 'toInt',
  },
};

function absentHint(
  receiver: Value,
  { name, arity }: ParsedSelector,
  all: readonly ParsedSelector[],
): string | undefined {
  const names = all.map((each) => each.name);
  const foreign = foreignNameHint(FOREIGN_NAMES, name, (own) => names.includes(own));
  if (foreign) return foreign;
  if (name === 'stream' && names.includes('collect'))
    return 'Mother has no streams. Write a loop, or call `collect`, `findAll` or `sum` on the collection itself.';
  if (typeof receiver === 'number' && name in Math) return `Write \`Math.${name}(…)\`.`;
  const methods = all.filter((each) => each.name === name && each.arity !== undefined);
  if (arity === undefined && methods.length > 0) {
    const takesArguments = methods.some((each) => each.arity !== 0);
    return takesArguments
      ? `\`${name}\` is a method. Call it with parentheses: without them, \`${name} -1\` is a subtraction and \`${name} [1]\` an index.`
      : `\`${name}\` is a method. To call it, write \`${name}()\`.`;
  }
  if (arity !== undefined && names.includes(name)) return `\`${name}\` is a property, so it takes no parentheses.`;
  return didYouMean(nearest(name, names));
}

function wrongCount(receiver: Value, name: string, arity: number): Instance | undefined {
  const library = methodsOfShape(shapeOf(receiver)).filter((each) => each.parameters);
  const signatures = [...(typeOf(receiver).methods.get(name) ?? []), ...library]
    .filter((each) => each.name === name)
    .map(({ signature }) => signature);
  if (signatures.length === 0) return undefined;
  return failure(
    'MissingMethodException',
    'wrong-argument-count',
    `\`${name}\` cannot be called with ${counted(arity, 'argument')}`,
    `It is declared as ${listed(signatures, 'and')}.`,
  );
}

export function notUnderstood(receiver: Value, selector: string): Value {
  const parsed = parseSelector(selector);
  const { name, arity, writes } = parsed;
  const { features } = shapeOf(receiver);
  const isIndexing = name === 'getAt' || name === 'putAt';
  const kind = arity === undefined ? 'MissingPropertyException' : 'MissingMethodException';
  const member = `${arity === undefined ? 'property' : 'method'} \`${name}\``;
  if (receiver === NULL) {
    const withoutIndex = name === 'call' ? 'cannot be called' : `has no ${member}`;
    const what = isIndexing ? 'has no elements' : withoutIndex;
    return failure(
      'NullPointerException',
      'null-receiver',
      `this value is \`null\`, which ${what}`,
      'Give it a value first, test it with `!= null`, or write `?.` for `.` to skip the call.',
    );
  }
  if (name === 'call')
    return failure(
      kind,
      'not-callable',
      `${described(receiver)} is not a method or a closure, so it cannot be called`,
      respondsTo(receiver, 'getAt/1') && typeof receiver !== 'string'
        ? 'An element is picked with square brackets: `xs[0]`.'
        : 'Two values side by side make a call. Is an operator or a comma missing?',
    );
  if (isIndexing && typeof receiver === 'string')
    return failure(
      'UnsupportedOperationException',
      'cannot-change',
      'a string cannot be changed',
      'Make a new one, with `substring` and `+` or with `replace`.',
    );
  if (isIndexing)
    return failure(
      kind,
      'no-such-method',
      `\`[…]\` cannot ${name === 'getAt' ? 'read from' : 'change'} ${described(receiver)}`,
      `It works on lists, maps, and objects with a method \`${name}\`.`,
    );
  const owner = `\`${typeOf(receiver).name}\``;
  if (features.get(selector)?.visibility === 'confidential')
    return failure(
      kind,
      'private-member',
      `\`${name}\` is private to ${owner}`,
      'Only the code of its own class can use it.',
    );
  if (writes && features.has(selector.slice(0, -1)))
    return failure(
      kind,
      'cannot-change',
      `the property \`${name}\` of ${owner} can be read, but not changed`,
      'It is `final`, or it has no setter.',
    );
  const all = [...features.keys()].map(parseSelector).filter((each) => /^[\p{L}\p{N}_]+$/u.test(each.name));
  const message = `${described(receiver)} has no ${member}`;
  const hint = absentHint(receiver, parsed, all);
  return (arity !== undefined && wrongCount(receiver, name, arity)) || failure(kind, 'no-such-method', message, hint);
}

export function explain(exception: Value): Explanation {
  const { name } = typeOf(exception);
  const explanation = exception instanceof Failure && exception.explanation;
  if (explanation) return withKindName(name, explanation);
  const message = fieldValue(exception as Instance, MESSAGE) ?? NULL;
  return {
    code: 'uncaught-exception',
    message:
      message === NULL
        ? name
        : `${name}: ${typeof message === 'string' ? abridgedMessage(message) : showValue(message)}`,
    hint: 'This exception was thrown, and no `try { … } catch (…) { … }` around it caught it.',
  };
}

export const uninitialised = (name: string): Value =>
  failure(
    'IllegalStateException',
    'uninitialised-variable',
    `\`${name}\` is used before its declaration has run`,
    `Statements run from the top. Declare \`${name}\` above the line that leads here.`,
  );

export function tooDeep(routine: string): Value {
  const depth = `the recursion went ${MAX_CALL_DEPTH.toLocaleString('en')} calls deep`;
  // The script cannot call itself, so where it is blamed the recursion is the library's.
  const isInLibrary = /^(?!a closure).*\.mother$/.test(routine);
  const cause = isInLibrary ? 'this never comes to an end' : `\`${routine}\` keeps calling itself`;
  const hint = isInLibrary
    ? 'Look for collections that hold one another.'
    : 'A recursive method needs a case that returns without recursing, and each call must come closer to that case.';
  return failure('StackOverflowError', 'endless-recursion', `${cause}: ${depth}`, hint);
}

export const outOfMemory = ({ code, message, hint }: Explanation): Value =>
  failure('OutOfMemoryError', code, message, hint);

export function throwValue(value: Value): never {
  if (isA(value, exceptions.Throwable)) raise(value);
  fail(
    'ClassCastException',
    'wrong-type',
    `only an exception can be thrown, not ${described(value)}`,
    'Write `throw new Exception("…")`.',
  );
}

export const assertionFailed = (message: string): never => fail('AssertionError', 'assertion-failed', message);

export const noSuchConstant = (type: Type, name: Value): never =>
  fail(
    'IllegalArgumentException',
    'wrong-argument',
    `\`${type.name}\` has no constant called ${shown(name)}`,
    undefined,
    `No enum constant ${(type.binaryName ?? type.name).replaceAll('$', '.')}.${typeof name === 'string' ? name : showValue(name)}`,
  );
