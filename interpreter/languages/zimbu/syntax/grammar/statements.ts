import type * as ast from '../ast';
import { strayCloser } from '../messages/blocks';
import { foreignCatch, foreignHeader, foreignMethod, foreignRange, whileAfterDo } from '../messages/foreign-forms';
import { leftOutKeyword } from '../messages/foreign-syntax';
import { narrateStatement } from '../messages/narration';
import {
  beforeFirstCase,
  clauseOutOfOrder,
  doWithoutUntil,
  elseIf,
  foreignFor,
  missing,
  notAName,
  plainAssignmentOnly,
  typedLoopVariable,
} from '../messages/statements';
import { ASSIGNMENTS, CLAUSES, type Token } from '../tokens';
import { atClause, body, closeBlock, endOfHeader, endOfStatement, skipIndentedLines } from './blocks';
import { wordOf, type Cursor } from './cursor';
import { attributes, container, enumeration, importLine, method, ownerBeforeName, shared } from './declarations';
import { allowLineBreak } from './expressions';
import { expression, expressions } from './operators';
import type { PragmaLines } from './pragmas';
import { startsVariable, type, typeLength, types } from './types';

/** Among members, `NEW(` declares a constructor. In code, it calls one. */
export type Level = 'members' | 'code';

export type Rule = readonly [name: string, read: (cursor: Cursor) => ast.Statement];

/** The rule that a statement's first token chooses, if it is a keyword. */
function keywordRule(kind: string, level: Level): Rule | undefined {
  switch (kind) {
    case 'IMPORT':
      return ['import', importLine];
    case 'CLASS':
    case 'INTERFACE':
    case 'MODULE':
    case 'NAMESPACE':
      return [kind.toLowerCase(), container];
    case 'ENUM':
      return ['enum', enumeration];
    case 'SHARED':
      return ['SHARED section', shared];
    case 'FUNC':
    case 'PROC':
      return ['method', method];
    case 'NEW':
      return level === 'members' ? ['constructor', method] : undefined;
    case 'IF':
      return ['IF statement', ifChain];
    case 'WHILE':
      return ['WHILE loop', whileLoop];
    case 'DO':
      return ['DO loop', doLoop];
    case 'FOR':
      return ['FOR loop', forLoop];
    case 'SWITCH':
      return ['SWITCH statement', switchStatement];
    case 'TRY':
      return ['TRY statement', tryStatement];
    case '{':
      return ['block', block];
    default:
      if (kind === '}' || CLAUSES.has(kind)) return ['statement', stray];
      return /^(RETURN|EXIT|THROW|BREAK|CONTINUE|PROCEED|NOP)$/.test(kind) ? [`${kind} statement`, jump] : undefined;
  }
}

export function statement(cursor: Cursor, level: Level): ast.Statement {
  const outer = cursor.statement;
  const start = cursor.beginStatement();
  const opener = cursor.token;
  cursor.statement = { start, hasError: false };
  cursor.join();
  const rule = keywordRule(opener.kind, level);
  if (cursor.recorder) narrateStatement(cursor, rule);
  const foreign = level === 'members' && foreignHeader(cursor);
  if (foreign) cursor.fail(foreign);
  const node = rule ? rule[1](cursor) : plainStatement(cursor, level);
  cursor.recorder?.made(node.span);
  // A block that was left open has already looked into the next line.
  if (cursor.index === start || cursor.at('newline') || !cursor.token.first) endOfStatement(cursor);
  if (cursor.index === start) cursor.advance();
  if (cursor.statement.start === start && cursor.statement.hasError && cursor.trustsIndentation)
    skipIndentedLines(cursor, opener);
  cursor.recorder?.close();
  cursor.statement = outer;
  cursor.endStatement(start);
  return node.kind === 'error' ? { kind: 'error', span: cursor.since(opener) } : node;
}

function stray(cursor: Cursor): ast.Statement {
  cursor.fail(strayCloser(cursor));
  return { kind: 'error', span: cursor.since(cursor.advance()) };
}

function block(cursor: Cursor): ast.Statement {
  const opener = cursor.advance();
  endOfStatement(cursor);
  const inside = body(cursor, opener, 'code');
  closeBlock(cursor, opener);
  return { kind: 'block', span: cursor.since(opener), body: inside };
}

function jump(cursor: Cursor): ast.Jump {
  const token = cursor.advance();
  const isBare = cursor.at('newline') || cursor.at(';') || cursor.at('}');
  const values =
    token.kind === 'EXIT' || token.kind === 'THROW'
      ? [expression(cursor)]
      : token.kind === 'RETURN' && !isBare
        ? expressions(cursor)
        : [];
  return { kind: 'jump', span: cursor.since(token), keyword: { ...wordOf(token), text: token.kind }, values };
}

function variable(cursor: Cursor, level: Level): ast.Variable {
  const declared = type(cursor);
  const owner = level === 'members' ? ownerBeforeName(cursor) : undefined;
  const name = cursor.name('variable');
  const marks = attributes(cursor);
  const span = cursor.since(declared.span);
  return { kind: 'variable', span, type: declared, owner, name, attributes: marks };
}

/** A declaration, an assignment or a call. They begin alike, so a list of targets is read before deciding. */
function plainStatement(cursor: Cursor, level: Level): ast.Statement {
  const { token } = cursor;
  if (startsVariable(cursor) && cursor.ahead(typeLength(cursor) + 1).kind === '(') {
    cursor.fail(foreignMethod(cursor, typeLength(cursor)));
  }
  const targets: (ast.Expression | ast.Variable)[] = [];
  do targets.push(startsVariable(cursor) ? variable(cursor, level) : expression(cursor));
  while (cursor.comma());
  const [first] = targets;
  if (!ASSIGNMENTS.has(cursor.kind)) {
    if (first.kind === 'variable') return uninitialised(cursor, first, targets);
    if (targets.length > 1) cursor.fail(missing(cursor, 'values'));
    return first.kind === 'error' ? first : { kind: 'evaluation', span: first.span, value: first };
  }
  if (cursor.kind !== '=' && (targets.length > 1 || first.kind === 'variable'))
    cursor.fail(plainAssignmentOnly(cursor.token));
  const operator = cursor.spacedOperator();
  allowLineBreak(cursor);
  if (first.kind === 'variable' && targets.length === 1) {
    const value = expression(cursor);
    return { kind: 'declaration', span: cursor.since(token), variables: [first], value };
  }
  const values = expressions(cursor);
  return { kind: 'assignment', span: cursor.since(token), targets, operator, values };
}

/** `int a, b`: a name with no type of its own shares the one before it. */
function uninitialised(
  cursor: Cursor,
  first: ast.Variable,
  targets: readonly (ast.Expression | ast.Variable)[],
): ast.Declaration {
  const variables: ast.Variable[] = [];
  for (const target of targets) {
    const { type: shared } = variables.at(-1) ?? first;
    if (target.kind === 'variable') variables.push(target);
    else if (target.kind === 'name')
      variables.push({ kind: 'variable', span: target.span, type: shared, name: target, attributes: [] });
    else cursor.fail(notAName(target.span));
  }
  const marks = attributes(cursor);
  const marked = variables.map((each) => ({ ...each, attributes: [...each.attributes, ...marks] }));
  return { kind: 'declaration', span: cursor.since(first.span), variables: marked };
}

export function file(cursor: Cursor, { written, rules }: PragmaLines): ast.File {
  const statements: ast.Statement[] = [];
  while (cursor.token.kind !== 'end') statements.push(statement(cursor, 'members'));
  return { kind: 'file', span: { from: 0, to: cursor.text.length }, pragmas: written, rules, statements };
}

/** The keyword of a clause, and what follows it on its line. */
function heading(cursor: Cursor): Omit<ast.Clause, 'kind' | 'span' | 'body'> {
  cursor.statement = { start: cursor.index, hasError: false };
  const token = cursor.advance();
  let { kind } = token;
  if (kind === 'ELSE' && /^if$/i.test(cursor.token.text) && !cursor.at('newline')) {
    cursor.reportStyle(elseIf(token, cursor.token));
    cursor.advance();
    kind = 'ELSEIF';
  }
  const keyword = { ...wordOf(token), text: kind };
  const namesClass = (): boolean =>
    (cursor.at('name') && startsVariable(cursor)) || cursor.ahead(typeLength(cursor)).kind === ',';
  if (kind === 'CATCH' && !namesClass()) cursor.fail(foreignCatch(token));
  if (kind === 'CATCH') return { keyword, types: types(cursor), name: cursor.name('exception') };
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
      cursor.fail(clauseOutOfOrder(head.keyword, before));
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

function ifChain(cursor: Cursor): ast.If {
  const opener = cursor.token;
  const all = clauses(cursor, opener, ['ELSEIF', 'ELSE'], 'ELSEIF');
  return { kind: 'if', span: cursor.since(opener), clauses: all };
}

function tryStatement(cursor: Cursor): ast.Try {
  const opener = cursor.token;
  const all = clauses(cursor, opener, ['CATCH', 'ELSE', 'FINALLY'], 'CATCH');
  return { kind: 'try', span: cursor.since(opener), clauses: all };
}

function switchStatement(cursor: Cursor): ast.Switch {
  const opener = cursor.advance();
  const subject = expression(cursor);
  endOfHeader(cursor);
  if (!atClause(cursor, opener, ['CASE', 'DEFAULT', '}', 'end'])) {
    cursor.fail(beforeFirstCase(cursor.token));
    cursor.recovering++;
    while (
      !atClause(cursor, opener, ['CASE', 'DEFAULT', '}']) &&
      cursor.token.kind !== 'end' &&
      cursor.token.indent > opener.indent
    )
      cursor.advance();
    cursor.recovering--;
  }
  const all = clauses(cursor, opener, ['CASE', 'DEFAULT'], 'CASE');
  return { kind: 'switch', span: cursor.since(opener), subject, clauses: all };
}

function whileLoop(cursor: Cursor): ast.Loop {
  const opener = cursor.advance();
  const test = expression(cursor);
  endOfHeader(cursor);
  const inside = body(cursor, opener, 'code');
  closeBlock(cursor, opener);
  return { kind: 'while', span: cursor.since(opener), test, body: inside };
}

function doLoop(cursor: Cursor): ast.Loop {
  const opener = cursor.advance();
  endOfHeader(cursor);
  const { statements } = body(cursor, opener, 'code', ['UNTIL']);
  const isClosed = atClause(cursor, opener, ['UNTIL']);
  const keyword = cursor.token.kind === '}' && !cursor.ahead(1).first ? cursor.ahead(1) : cursor.token;
  const hasWhile = /^while$/i.test(keyword.text) && keyword.indent === opener.indent;
  if (!isClosed) cursor.failBlock(opener, hasWhile ? whileAfterDo(keyword) : doWithoutUntil(opener));
  cursor.statement = { start: cursor.index, hasError: !isClosed };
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

function forLoop(cursor: Cursor): ast.For {
  const opener = cursor.advance();
  if (cursor.at('USE')) cursor.fail(leftOutKeyword(cursor.token));
  const isCStyle = cursor.at('(') || (startsVariable(cursor) && cursor.ahead(2).kind === '=');
  if (isCStyle) cursor.fail(foreignFor(cursor.token));
  const names: ast.Word[] = [];
  do {
    if (startsVariable(cursor) && !/^in$/i.test(cursor.ahead(1).text)) {
      const { span } = type(cursor);
      cursor.reportStyle(typedLoopVariable({ from: span.from, to: cursor.token.from }));
    }
    names.push(cursor.name('loopVariable'));
  } while (cursor.comma());
  if (!cursor.accept('IN')) cursor.fail(missing(cursor, 'in'));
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
