import { ungrouped } from '../syntax/ast';
import type * as ast from '../syntax/ast';
import { checkAssignment, checkDeclaration } from './assignments';
import { isException } from './built-in';
import { declareEnum } from './containers';
import { inScope, report, type Context } from './context';
import { checkFor, checkIf, checkLoop, checkSwitch, checkTry } from './control';
import { checkAs } from './conversions';
import { checkAny, checkValue } from './expressions';
import { declareMethod, forbidDollar } from './members';
import { declarationInMethod } from './messages/declarations';
import {
  misplacedJump,
  misplacedProceed,
  notThrowable,
  unreachable,
  unusedValue,
  wrongReturnCount,
} from './messages/statements';
import { checkBody } from './methods';
import type { Block, Code, Entry, Statement } from './typed-tree';
import { INT, NOTHING, resultsIn, sameType, STRING, UNKNOWN } from './types';

function returnedValues({ values, span }: ast.Jump, context: Context): Code[] {
  const { name, result } = context.method ?? { name: '', result: UNKNOWN };
  const wanted = resultsIn(result);
  if (values.length === wanted.length)
    return values.map((value, index) => checkAs(value, wanted[index], { kind: 'result', method: name }, context));
  const given = values.map((value) => checkAny(value, context));
  if (given.length === 1 && result !== NOTHING && sameType(given[0].type, result)) return given;
  return report(context, wrongReturnCount(span, name, result, given)) ?? [];
}

function thrownValue(node: ast.Expression, context: Context): Code {
  const value = checkValue(node, context);
  const { type } = value;
  if (sameType(type, STRING) || (type.kind === 'object' && isException(type.entity))) return value;
  report(context, notThrowable(node, type));
  return value;
}

function checkJump(node: ast.Jump, context: Context): Statement | undefined {
  const { span, keyword, values } = node;
  switch (keyword.text) {
    case 'RETURN':
      return { kind: 'return', span, values: returnedValues(node, context) };
    case 'EXIT':
      return { kind: 'exit', span, value: checkAs(values[0], INT, 'exitCode', context) };
    case 'THROW':
      return { kind: 'throw', span, value: thrownValue(values[0], context) };
    case 'PROCEED':
      return report(context, misplacedProceed(span));
    case 'NOP':
      return undefined;
    default: {
      const exit = keyword.text === 'BREAK' ? context.end : context.next;
      if (!exit) return report(context, misplacedJump(keyword, span));
      exit.used = true;
      return { kind: 'leave', span, exit };
    }
  }
}

function checkEvaluation(node: ast.Expression, context: Context): Statement {
  const value = checkAny(node, context, NOTHING);
  const inner = ungrouped(node);
  if (inner.kind !== 'call' && inner.kind !== 'increment' && value.type !== UNKNOWN) {
    const comparison = inner.kind === 'binary' && inner.operator.text === '==' ? inner.operator : undefined;
    report(context, unusedValue(node, comparison, context));
    // It may lack only its RETURN, and then the end of the method needs no second message.
    if (!comparison) return { kind: 'return', span: node.span, values: [] };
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
      forbidDollar(node.name, context);
      return void checkBody(declareMethod(node, 'static', context), node, context);
    case 'enum':
      return void declareEnum(node, context);
    case 'error':
      return undefined;
    default: {
      return report(context, declarationInMethod(node));
    }
  }
}

function checkReachable(before: ast.Statement | undefined, node: ast.Statement, context: Context): void {
  if (before?.kind !== 'jump' || /NOP|PROCEED/.test(before.keyword.text)) return;
  if (before.keyword.text === 'RETURN' || node.kind !== 'jump') report(context, unreachable(node, before.keyword));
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

/** An entry of a prompt may end with any expression, whose value is the entry's. */
export function checkEntry(nodes: readonly ast.Statement[], context: Context): Entry {
  const last = nodes.at(-1);
  if (last?.kind !== 'evaluation') return { statements: checkStatements(nodes, context) };
  return { statements: checkStatements(nodes.slice(0, -1), context), value: checkAny(last.value, context) };
}

export const openBlock = (body: ast.Body, name: string, context: Context): Context =>
  inScope(context, 'block', name, body.reach);

export const blockIn = (nodes: readonly ast.Statement[], context: Context): Block => ({
  scope: context.scope,
  statements: checkStatements(nodes, context),
});

export const checkBlock = (body: ast.Body, name: string, context: Context): Block =>
  blockIn(body.statements, openBlock(body, name, context));
