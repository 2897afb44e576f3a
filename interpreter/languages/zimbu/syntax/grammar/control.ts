import type * as ast from '../ast';
import * as messages from '../messages/blocks';
import { foreignCatch, foreignRange, whileAfterDo } from '../messages/foreign-forms';
import { missing } from '../messages/grammar';
import { leftOutKeyword } from '../messages/left-out';
import type { Token } from '../tokens';
import { atClause, body, closeBlock, endOfHeader } from './blocks';
import { wordOf, type Cursor } from './cursor';
import { expression, expressions } from './expressions';
import { startsVariable, type, typeLength, types } from './types';

/** The keyword of a clause, and what follows it on its line. */
function heading(cursor: Cursor): Omit<ast.Clause, 'kind' | 'span' | 'body'> {
  cursor.statement = { start: cursor.index, troubled: false };
  const token = cursor.advance();
  let { kind } = token;
  if (kind === 'ELSE' && /^if$/i.test(cursor.token.text) && !cursor.at('newline')) {
    cursor.object(messages.elseIf(token, cursor.token));
    cursor.advance();
    kind = 'ELSEIF';
  }
  const keyword = { ...wordOf(token), text: kind };
  if (
    kind === 'CATCH' &&
    (!cursor.at('name') || !startsVariable(cursor)) &&
    cursor.ahead(typeLength(cursor)).kind !== ','
  )
    cursor.fail(foreignCatch(token));
  if (kind === 'CATCH') return { keyword, types: types(cursor), name: cursor.name('a name for the exception') };
  return { keyword, types: [], value: /IF|CASE/.test(kind) ? expression(cursor) : undefined };
}

/** `order` lists the keywords as they must come. Only those in `repeatable` may come twice. */
function clauses(cursor: Cursor, opener: Token, order: readonly string[], repeatable: string): ast.Clause[] {
  const all: ast.Clause[] = [];
  while (cursor.token === opener || atClause(cursor, opener, order)) {
    const { token } = cursor;
    if (token !== opener) cursor.recorder?.decide(`\`${token.text}\` goes on with the same \`${opener.kind}\`.`);
    const head = heading(cursor);
    const before = all.at(-1)?.keyword.text ?? '';
    const now = head.keyword.text;
    if (order.indexOf(now) < order.indexOf(before) || (now === before && now !== repeatable)) {
      cursor.fail(messages.clauseOutOfOrder(head.keyword, before));
    }
    endOfHeader(cursor);
    const header = cursor.since(token);
    const inside = body(cursor, token, 'code', order);
    const span = { from: token.from, to: (inside.statements.at(-1)?.span ?? header).to };
    all.push({ kind: 'clause', span, ...head, body: inside });
    cursor.recorder?.made(span);
  }
  closeBlock(cursor, opener);
  return all;
}

export function ifChain(cursor: Cursor): ast.If {
  const opener = cursor.token;
  const all = clauses(cursor, opener, ['ELSEIF', 'ELSE'], 'ELSEIF');
  return { kind: 'if', span: cursor.since(opener), clauses: all };
}

export function tryStatement(cursor: Cursor): ast.Try {
  const opener = cursor.token;
  const all = clauses(cursor, opener, ['CATCH', 'ELSE', 'FINALLY'], 'CATCH');
  return { kind: 'try', span: cursor.since(opener), clauses: all };
}

export function switchStatement(cursor: Cursor): ast.Switch {
  const opener = cursor.advance();
  const subject = expression(cursor);
  endOfHeader(cursor);
  if (!atClause(cursor, opener, ['CASE', 'DEFAULT', '}', 'end'])) {
    cursor.fail(messages.beforeFirstCase(cursor.token));
    cursor.salvaging++;
    while (
      !atClause(cursor, opener, ['CASE', 'DEFAULT', '}']) &&
      cursor.token.kind !== 'end' &&
      cursor.token.indent > opener.indent
    )
      cursor.advance();
    cursor.salvaging--;
  }
  const all = clauses(cursor, opener, ['CASE', 'DEFAULT'], 'CASE');
  return { kind: 'switch', span: cursor.since(opener), subject, clauses: all };
}

export function whileLoop(cursor: Cursor): ast.Loop {
  const opener = cursor.advance();
  const test = expression(cursor);
  endOfHeader(cursor);
  const inside = body(cursor, opener, 'code');
  closeBlock(cursor, opener);
  return { kind: 'while', span: cursor.since(opener), test, body: inside };
}

export function doLoop(cursor: Cursor): ast.Loop {
  const opener = cursor.advance();
  endOfHeader(cursor);
  const { statements } = body(cursor, opener, 'code', ['UNTIL']);
  const isClosed = atClause(cursor, opener, ['UNTIL']);
  const keyword = cursor.token.kind === '}' && !cursor.ahead(1).first ? cursor.ahead(1) : cursor.token;
  const hasWhile = /^while$/i.test(keyword.text) && keyword.indent === opener.indent;
  if (!isClosed) cursor.failBlock(opener, hasWhile ? whileAfterDo(keyword) : messages.doWithoutUntil(opener));
  cursor.statement = { start: cursor.index, troubled: !isClosed };
  if (atClause(cursor, opener, ['UNTIL', '}'])) cursor.advance();
  if (hasWhile) cursor.advance();
  const test: ast.Expression = isClosed || hasWhile ? expression(cursor) : { kind: 'error', span: cursor.gap };
  const span = cursor.since(opener);
  return { kind: 'do', span, test, body: { statements, reach: span } };
}

function range(cursor: Cursor): ast.Range | undefined {
  if (!cursor.at('TO') && !cursor.at('UNTIL')) return undefined;
  const keyword = wordOf(cursor.advance());
  const end = expression(cursor);
  return { keyword, end, step: cursor.accept('STEP') && expression(cursor) };
}

export function forLoop(cursor: Cursor): ast.For {
  const opener = cursor.advance();
  if (cursor.at('USE')) cursor.fail(leftOutKeyword(cursor.token));
  const isCStyle = cursor.at('(') || (startsVariable(cursor) && cursor.ahead(2).kind === '=');
  if (isCStyle) cursor.fail(messages.foreignFor(cursor.token));
  const names: ast.Word[] = [];
  do {
    if (startsVariable(cursor) && !/^in$/i.test(cursor.ahead(1).text)) {
      const { span } = type(cursor);
      cursor.object(messages.typedLoopVariable({ from: span.from, to: cursor.token.from }));
    }
    names.push(cursor.name('a name for the loop variable'));
  } while (cursor.comma());
  if (!cursor.accept('IN'))
    cursor.fail(missing(cursor, '`IN`', 'A loop reads `FOR i IN 1 TO 10` or `FOR item IN items`.', 'IN'));
  const dots = cursor.ahead(1);
  if (cursor.at('int') && dots.kind === '..' && !dots.spaced) cursor.fail(foreignRange(dots));
  const sources = expressions(cursor);
  const bounds = range(cursor);
  const header = cursor.since(opener);
  endOfHeader(cursor);
  const inside = body(cursor, opener, 'code');
  closeBlock(cursor, opener);
  return { kind: 'for', span: cursor.since(opener), names, sources, range: bounds, header, body: inside };
}
