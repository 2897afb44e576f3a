import { replacing, type Diagnostic, type Fix } from '../../../../source/diagnostic';
import { error, inserting, wrapping } from '../../../../source/messages';
import { between, type Span } from '../../../../source/span';
import type { Word } from '../../syntax/ast';
import type * as ast from '../../syntax/ast';
import { quote, sourceOf, type Context } from '../context';
import type { Namespace, VariableEntity } from '../model';
import type { Code } from '../typed-tree';
import { aType, canBeNil, INT, isNumber, isTextual, STRING, type Type } from '../types';

type Advice = readonly [hint?: string, fix?: Fix];

const needsParentheses = ({ kind }: Code): boolean => /^(binary|unary|conditional|typeTest|increment)$/.test(kind);

const calling = (value: Code, method: string): Fix =>
  needsParentheses(value)
    ? wrapping(`Add \`.${method}()\``, value.span, '(', `).${method}()`)
    : inserting(`Add \`.${method}()\``, value.span.to, `.${method}()`);

function asNumber(value: Code): Advice | undefined {
  if (value.kind !== 'constant' || typeof value.value !== 'string' || !/^-?\d+(\.\d+)?$/.test(value.value))
    return undefined;
  const hint = `A number is written without quotes${value.value.length === 1 ? `, and the character as \`'${value.value}'\`` : ''}.`;
  return [hint, replacing('Remove the quotes', value.span, value.value)];
}

/** A string of one character where a character is wanted. */
function asCharacter(value: Code, context: Context): Advice | undefined {
  if (value.kind !== 'constant' || typeof value.value !== 'string' || [...value.value].length !== 1) return undefined;
  const written = `'${sourceOf(context, value.span).slice(1, -1)}'`;
  return [
    `A character is an int, and is written in single quotes: \`${written}\`.`,
    replacing('Use single quotes', value.span, written),
  ];
}

function conversionAdvice(value: Code, to: Type, context: Context): Advice {
  const from = value.type;
  if (from.kind === 'nil') return ['Only a string, a list, a dict or an object can be `NIL`.'];
  if (from.kind === 'float' && to === INT)
    return ['Say how to lose the fraction: `.round()`, `.floor()`, `.ceil()` or `.toInt()`.', calling(value, 'toInt')];
  if (from === STRING && isNumber(to)) {
    const method = to === INT ? 'toInt' : 'toFloat';
    if (value.kind !== 'constant') return [`\`.${method}()\` reads a number from a string.`, calling(value, method)];
    return asNumber(value) ?? asCharacter(value, context) ?? [];
  }
  if (to === STRING) return ['`.ToString()` gives its text.', calling(value, 'ToString')];
  if (from.kind === 'enum' && to === INT) return ['`.value()` gives its number.', calling(value, 'value')];
  if (to.kind === 'bool' && (isNumber(from) || canBeNil(from) || from.kind === 'status')) {
    const test = from.kind === 'status' ? ' == OK' : isNumber(from) ? ' != 0' : ' != NIL';
    return [
      `Nothing else counts as true or false. Write the comparison, such as \`${test.trim()}\`.`,
      inserting(`Add \`${test.trim()}\``, value.span.to, test),
    ];
  }
  return from.kind === 'list' && to.kind === 'list'
    ? ['Two lists fit only if their items have the very same type.']
    : [];
}

const DESTINATIONS = {
  condition: 'A condition is',
  range: 'A range counts with',
  case: 'This `SWITCH` is on',
  index: 'An index is',
  lookupKey: 'A key of this dict is',
  expected: 'What is wanted here is',
  branch: 'The other branch is',
  listItem: 'Each item of this list is',
  dictKey: 'Each key of this dict is',
  dictValue: 'Each value of this dict is',
  lambdaResult: 'The result of this lambda is',
  fallback: 'The left side of `?:` is',
  exitCode: 'An exit code is',
};

/** The place that a value goes to, which decides the type that it must have. */
export type Destination =
  | keyof typeof DESTINATIONS
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'target'; readonly span: Span }
  | { readonly kind: 'parameter'; readonly name: string; readonly method: string }
  | { readonly kind: 'argument'; readonly callee: Span }
  | { readonly kind: 'result'; readonly method: string };

/** The start of a sentence that ends with the wanted type. */
function describeDestination(destination: Destination, context: Context): string {
  if (typeof destination === 'string') return DESTINATIONS[destination];
  switch (destination.kind) {
    case 'variable':
      return `\`${destination.name}\` is`;
    case 'target':
      return `${quote(context, destination.span)} is`;
    case 'parameter':
      return `The parameter \`${destination.name}\` of \`${destination.method}\` is`;
    case 'argument':
      return `This argument of ${quote(context, destination.callee)} is`;
    case 'result':
      return `The result of \`${destination.method}\` is`;
  }
}

export const wrongType = (value: Code, to: Type, destination: Destination, context: Context): Diagnostic =>
  error(
    'wrong-type',
    value.span,
    `${describeDestination(destination, context)} ${aType(to)}, and ${value.kind === 'held' ? 'the result for it' : 'this'} is ${aType(value.type)}.`,
    ...conversionAdvice(value, to, context),
  );

function operatorAdvice({ text, span }: Word, left: Code, right: Code, context: Context): Advice {
  const a = left.type;
  const b = right.type;
  const isComparison = /^([=!<>]=|[<>])$/.test(text);
  if (text === '+' && (a === STRING || b === STRING))
    return left.kind === 'held'
      ? ['`+=` is for numbers. A string is extended with `..=`.', replacing('Change it to `..=`', span, '..')]
      : ['`+` is for numbers. Strings are joined with `..`.', replacing('Change it to `..`', span, '..')];
  if (text === '+' && a.kind === 'list')
    return ['`add` puts an item at the end of a list, and `concat` joins two lists.'];
  if (text === '^' && isNumber(a) && isNumber(b))
    return ['`^` works on the bits of ints. For a power, write `x.pow(2)`.'];
  if (text === '*' && a === STRING) return ['To repeat a character, write `"".padLeft(n, \'-\')`.'];
  if (text === '..')
    return [
      '`..` takes strings, numbers, bools and statuses. For anything else, call `.ToString()` or use `\\(…)`.',
      calling(isTextual(a) ? right : left, 'ToString'),
    ];
  if (isComparison && left.kind === 'binary' && left.operator === '..') {
    const fix = wrapping('Put the comparison in parentheses', between(left.right.span, right.span), '(', ')');
    return [`\`..\` binds tighter than \`${text}\`, so all of ${quote(context, left.span)} is being compared.`, fix];
  }
  if (isComparison && left.kind === 'binary' && a.kind === 'bool')
    return ['Comparisons do not chain. Join two of them with `&&`.'];
  if (isComparison && a.kind === 'object' && b.kind === 'object') {
    const { name } = a.entity;
    if (/^[<>]/.test(text)) return [`Give the class a \`FUNC $Compare(${name} other) int\`.`];
    const identity = text === '==' ? 'IS' : 'ISNOT';
    return [
      `Give the class a \`FUNC $Equal(${name} other) bool\`, or ask with \`${identity}\` whether they are one object.`,
      replacing(`Change it to \`${identity}\``, span, identity),
    ];
  }
  const other = a === INT ? right : left;
  if (isComparison && (a === INT || b === INT)) return asNumber(other) ?? asCharacter(other, context) ?? [];
  if (text.startsWith('IS') && !canBeNil(a))
    return [
      '`IS` is for objects, lists and dicts.',
      replacing('Compare the values', span, text === 'IS' ? '==' : '!='),
    ];
  if (/^[&|]$/.test(text) && a.kind === 'bool')
    return [`\`${text}\` works on the bits of ints.`, replacing(`Change it to \`${text}${text}\``, span, text + text)];
  return text === '&&' || text === '||' ? ['Each side must be a whole condition.'] : [];
}

export const badOperands = (sign: Word, left: Code, right: Code, context: Context): Diagnostic =>
  error(
    'bad-operands',
    sign.span,
    `\`${sign.text}${left.kind === 'held' ? '=' : ''}\` does not work on ${aType(left.type)} and ${aType(right.type)}.`,
    ...operatorAdvice(sign, left, right, context),
  );

export const untypedYet = ({ name }: VariableEntity, span: Span): Diagnostic =>
  error(
    'type-not-known',
    span,
    `\`${name}\` is a \`VAR\` that has not been given a value yet, so its type is not known here.`,
  );

export const typeFromNil = (variable: VariableEntity, value: Code): Diagnostic =>
  error(
    'type-not-known',
    value.span,
    `\`NIL\` does not show which type \`${variable.name}\` has.`,
    'Write the type in place of `VAR`.',
  );

export const typeWithoutValue = (name: Span, { variables }: ast.Declaration, context: Context): Diagnostic =>
  error(
    'type-not-known',
    name,
    `Outside a method, a \`VAR\` needs a value to take its type from.`,
    `Write the type in place of \`${sourceOf(context, variables[0].type.span)}\`.`,
  );

const FORMS: Readonly<Record<string, string>> = {
  list: 'list<int>',
  dict: 'dict<string, int>',
  func: 'func<int => int>',
  proc: 'proc<int>',
};

export const missingTypeArguments = (text: string, span: Span): Diagnostic =>
  error('bad-type', span, `A \`${text}\` type is written with its parts, as in \`${FORMS[text]}\`.`);

export const misplacedVar = (span: Span): Diagnostic =>
  error('bad-type', span, '`VAR` can only declare a variable. Here the type must be written out.');

export const moduleAsType = (entity: Namespace, span: Span): Diagnostic =>
  error(
    'bad-type',
    span,
    `\`${entity.fullName}\` is a ${entity.kind}, which has no objects, so it is not a type.`,
    `Use what is in it through its name: \`${entity.fullName}.name\`.`,
  );

const CLASS_USES = {
  catch: 'Only a class of exceptions can be caught',
  test: 'Only a class can be tested for',
  extend: 'Only a class can be extended',
  implement: 'Only an interface can be implemented',
};

export type ClassUse = keyof typeof CLASS_USES;

export const notAClass = ({ span }: ast.Type, type: Type, use: ClassUse): Diagnostic =>
  error('bad-type', span, `${CLASS_USES[use]}, and ${aType(type)} is not one.`);
