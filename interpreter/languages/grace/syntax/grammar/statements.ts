import { indexAssignment } from '../../grace2016/grammar';
import type * as ast from '../ast';
import { openStatement, whyStatementEnds } from '../messages/narration';
import {
  aliasWithoutEquals,
  lateDialect,
  misplacedReuse,
  missingModuleName,
  missingNickname,
  notAssignable,
  olderInherits,
} from '../messages/statements';
import { isWord, spanOf } from '../tokens';
import { Lines } from './blocks';
import { salvageRest, unreadable, type Cursor } from './cursor';
import { annotations, commentOn, declaredName, isMissing, method, typeDeclaration, variable } from './declarations';
import { expression, startsExpression, stringLiteral } from './expressions';
import { pragmaLines } from './pragmas';
import { header, typeAnnotation } from './types';
import { variantDeclaration } from './variants';
import { withVisibility } from './visibility';

/** Where statements stand, which decides the kinds that are allowed. */
export type Place = 'object' | 'method' | 'block';

// Module ::= Pragma* Dialect? Statements
export function module(cursor: Cursor): ast.Module {
  const { written, settings } = pragmaLines(cursor);
  const body: ast.Statement[] = [];
  let chosen: ast.Dialect | undefined;
  for (const lines = new Lines(cursor); lines.next();) {
    if (cursor.at('dialect') && !chosen && body.every(({ kind }) => cursor.isGrace2016 && kind === 'import')) {
      const start = begin(cursor);
      chosen = dialect(cursor);
      if (!cursor.atEnd) body.push(salvageRest(cursor));
      cursor.endStatement(start);
    } else addStatement(cursor, 'object', body);
  }
  const span = { from: 0, to: cursor.text.length };
  return { kind: 'module', span, pragmas: written, rules: cursor.rules, settings, dialect: chosen, body };
}

// Statements ::= (Statement (newline | ";"))*
export function statements(cursor: Cursor, place: Place, opener: number): ast.Statement[] {
  const body: ast.Statement[] = [];
  for (const lines = new Lines(cursor, opener); lines.next();) {
    const node = addStatement(cursor, place, body);
    // One message says that this is not an object; its other members need none.
    if ((node.kind === 'method' && !(node.owner && cursor.isGrace2016)) || node.kind === 'reuse') place = 'object';
  }
  return body;
}

const DECLARATIONS = ['variable', 'method', 'type', 'import', 'reuse'];

/** Adds a statement to its body. A declaration stays one even with text left over, so that its name is still known. */
function addStatement(cursor: Cursor, place: Place, body: ast.Statement[]): ast.Statement {
  const start = begin(cursor);
  const node = withVisibility(cursor, () => statement(cursor, place));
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
      if (
        isWord(token, 'inherits') &&
        (cursor.isGrace2016 || (!next.first && ['name', 'outer', 'self'].includes(next.kind)))
      ) {
        return reuse(cursor, place);
      }
      return variantDeclaration(cursor, place) ?? assignmentOrExpression(cursor);
  }
}

// Return ::= "return" Expression?
function returnStatement(cursor: Cursor): ast.Return {
  const start = cursor.advance();
  const value = cursor.atEnd && !startsExpression(cursor.kind) ? undefined : expression(cursor);
  return { kind: 'return', span: cursor.since(start), value };
}

// Assignment ::= (Term ".")? name ":=" Expression
function assignmentOrExpression(cursor: Cursor): ast.Statement {
  const start = spanOf(cursor.token);
  const target = expression(cursor);
  if (!cursor.at(':=')) return target;
  if (target.kind === 'request' && target.rule === 'index') return indexAssignment(cursor, target);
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

// Dialect ::= "dialect" string
function dialect(cursor: Cursor): ast.Dialect | undefined {
  const start = cursor.advance();
  const path = moduleName(cursor);
  return path && { kind: 'dialect', span: cursor.since(start), path };
}

// Import ::= "import" string "as" name (":" Type)? Annotations
function importDeclaration(cursor: Cursor): ast.Import | ast.Unreadable {
  const first = cursor.index;
  const start = cursor.advance();
  const path = moduleName(cursor);
  if (path && !cursor.at('as')) cursor.fail(missingNickname);
  if (!path || !cursor.accept('as')) return unreadable(cursor.since(start));
  const name = declaredName(cursor, 'import');
  const type = typeAnnotation(cursor);
  const labels = annotations(cursor);
  const span = cursor.since(start);
  if (isMissing(name)) return unreadable(span);
  return { kind: 'import', span, path, name, type, annotations: labels, comment: commentOn(cursor, first) };
}

function moduleName(cursor: Cursor): ast.StringLiteral | undefined {
  if (cursor.at('string')) return stringLiteral(cursor);
  cursor.fail(missingModuleName);
  return undefined;
}

// Reuse ::= ("inherit" | "use") Expression ("alias" Header "=" Header | "exclude" Header)*
function reuse(cursor: Cursor, place: Place): ast.Reuse {
  if (place !== 'object') cursor.fail((site) => misplacedReuse(site, place));
  const start = cursor.advance();
  if (start.kind === 'name') cursor.report(olderInherits(start));
  const parent = expression(cursor);
  const aliases: ast.Reuse['aliases'][number][] = [];
  const exclusions: ast.Signature[] = [];
  while (cursor.at('alias') || cursor.at('exclude')) {
    const keyword = cursor.advance();
    const named = header(cursor);
    if (keyword.kind === 'exclude') exclusions.push(named);
    else if (cursor.accept('=')) {
      const old = header(cursor);
      aliases.push({ span: cursor.since(keyword), fresh: named, old });
    } else cursor.fail(aliasWithoutEquals);
  }
  const form = start.kind === 'use' ? 'use' : 'inherit';
  return { kind: 'reuse', span: cursor.since(start), form, parent, aliases, exclusions };
}
