import { isCapitalised } from '../../../../parsing/characters';
import { misspeltKeyword } from '../../../../parsing/foreign-syntax';
import type * as ast from '../ast';
import { facts } from '../facts';
import { missingColon } from '../messages/expressions';
import { foreignImport, resources } from '../messages/foreign-syntax';
import { whyDeclaration } from '../messages/narration';
import {
  assignmentAsCondition,
  badCase,
  badForHeading,
  doWithoutWhile,
  loneTry,
  missingParentheses,
} from '../messages/statements';
import { isOperator, type TokenKind } from '../tokens';
import { block, body, enclosed, statements } from './blocks';
import type { Cursor } from './cursor';
import { atDeclaration, declaration, parameter, syntaxDeclaration } from './declarations';
import { expression } from './operators';
import { typeName } from './types';

/** A statement of any kind, without what ends it. */
export function statement(cursor: Cursor): ast.Node {
  const { token } = cursor;
  const control = controlFor(token.kind);
  if (!control && !atDeclaration(cursor)) return expression(cursor);
  const refusal = cursor.refuseDepth();
  if (refusal) return refusal;
  const { recorder } = cursor;
  if (control) recorder?.open(`\`${token.text}\` statement`, `The keyword \`${token.text}\` says what follows.`);
  else recorder?.open('declaration', whyDeclaration(recorder, token));
  cursor.depth++;
  const node = (control ?? declaration)(cursor);
  cursor.depth--;
  recorder?.made(node.span);
  recorder?.close();
  return node;
}

/** Reads the parentheses after a keyword. Without them, it passes over the heading and returns undefined. */
function heading<Inside>(cursor: Cursor, read: (cursor: Cursor) => Inside): Inside | undefined {
  const opening = cursor.index;
  const keyword = cursor.previous;
  if (!cursor.accept('(')) {
    while (!cursor.atStatementEnd && !cursor.at('{')) cursor.skipItem();
    cursor.report(missingParentheses(cursor, keyword, cursor.tokens.slice(opening, cursor.index)));
    return undefined;
  }
  const inside = read(cursor);
  cursor.close(opening);
  return inside;
}

const gap = (cursor: Cursor): ast.Node => ({ kind: 'error', span: cursor.gap });

function condition(cursor: Cursor): ast.Node {
  const isWrapped = cursor.ahead(1).kind === '(';
  const test = heading(cursor, enclosed) ?? gap(cursor);
  if (test.kind === 'assignment' && test.operator.text === '=' && !isWrapped)
    cursor.report(assignmentAsCondition(test));
  return test;
}

/** A semicolon may stand between a single statement and the word that carries on after it. */
function acceptAfterBody(cursor: Cursor, word: TokenKind): boolean {
  if (cursor.at(';') && cursor.ahead(1).kind === word) cursor.advance();
  return cursor.accept(word) !== undefined;
}

function ifStatement(cursor: Cursor): ast.If {
  const first = cursor.token;
  const arms: ast.If['arms'][number][] = [];
  while (cursor.accept('if')) {
    arms.push({ test: condition(cursor), body: body(cursor) });
    if (cursor.at('name') && /^(elif|elsif|elseif)$/.test(cursor.token.text))
      cursor.report(misspeltKeyword(facts, cursor.token, 'else if'));
    if (!acceptAfterBody(cursor, 'else')) return { kind: 'if', arms, span: cursor.since(first) };
  }
  return { kind: 'if', arms, otherwise: body(cursor), span: cursor.since(first) };
}

function whileLoop(cursor: Cursor): ast.Loop {
  const first = cursor.advance();
  return {
    kind: 'loop',
    form: 'while',
    start: [],
    updates: [],
    test: condition(cursor),
    body: body(cursor),
    span: cursor.since(first),
  };
}

function doLoop(cursor: Cursor): ast.Loop {
  const first = cursor.advance();
  const repeated = body(cursor);
  const test = acceptAfterBody(cursor, 'while') ? condition(cursor) : cursor.fail(doWithoutWhile(cursor));
  return { kind: 'loop', form: 'do', start: [], updates: [], body: repeated, test, span: cursor.since(first) };
}

function clauses(cursor: Cursor): ast.Node[] {
  if (cursor.at(';') || cursor.atClose) return [];
  const all = [statement(cursor)];
  while (cursor.accept(',')) all.push(statement(cursor));
  return all;
}

/** Whether `in` or a colon comes before any `=` or semicolon. */
function walksCollection(cursor: Cursor): boolean {
  for (let distance = 1; ; distance++) {
    const token = cursor.ahead(distance);
    if (isOperator(token, 'in') || token.kind === ':') return true;
    if (isOperator(token, '=') || [';', '(', ')', 'end'].includes(token.kind)) return false;
  }
}

function forHeading(cursor: Cursor): Omit<ast.Loop, 'body' | 'span'> | Omit<ast.ForIn, 'body' | 'span'> {
  if (!cursor.at(';') && walksCollection(cursor)) {
    const variable = parameter(cursor);
    const isSeparated = cursor.accept(':') ?? cursor.acceptOperator('in');
    return {
      kind: 'forIn',
      variable,
      java: cursor.java,
      source: isSeparated ? expression(cursor) : cursor.fail(badForHeading(cursor)),
    };
  }
  const start = clauses(cursor);
  if (!cursor.accept(';')) cursor.report(badForHeading(cursor));
  const test = cursor.at(';') ? undefined : expression(cursor);
  if (!cursor.accept(';')) cursor.report(badForHeading(cursor));
  return { kind: 'loop', form: 'for', start, test, updates: clauses(cursor) };
}

function forLoop(cursor: Cursor): ast.Node {
  const first = cursor.advance();
  const parts = heading(cursor, forHeading) ?? { kind: 'loop', form: 'for', start: [], updates: [] };
  return { ...parts, body: body(cursor), span: cursor.since(first) };
}

function switchCase(cursor: Cursor): ast.Case {
  const first = cursor.advance();
  const labels = first.kind === 'case' ? [expression(cursor)] : [];
  while (first.kind === 'case' && cursor.accept(',')) labels.push(expression(cursor));
  if (cursor.accept('->'))
    return { kind: 'case', labels, fallsThrough: false, body: body(cursor), span: cursor.since(first) };
  if (!cursor.accept(':')) cursor.report(missingColon(cursor, 'case'));
  const colon = cursor.previous;
  const inside: ast.Block = {
    kind: 'block',
    form: 'bare',
    statements: statements(cursor, false, statement, true),
    span: cursor.since(colon),
  };
  return { kind: 'case', labels, fallsThrough: true, body: inside, span: cursor.since(first) };
}

function switchStatement(cursor: Cursor): ast.Switch {
  const first = cursor.advance();
  const subject = heading(cursor, enclosed) ?? gap(cursor);
  const cases = [] as ast.Case[];
  const opening = cursor.index;
  if (cursor.accept('{')) {
    while (cursor.at('case') || cursor.at('default')) {
      cases.push(switchCase(cursor));
      cursor.accept(';');
    }
    if (!cursor.atClose) cursor.report(badCase(cursor));
    cursor.close(opening);
  } else block(cursor);
  return { kind: 'switch', subject, cases, java: cursor.java, span: cursor.since(first) };
}

function caught(cursor: Cursor): Pick<ast.Catch, 'types' | 'name'> {
  cursor.accept('modifier');
  const types =
    !cursor.accept('def') && (cursor.ahead(1).kind !== ')' || isCapitalised(cursor.token.text))
      ? [typeName(cursor)]
      : [];
  while (cursor.acceptOperator('|')) types.push(typeName(cursor));
  return { types, name: cursor.name('exception') };
}

function tryStatement(cursor: Cursor): ast.Try {
  const first = cursor.advance();
  if (cursor.at('(')) {
    cursor.report(resources(cursor.token));
    cursor.skipItem();
  }
  const tried = block(cursor);
  const catches: ast.Catch[] = [];
  for (let word = cursor.accept('catch'); word; word = cursor.accept('catch')) {
    const parts = heading(cursor, caught) ?? { types: [], name: { ...gap(cursor).span, text: '' } };
    catches.push({ kind: 'catch', ...parts, body: block(cursor), span: cursor.since(word) });
  }
  const cleanup = cursor.accept('finally') && block(cursor);
  if (!cleanup && catches.length === 0) cursor.report(loneTry(first));
  return { kind: 'try', body: tried, catches, cleanup, java: cursor.java, span: cursor.since(first) };
}

function command(cursor: Cursor): ast.Command {
  const first = cursor.advance();
  const kind = first.kind as ast.Command['kind'];
  const hasValue =
    kind === 'throw' || kind === 'assert' || (kind === 'return' && !cursor.atStatementEnd && !cursor.at('else'));
  const operands = hasValue ? [expression(cursor)] : [];
  if (kind === 'assert' && (cursor.accept(':') ?? cursor.accept(','))) operands.push(expression(cursor));
  return { kind, operands, span: cursor.since(first) };
}

function javaBlock(cursor: Cursor): ast.Block {
  const first = cursor.advance();
  const outer = cursor.java;
  cursor.java = true;
  const inside = block(cursor);
  cursor.java = outer;
  return { ...inside, form: 'java', span: cursor.since(first) };
}

/** What Java's library offers here is in scope already, so importing it does nothing. */
function importStatement(cursor: Cursor): ast.Node {
  const first = cursor.advance();
  const isJava = first.kind === 'import' && cursor.token.text === 'java';
  while (!cursor.atStatementEnd) cursor.skipItem();
  if (!isJava) cursor.report(foreignImport(first, cursor.since(first)));
  return { kind: 'import', span: cursor.since(first) };
}

export function controlFor(kind: TokenKind): ((cursor: Cursor) => ast.Node) | undefined {
  return CONTROLS[kind];
}

const CONTROLS: Partial<Record<TokenKind, (cursor: Cursor) => ast.Node>> = {
  if: ifStatement,
  while: whileLoop,
  do: doLoop,
  for: forLoop,
  switch: switchStatement,
  try: tryStatement,
  return: command,
  throw: command,
  break: command,
  continue: command,
  assert: command,
  java: javaBlock,
  import: importStatement,
  package: importStatement,
  syntax: syntaxDeclaration,
};
