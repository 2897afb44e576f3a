// Messages about expressions that give no value, or whose operand does not suit them.
import type { Diagnostic } from '../../../../source/diagnostic';
import { error, inserting } from '../../../../source/messages';
import { counted, withArticle } from '../../../../source/phrases';
import type { Span } from '../../../../source/span';
import type * as ast from '../../syntax/ast';
import { quote, type Context } from '../context';
import type { Namespace } from '../model';
import type { Code } from '../typed-tree';
import { aType, resultsIn, typeName, type CallbackType, type Type } from '../types';

export const incrementOfNonNumber = (
  { span, operator, operand }: ast.Increment,
  type: Type,
  context: Context,
): Diagnostic =>
  error(
    'bad-operands',
    span,
    `\`${operator.text}\` works on a number, and ${quote(context, operand.span)} is ${aType(type)}.`,
  );

export const notIndexable = (span: Span, left: Code, context: Context): Diagnostic =>
  error(
    'bad-operands',
    span,
    `Only a list, a dict or a string has an index, and ${quote(context, left.span)} is ${aType(left.type)}.`,
  );

export const noClassToTest = (left: Code, context: Context): Diagnostic =>
  error(
    'bad-operands',
    left.span,
    `Only an object has a class to test, and ${quote(context, left.span)} is ${aType(left.type)}.`,
  );

export function methodAsValue(name: ast.Word, span: Span, expected: Type | undefined, context: Context): Diagnostic {
  const hint =
    expected?.kind === 'callback'
      ? `Call it from a lambda: \`{ x => ${quote(context, span).slice(1, -1)}(x) }\`.`
      : undefined;
  return error(
    'not-a-value',
    span,
    `\`${name.text}\` is a method, so it needs parentheses to be called.`,
    hint,
    inserting('Add `()`', span.to, '()'),
  );
}

export function namespaceAsValue(entity: Namespace, span: Span, context: Context): Diagnostic {
  const hint =
    entity.kind === 'class'
      ? `An object is made with \`${entity.fullName}.NEW(…)\`.`
      : `What is in it is reached with a dot: \`${entity.fullName}.${entity.scope.entries[0]?.name ?? 'name'}\`.`;
  return error(
    'not-a-value',
    span,
    `${quote(context, span)} is the name of ${withArticle(entity.kind)}, and not a value.`,
    hint,
  );
}

export const newWithoutParentheses = (span: Span): Diagnostic =>
  error(
    'not-a-value',
    span,
    '`NEW` needs parentheses, even with no arguments.',
    undefined,
    inserting('Add `()`', span.to, '()'),
  );

export const notAValue = (span: Span, context: Context): Diagnostic =>
  error('not-a-value', span, `${quote(context, span)} is not a value. It must be followed by a dot and a method.`);

export function notOneValue(code: Code, context: Context): Diagnostic {
  const length = resultsIn(code.type).length;
  const message =
    length === 0
      ? `${quote(context, code.span)} calls a \`PROC\`, so it gives no value to use.`
      : `${quote(context, code.span)} gives ${counted(length, 'value')}, and one is wanted here.`;
  return error(
    'wrong-count',
    code.span,
    message,
    length === 0 ? undefined : 'Put them in variables first: `int a, int b = …`.',
  );
}

export function wrongFormat(format: string, value: ast.Expression, left: Code): Diagnostic {
  const wanted = /[feg]$/.test(format) ? 'a number' : 'an `int`';
  return error(
    'wrong-type',
    value.span,
    `The format \`${format}\` is for ${wanted}, and this is ${aType(left.type)}.`,
    '`d` is for an int, `f` for a float, and `s` for anything.',
  );
}

const UNTYPED_LITERALS = {
  list: { noun: 'this list', example: 'list<int> xs = []' },
  dict: { noun: 'this dict', example: 'dict<string, int> ages = [:]' },
  object: { noun: 'an object in braces', example: 'Point p = {x: 1, y: 2}' },
  lambda: { noun: 'this lambda', example: 'func<int => int> twice = { x => x * 2 }' },
  new: { noun: 'this `NEW`', example: 'Point p = NEW()' },
};

export type UntypedLiteral = keyof typeof UNTYPED_LITERALS;

const LITERAL_FORMS: Partial<Record<Type['kind'], string>> = {
  dict: 'An empty dict is `[:]`, and others look like `["Ada": 36]`.',
  list: 'A list is written in square brackets: `[]` or `[1, 2]`.',
};

export function untypedLiteral(literal: UntypedLiteral, span: Span, expected: Type | undefined): Diagnostic {
  const { noun, example } = UNTYPED_LITERALS[literal];
  if (expected && !/^(any|open|results)$/.test(expected.kind)) {
    const message = `What is wanted here is ${aType(expected)}, which ${noun} cannot be.`;
    return error('wrong-type', span, message, LITERAL_FORMS[expected.kind]);
  }
  const hint = `It takes its type from where it goes, as in \`${example}\`.`;
  return error('type-not-known', span, `The type of ${noun} cannot be worked out here.`, hint);
}

export const fieldGivenTwice = (name: ast.Word): Diagnostic =>
  error('declared-twice', name.span, `This object already has a value for \`${name.text}\`.`);

export const wrongLambdaParameters = (span: Span, wanted: CallbackType, count: number): Diagnostic =>
  error(
    'wrong-type',
    span,
    `What is wanted here is ${aType(wanted)}, and this lambda has ${wanted.parameters.length === count ? 'other parameters' : counted(count, 'parameter')}.`,
  );

export const wrongLambdaResult = (node: ast.Expression, result: Type): Diagnostic =>
  error(
    'wrong-type',
    node.span,
    `This lambda must give ${result.kind === 'open' ? 'one value, of a known type' : `\`${typeName(result)}\``}.`,
  );

export function badOperand(
  text: string,
  span: Span,
  operand: ast.Expression,
  type: Type,
  context: Context,
): Diagnostic {
  const wanted = text === '!' ? 'a `bool`' : text === '~' ? 'an `int`' : 'a number';
  const hint =
    text === '!' ? '`!` binds tighter than a comparison, so a comparison after it needs parentheses.' : undefined;
  return error(
    'bad-operands',
    span,
    `\`${text}\` works on ${wanted}, and ${quote(context, operand.span)} is ${aType(type)}.`,
    hint,
  );
}

export const dividesByZero = (span: Span): Diagnostic => error('divide-by-zero', span, 'This divides by zero.');
