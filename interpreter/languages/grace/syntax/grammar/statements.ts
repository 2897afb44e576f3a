import { lateDialect, notAssignable } from '../messages/statements';
import type * as ast from '../ast';
import { isWord, spanOf } from '../lexing/tokens';
import { type Cursor, unreadable } from './cursor';
import { method, typeDeclaration, variable } from './declarations';
import { expression } from './expressions';
import { Lines } from './layout';
import { dialect, importDeclaration, pragmas } from './modules';
import { openStatement, whyStatementEnds } from './narration';
import { salvageRest } from './recovery';
import { reuse } from './reuse';
import { variantDeclaration } from './variants';

/** Where statements stand, which decides the kinds that are allowed. */
export type Place = 'object' | 'method' | 'block';

// Module ::= Pragma* Dialect? Statements
export function module(cursor: Cursor): ast.Module {
  const names = pragmas(cursor);
  const body: ast.Statement[] = [];
  let chosen: ast.Dialect | undefined;
  for (const lines = new Lines(cursor); lines.next();) {
    if (cursor.at('dialect') && !chosen && body.length === 0) {
      const start = begin(cursor);
      chosen = dialect(cursor);
      if (!cursor.atEnd) body.push(salvageRest(cursor));
      cursor.endStatement(start);
    } else addStatement(cursor, 'object', body);
  }
  const span = { from: 0, to: cursor.text.length };
  return { kind: 'module', span, pragmas: names, rules: cursor.rules, dialect: chosen, body };
}

// Statements ::= (Statement (newline | ";"))*
export function statements(cursor: Cursor, place: Place, opener: number): ast.Statement[] {
  const body: ast.Statement[] = [];
  for (const lines = new Lines(cursor, opener); lines.next();) {
    const node = addStatement(cursor, place, body);
    // One message says that this is not an object; its other members need none.
    if (node.kind === 'method' || node.kind === 'reuse') place = 'object';
  }
  return body;
}

const DECLARATIONS = ['variable', 'method', 'type', 'import', 'reuse'];

/** Adds a statement to its body. A declaration stays one even with text left over, so that its name is still known. */
function addStatement(cursor: Cursor, place: Place, body: ast.Statement[]): ast.Statement {
  const start = begin(cursor);
  const node = statement(cursor, place);
  cursor.recorder?.made(node.span);
  if (cursor.atEnd) body.push(node);
  else if (DECLARATIONS.includes(node.kind)) body.push(node, salvageRest(cursor));
  else {
    const rest = salvageRest(cursor).salvaged;
    body.push(unreadable(cursor.since(node.span), node.span.to > node.span.from ? [node, ...rest] : rest));
  }
  cursor.recorder?.made(body[body.length - 1].span);
  cursor.recorder?.close(whyStatementEnds(cursor.recorder, cursor));
  cursor.endStatement(start);
  return node;
}

function begin(cursor: Cursor): number {
  const start = cursor.beginStatement();
  if (cursor.recorder) openStatement(cursor.recorder, cursor);
  return start;
}

function statement(cursor: Cursor, place: Place): ast.Statement {
  const { token } = cursor;
  const next = cursor.ahead(1);
  if (next.kind === ':=' && !['method', 'def', 'var'].includes(token.kind)) return assignmentOrExpression(cursor);
  switch (token.kind) {
    case 'def':
    case 'var':
      return variable(cursor);
    case 'once':
    case 'method':
    case 'class':
    case 'trait':
      return method(cursor, place);
    case 'type':
      return next.kind === '{' ? assignmentOrExpression(cursor) : typeDeclaration(cursor);
    case 'inherit':
    case 'use':
      return reuse(cursor, place);
    case 'import':
      return importDeclaration(cursor);
    case 'return':
      return returnStatement(cursor);
    case 'dialect':
      return salvageRest(cursor, lateDialect);
    default:
      if (isWord(token, 'factory') && next.kind === 'method' && !next.first) return method(cursor, place);
      if (isWord(token, 'inherits') && !next.first && ['name', 'outer', 'self'].includes(next.kind)) {
        return reuse(cursor, place);
      }
      return variantDeclaration(cursor, place) ?? assignmentOrExpression(cursor);
  }
}

// Return ::= "return" Expression?
function returnStatement(cursor: Cursor): ast.Return {
  const start = cursor.advance();
  const value = cursor.atEnd ? undefined : expression(cursor);
  return { kind: 'return', span: cursor.since(start), value };
}

// Assignment ::= (Term ".")? name ":=" Expression
function assignmentOrExpression(cursor: Cursor): ast.Statement {
  const start = spanOf(cursor.token);
  const target = expression(cursor);
  if (!cursor.at(':=')) return target;
  const isAssignable =
    target.kind === 'request' && (target.rule === 'name' || target.rule === 'dot') && target.typeArguments.length === 0;
  if (!isAssignable) cursor.fail((site) => notAssignable(site, target));
  cursor.recorder?.decide('`:=` follows, so this is an assignment, and all on its right is the value.');
  cursor.advance();
  const value = expression(cursor);
  const span = cursor.since(start);
  if (!isAssignable) return unreadable(span, [target, value]);
  return { kind: 'assignment', span, receiver: target.receiver, name: target.parts[0].name, value };
}
