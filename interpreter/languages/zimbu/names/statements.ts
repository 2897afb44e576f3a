import { replacing } from '../../../source/diagnostic';
import { error, inserting, warning } from '../../../source/messages';
import { counted } from '../../../source/phrases';
import { isException } from './built-in';
import type { Block, Code, Statement } from './typed-tree';
import { aType, INT, NOTHING, resultsIn, sameType, STRING, typeName, UNKNOWN } from './types';
import { ungrouped } from '../syntax/ast';
import type * as ast from '../syntax/ast';
import { checkAssignment, checkDeclaration } from './assignments';
import { inScope, quote, report, type Context } from './context';
import { checkFor, checkIf, checkLoop, checkSwitch, checkTry } from './control';
import { checkAs } from './conversions';
import { checkAny, checkValue } from './expressions';
import { declareMethod, refuseDollar } from './members';
import { checkBody } from './methods';

function returnedValues({ values, span }: ast.Jump, context: Context): Code[] {
  const { name, result } = context.method ?? { name: '', result: UNKNOWN };
  const wanted = resultsIn(result);
  if (values.length === wanted.length)
    return values.map((value, index) => checkAs(value, wanted[index], `The result of \`${name}\` is`, context));
  const given = values.map((value) => checkAny(value, context));
  if (given.length === 1 && result !== NOTHING && sameType(given[0].type, result)) return given;
  const isSpread = given.length === 1 && resultsIn(given[0].type).length > 1;
  const gives = isSpread ? `\`${typeName(given[0].type)}\`` : values.length || 'none';
  const message =
    result === NOTHING
      ? `\`${name}\` is a \`${name === 'NEW' ? name : 'PROC'}\`, which returns nothing.`
      : `\`${name}\` returns ${counted(wanted.length, 'value')} (\`${typeName(result)}\`), and this gives ${gives}.`;
  return (
    report(
      context,
      error(
        'wrong-count',
        span,
        message,
        result === NOTHING && name !== 'NEW'
          ? 'To return a value, make it a `FUNC`, with the type after its parameters.'
          : undefined,
      ),
    ) ?? []
  );
}

function thrownValue(node: ast.Expression, context: Context): Code {
  const value = checkValue(node, context);
  const { type } = value;
  if (sameType(type, STRING) || (type.kind === 'object' && isException(type.entity))) return value;
  report(
    context,
    error(
      'wrong-type',
      node.span,
      `\`THROW\` takes a string or an exception, and this is ${aType(type)}.`,
      'A class of exceptions extends one of those in `E`: `CLASS E_Empty EXTENDS E.Error`.',
    ),
  );
  return value;
}

function checkJump(node: ast.Jump, context: Context): Statement | undefined {
  const { span, keyword, values } = node;
  switch (keyword.text) {
    case 'RETURN':
      return { kind: 'return', span, values: returnedValues(node, context) };
    case 'EXIT':
      return { kind: 'exit', span, value: checkAs(values[0], INT, 'An exit code is', context) };
    case 'THROW':
      return { kind: 'throw', span, value: thrownValue(values[0], context) };
    case 'PROCEED':
      return report(
        context,
        error('misplaced', span, '`PROCEED` is the last statement of a `CASE` that has another after it.'),
      );
    case 'NOP':
      return undefined;
    default: {
      const exit = keyword.text === 'BREAK' ? context.end : context.next;
      if (!exit)
        return report(
          context,
          error(
            'misplaced',
            span,
            `\`${keyword.text}\` stands only inside a loop${keyword.text === 'BREAK' ? ' or a `SWITCH`' : ''}.`,
          ),
        );
      exit.used = true;
      return { kind: 'leave', span, exit };
    }
  }
}

function checkEvaluation(node: ast.Expression, context: Context): Statement {
  const value = checkAny(node, context, NOTHING);
  const inner = ungrouped(node);
  if (inner.kind !== 'call' && inner.kind !== 'increment' && value.type !== UNKNOWN) {
    const isComparison = inner.kind === 'binary' && inner.operator.text === '==';
    const fix = isComparison
      ? replacing('Assign, with `=`', inner.operator.span, '=')
      : context.method?.result !== NOTHING
        ? inserting('Return it', node.span.from, 'RETURN ')
        : undefined;
    report(
      context,
      error(
        'unused-value',
        node.span,
        `${quote(context, node.span)} works out a value, and does nothing with it.`,
        'A statement is a call, an assignment, or `++` or `--`.',
        fix,
      ),
    );
    // It may lack only its RETURN, and then the end of the method needs no second message.
    if (!isComparison) return { kind: 'return', span: node.span, values: [] };
  }
  return { kind: 'evaluation', span: node.span, value };
}

function checkStatement(node: ast.Statement, context: Context): Statement | undefined {
  switch (node.kind) {
    case 'declaration':
      return checkDeclaration(node, context);
    case 'assignment':
      return checkAssignment(node, context);
    case 'evaluation':
      return checkEvaluation(node.value, context);
    case 'jump':
      return checkJump(node, context);
    case 'if':
      return checkIf(node, context);
    case 'while':
    case 'do':
      return checkLoop(node, context);
    case 'for':
      return checkFor(node, context);
    case 'switch':
      return checkSwitch(node, context);
    case 'try':
      return checkTry(node, context);
    case 'block':
      return { kind: 'block', span: node.span, body: checkBlock(node.body, '{ }', context) };
    case 'method':
      refuseDollar(node.name, context);
      return void checkBody(declareMethod(node, 'static', context), node, context);
    case 'error':
      return undefined;
    default: {
      const keyword = node.kind === 'container' ? node.keyword.text : node.kind.toUpperCase();
      return report(
        context,
        error(
          'misplaced',
          { from: node.span.from, to: node.span.from + keyword.length },
          `\`${keyword}\` cannot stand inside a method.`,
          'Is a `}` missing above it?',
        ),
      );
    }
  }
}

function checkReachable(before: ast.Statement | undefined, node: ast.Statement, context: Context): void {
  if (before?.kind !== 'jump' || /NOP|PROCEED/.test(before.keyword.text)) return;
  const message = `This can never run, because it comes straight after \`${before.keyword.text}\`.`;
  if (before.keyword.text === 'RETURN') report(context, error('unreachable', node.span, message));
  else if (node.kind !== 'jump') report(context, warning('unreachable', node.span, message));
}

export function checkStatements(nodes: readonly ast.Statement[], context: Context): Statement[] {
  const statements: Statement[] = [];
  for (let index = 0; index < nodes.length; index++) {
    checkReachable(nodes[index - 1], nodes[index], context);
    const statement = checkStatement(nodes[index], context);
    if (statement) statements.push(statement);
  }
  return statements;
}

export const openBlock = (body: ast.Body, name: string, context: Context): Context =>
  inScope(context, 'block', name, body.reach);

export const blockIn = (nodes: readonly ast.Statement[], context: Context): Block => ({
  scope: context.scope,
  statements: checkStatements(nodes, context),
});

export const checkBlock = (body: ast.Body, name: string, context: Context): Block =>
  blockIn(body.statements, openBlock(body, name, context));
