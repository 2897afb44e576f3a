// Messages about statements: assignments, loops, cases, exceptions and returns.
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, inserting, lineAfter, noting, warning } from '../../../../source/messages';
import { counted } from '../../../../source/phrases';
import { between, type Span } from '../../../../source/span';
import type * as ast from '../../syntax/ast';
import { quote, type Context } from '../context';
import type { ClassEntity, MethodEntity, VariableEntity } from '../model';
import type { Code } from '../typed-tree';
import { aType, INT, NOTHING, resultsIn, typeName, type Type } from '../types';
import { explain } from './facts';

export const stringChanged = (span: Span): Diagnostic =>
  error('not-assignable', span, 'A string cannot be changed.', 'Make a new one from its parts, with `slice` and `..`.');

export const notAVariable = (span: Span, context: Context): Diagnostic =>
  error('not-assignable', span, `${quote(context, span)} is not a variable, so it cannot be given a new value.`);

export function parameterAssigned(declaration: VariableEntity, span: Span, context: Context): Diagnostic {
  const { name } = declaration;
  const hasField = context.self?.objectScope.own(`$${name}`).length;
  const advice = hasField ? `The member of the object is \`$${name}\`.` : undefined;
  return explain({ kind: 'not-assignable', name, span, declaration, advice }, context);
}

export function wrongValueCount(span: Span, values: number, variables: number): Diagnostic {
  const message = `This assigns ${counted(values, 'value')} to ${counted(variables, 'variable')}.`;
  const hint = 'One value cannot fill several variables. Give each variable a line of its own.';
  return error('wrong-count', span, message, values === 1 ? hint : undefined);
}

export function dotsAsRange(node: ast.Binary): Diagnostic {
  const fix = replacing('Change it to `TO`', { from: node.left.span.to, to: node.right.span.from }, ' TO ');
  return error(
    'foreign-operator',
    node.operator.span,
    '`..` joins strings. A range is written with `TO` or `UNTIL`.',
    undefined,
    fix,
  );
}

export function notIterable(node: ast.Expression, source: Code): Diagnostic {
  const hint = source.type === INT ? `To count, write \`FOR i IN 0 UNTIL n\`.` : undefined;
  return error(
    'wrong-type',
    node.span,
    `\`FOR\` goes over a range, a list, a dict, a string or an enum, and this is ${source.type.kind === 'results' ? 'none of them' : aType(source.type)}.`,
    hint,
  );
}

export const wrongLoopVariables = (names: readonly ast.Word[]): Diagnostic =>
  error(
    'wrong-count',
    between(names[0].span, names[names.length - 1].span),
    'A `FOR` has one variable for each thing that it goes over.',
    'Over one list, string or dict it may have two: the index or key, and the item.',
  );

export const caseNotConstant = (node: ast.Expression): Diagnostic =>
  error(
    'bad-case',
    node.span,
    'A `CASE` takes a constant: a number, a character, a string, a value of an enum or a class.',
    'To compare with a variable, use `IF`.',
  );

export const caseNotString = (node: ast.Expression, label: Code): Diagnostic =>
  error(
    'wrong-type',
    node.span,
    `This \`SWITCH\` is on a string, and this \`CASE\` is ${aType(label.type)}.`,
    'Put it in double quotes.',
  );

export const caseRepeated = (node: ast.Expression, duplicate: Code, context: Context): Diagnostic =>
  noting(
    error('bad-case', node.span, `There is already a \`CASE\` for ${quote(context, node.span)}.`),
    duplicate.span,
    'This is the first',
  );

export function badSwitchSubject(node: ast.Expression, subject: Code): Diagnostic {
  const hint =
    subject.type.kind === 'object' ? 'To choose by its class, add `.Type()`.' : 'Use `IF` and `ELSEIF` instead.';
  return error(
    'wrong-type',
    node.span,
    `\`SWITCH\` takes an int, a string, an enum or a type, and this is ${aType(subject.type)}.`,
    hint,
  );
}

export const notAnException = (written: ast.Type, entity: ClassEntity): Diagnostic =>
  error(
    'bad-type',
    written.span,
    `\`${entity.fullName}\` is not a class of exceptions, so it cannot be caught.`,
    'A class of exceptions is one of those in `E`, or extends one of them.',
  );

export const bareTry = (first: ast.Clause): Diagnostic =>
  error('missing-part', first.keyword.span, 'A `TRY` needs a `CATCH` or a `FINALLY`.');

export function missingReturn(
  { name, result }: MethodEntity,
  { body, header, span }: ast.Method,
  { unit }: Context,
): Diagnostic {
  const { lines } = unit.source;
  const last = body.statements.at(-1)?.span ?? header;
  const fix =
    name === 'Main'
      ? {
          title: 'Add `RETURN 0`',
          edits: [lineAfter(lines.text, last, lines.position(span.from).column + 1, 'RETURN 0')],
        }
      : undefined;
  const hint =
    name === 'Main'
      ? 'The result of `Main` is the exit code, and 0 means that all went well.'
      : 'Every way through a `FUNC` must end in `RETURN` or `THROW`.';
  return error(
    'missing-return',
    { from: span.to - 1, to: span.to },
    `\`${name}\` can reach its end without a \`RETURN\`, but it must return \`${typeName(result)}\`.`,
    hint,
    fix,
  );
}

export function wrongReturnCount(span: Span, name: string, result: Type, given: readonly Code[]): Diagnostic {
  const isSpread = given.length === 1 && resultsIn(given[0].type).length > 1;
  const gives = isSpread ? `\`${typeName(given[0].type)}\`` : given.length || 'none';
  const message =
    result === NOTHING
      ? `\`${name}\` is a \`${name === 'NEW' ? name : 'PROC'}\`, which returns nothing.`
      : `\`${name}\` returns ${counted(resultsIn(result).length, 'value')} (\`${typeName(result)}\`), and this gives ${gives}.`;
  return error(
    'wrong-count',
    span,
    message,
    result === NOTHING && name !== 'NEW'
      ? 'To return a value, make it a `FUNC`, with the type after its parameters.'
      : undefined,
  );
}

export const notThrowable = (node: ast.Expression, type: Type): Diagnostic =>
  error(
    'wrong-type',
    node.span,
    `\`THROW\` takes a string or an exception, and this is ${aType(type)}.`,
    'A class of exceptions extends one of those in `E`: `CLASS E_Empty EXTENDS E.Error`.',
  );

export const misplacedProceed = (span: Span): Diagnostic =>
  error('misplaced', span, '`PROCEED` must be the last statement of a `CASE`, and another `CASE` must follow.');

export const misplacedJump = (keyword: ast.Word, span: Span): Diagnostic =>
  error(
    'misplaced',
    span,
    `This \`${keyword.text}\` is not inside a loop${keyword.text === 'BREAK' ? ' or a `SWITCH`' : ''}.`,
  );

export function unusedValue(node: ast.Expression, comparison: ast.Word | undefined, context: Context): Diagnostic {
  const mayLackReturn = context.method?.result !== NOTHING;
  const returning = mayLackReturn ? inserting('Return it', node.span.from, 'RETURN ') : undefined;
  const fix = comparison ? replacing('Assign, with `=`', comparison.span, '=') : returning;
  return error(
    'unused-value',
    node.span,
    `${quote(context, node.span)} works out a value, and does nothing with it.`,
    'A statement is a call, an assignment, or `++` or `--`.',
    fix,
  );
}

export function unreachable({ span }: ast.Statement, { text }: ast.Word): Diagnostic {
  const message = `This can never run, because it comes straight after \`${text}\`.`;
  return text === 'RETURN' ? error('unreachable', span, message) : warning('unreachable', span, message);
}
