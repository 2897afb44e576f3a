import { withArticle } from '../../../../source/phrases';
import type * as ast from '../ast';
import { strayCloser } from '../messages/blocks';
import { foreignHeader } from '../messages/foreign-forms';
import * as messages from '../messages/grammar';
import { ASSIGNMENTS, CLAUSES } from '../tokens';
import { body, closeBlock, endOfStatement, skipOrphans } from './blocks';
import { doLoop, forLoop, ifChain, switchStatement, tryStatement, whileLoop } from './control';
import { wordOf, type Cursor } from './cursor';
import { attributes, container, enumeration, importLine, method, shared } from './declarations';
import { expression, expressions } from './expressions';
import { readOn } from './operands';
import { startsVariable, type, typeLength } from './types';

/** Among members, `NEW(` declares a constructor. In code, it calls one. */
export type Level = 'members' | 'code';

type Rule = readonly [name: string, read: (cursor: Cursor) => ast.Statement];

/** The rule that a statement's first token chooses, if it is a keyword. */
function keywordRule(kind: string, level: Level): Rule | undefined {
  switch (kind) {
    case 'IMPORT':
      return ['import', importLine];
    case 'CLASS':
    case 'INTERFACE':
    case 'MODULE':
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
  cursor.statement = { start, troubled: false };
  cursor.join();
  const rule = keywordRule(opener.kind, level);
  if (cursor.recorder) narrate(cursor, rule);
  const foreign = level === 'members' && foreignHeader(cursor);
  if (foreign) cursor.fail(foreign);
  const node = rule ? rule[1](cursor) : plainStatement(cursor);
  cursor.recorder?.made(node.span);
  // A block that was left open has already looked into the next line.
  if (cursor.index === start || cursor.at('newline') || !cursor.token.first) endOfStatement(cursor);
  if (cursor.index === start) cursor.advance();
  if (cursor.statement.start === start && cursor.statement.troubled && cursor.trustsIndentation)
    skipOrphans(cursor, opener);
  cursor.recorder?.close();
  cursor.statement = outer;
  cursor.endStatement(start);
  return node.kind === 'error' ? { kind: 'error', span: cursor.since(opener) } : node;
}

function narrate(cursor: Cursor, rule: Rule | undefined): void {
  if (rule) cursor.recorder?.open(rule[0], `\`${cursor.token.text}\` begins ${withArticle(rule[0])}.`);
  else if (startsVariable(cursor))
    cursor.recorder?.open('declaration', 'A type with a name after it begins a declaration.');
  else cursor.recorder?.open('statement', 'No keyword or type comes first, so this is an assignment or a call.');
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

function variable(cursor: Cursor): ast.Variable {
  const declared = type(cursor);
  const name = cursor.name('the name of the variable');
  const marks = attributes(cursor);
  const span = cursor.since(declared.span);
  return { kind: 'variable', span, type: declared, name, attributes: marks };
}

/** A declaration, an assignment or a call. They begin alike, so a list of targets is read before deciding. */
function plainStatement(cursor: Cursor): ast.Statement {
  const { token } = cursor;
  if (startsVariable(cursor) && cursor.ahead(typeLength(cursor) + 1).kind === '(') {
    cursor.fail(messages.foreignMethod(cursor, typeLength(cursor)));
  }
  const targets: (ast.Expression | ast.Variable)[] = [];
  do targets.push(startsVariable(cursor) ? variable(cursor) : expression(cursor));
  while (cursor.comma());
  const [first] = targets;
  if (!ASSIGNMENTS.has(cursor.kind)) {
    if (first.kind === 'variable') return uninitialised(cursor, first, targets);
    if (targets.length > 1) cursor.fail(messages.missing(cursor, '`=` and the values'));
    return first.kind === 'error' ? first : { kind: 'evaluation', span: first.span, value: first };
  }
  if (cursor.kind !== '=' && (targets.length > 1 || first.kind === 'variable'))
    cursor.fail(messages.plainAssignmentOnly(cursor.token));
  const operator = cursor.spacedSign();
  readOn(cursor);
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
    else cursor.fail(messages.notAName(target.span));
  }
  const marks = attributes(cursor);
  const marked = variables.map((each) => ({ ...each, attributes: [...each.attributes, ...marks] }));
  return { kind: 'declaration', span: cursor.since(first.span), variables: marked };
}

export function file(cursor: Cursor): ast.File {
  const statements: ast.Statement[] = [];
  while (cursor.token.kind !== 'end') statements.push(statement(cursor, 'members'));
  return { kind: 'file', span: { from: 0, to: cursor.text.length }, statements };
}
