import type * as ast from '../ast';
import { isWord, spanOf } from '../lexing/tokens';
import * as say from '../messages/statements';
import { type Cursor, unreadable } from './cursor';
import { method, typeDeclaration, variable } from './declarations';
import { expression } from './expressions';
import { Lines } from './layout';
import { dialect, importDeclaration, pragmas } from './modules';
import { salvageRest } from './recovery';
import { reuse } from './reuse';

/** Where statements stand, which decides the kinds that are allowed. */
export type Place = 'object' | 'method' | 'block';

// Module ::= Pragma* Dialect? Statements
export function module(cursor: Cursor): ast.Module {
  const names = pragmas(cursor);
  const body: ast.Statement[] = [];
  let chosen: ast.Dialect | undefined;
  for (const lines = new Lines(cursor); lines.next();) {
    if (cursor.at('dialect') && !chosen && body.length === 0) {
      chosen = dialect(cursor);
      if (!cursor.atEnd) body.push(salvageRest(cursor));
    } else finish(cursor, statement(cursor, 'object'), body);
  }
  const span = { from: 0, to: cursor.text.length };
  return { kind: 'module', span, pragmas: names, rules: cursor.rules, dialect: chosen, body };
}

// Statements ::= (Statement (newline | ";"))*
export function statements(cursor: Cursor, place: Place, opener: number): ast.Statement[] {
  const body: ast.Statement[] = [];
  for (const lines = new Lines(cursor, opener); lines.next();) {
    const node = statement(cursor, place);
    finish(cursor, node, body);
    // One message says that this is not an object; its other members need none.
    if (node.kind === 'method' || node.kind === 'reuse') place = 'object';
  }
  return body;
}

const DECLARATIONS = ['variable', 'method', 'type', 'import', 'reuse'];

/** Adds a statement to its body. A declaration stays one even with text left over, so that its name is still known. */
function finish(cursor: Cursor, node: ast.Statement, body: ast.Statement[]): void {
  if (cursor.atEnd) body.push(node);
  else if (DECLARATIONS.includes(node.kind)) body.push(node, salvageRest(cursor));
  else {
    const rest = salvageRest(cursor).salvaged;
    body.push(unreadable(cursor.since(node.span), node.span.to > node.span.from ? [node, ...rest] : rest));
  }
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
      return salvageRest(cursor, say.lateDialect);
    default:
      if (isWord(token, 'factory') && next.kind === 'method' && !next.first) return method(cursor, place);
      if (isWord(token, 'inherits') && !next.first && ['name', 'outer', 'self'].includes(next.kind)) {
        return reuse(cursor, place);
      }
      return assignmentOrExpression(cursor);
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
  if (!isAssignable) cursor.fail((site) => say.notAssignable(site, target));
  cursor.advance();
  const value = expression(cursor);
  const span = cursor.since(start);
  if (!isAssignable) return unreadable(span, [target, value]);
  return { kind: 'assignment', span, receiver: target.receiver, name: target.parts[0].name, value };
}
