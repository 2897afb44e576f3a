import type * as ast from '../ast';
import { spaceBeforeTypeArguments } from '../messages/expressions';
import { foreignGeneric, typeAfterName } from '../messages/foreign-forms';
import { leftOutKeyword } from '../messages/foreign-syntax';
import { missing } from '../messages/statements';
import { GENERIC_TYPES, KEYWORDS, LEFT_OUT_KEYWORDS } from '../tokens';
import { wordOf, type Cursor } from './cursor';

const IN_TYPE_ARGUMENTS = new Set(['name', '.', ',', '=>', '<', '>', '>>']);

/** How many tokens the type that comes next has, or 0 if none comes next. */
export function typeLength(cursor: Cursor): number {
  const { kind, text } = cursor.token;
  if (kind !== 'name') return kind === 'VAR' ? 1 : 0;
  let length = 1;
  while (cursor.ahead(length).kind === '.' && cursor.ahead(length + 1).kind === 'name') length += 2;
  const bracket = cursor.ahead(length);
  if (bracket.kind !== '<' || (bracket.spaced && !GENERIC_TYPES.has(text))) return length;
  let depth = 0;
  do {
    const token = cursor.ahead(length++);
    if (token.first || !IN_TYPE_ARGUMENTS.has(token.kind)) return 0;
    depth += token.kind === '<' ? 1 : token.kind.startsWith('>') ? -token.kind.length : 0;
  } while (depth > 0);
  return length;
}

/** A type followed by a name can only be a declaration. */
export function startsVariable(cursor: Cursor): boolean {
  if (cursor.token.kind === 'VAR') return true;
  const length = typeLength(cursor);
  const { kind, first } = cursor.ahead(length);
  if (length === 0)
    return GENERIC_TYPES.has(cursor.token.text) && cursor.ahead(1).kind === '<' && !cursor.ahead(1).spaced;
  return (
    !first && (kind === 'name' || kind === 'member' || (KEYWORDS.has(kind) && cursor.ahead(length + 1).kind === '='))
  );
}

export function types(cursor: Cursor): ast.Type[] {
  const all = [type(cursor)];
  while (cursor.comma()) all.push(type(cursor));
  return all;
}

function typeArguments(cursor: Cursor): Pick<ast.Type, 'args' | 'results'> {
  if (cursor.token.spaced) cursor.reportStyle(spaceBeforeTypeArguments(cursor));
  const opener = cursor.advance();
  cursor.nesting++;
  cursor.checkDepth();
  const args = cursor.at('>') || cursor.at('=>') ? [] : types(cursor);
  const results = cursor.accept('=>') && types(cursor);
  cursor.closeBracket(opener, '>');
  cursor.nesting--;
  return { args, results };
}

export function type(cursor: Cursor): ast.Type {
  const { token } = cursor;
  if (!cursor.at('name') && !cursor.at('VAR')) {
    cursor.fail(LEFT_OUT_KEYWORDS.has(cursor.kind) ? leftOutKeyword(token) : missing(cursor, 'type'));
    return { kind: 'type', span: cursor.gap, path: [] };
  }
  const swapped = typeAfterName(cursor);
  if (swapped) cursor.fail(swapped);
  const path = [{ ...wordOf(cursor.advance()), text: token.kind === 'VAR' ? 'VAR' : token.text }];
  while (cursor.at('.') && cursor.ahead(1).kind !== 'NEW') {
    cursor.advance();
    path.push(cursor.name('type'));
  }
  const isGeneric = cursor.at('<') && (!cursor.token.spaced || GENERIC_TYPES.has(token.text));
  if (isGeneric && !GENERIC_TYPES.has(token.text)) cursor.fail(foreignGeneric(token));
  const parts = isGeneric ? typeArguments(cursor) : {};
  const span = cursor.since(token);
  cursor.recorder?.made(span);
  return { kind: 'type', span, path, ...parts };
}
