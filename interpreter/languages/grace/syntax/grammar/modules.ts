import { pragmaNamed } from '../../pragmas';
import { contradictoryPragmas, unknownPragma } from '../messages/pragmas';
import { missingModuleName, missingNickname, pragmaWithoutName } from '../messages/statements';
import type * as ast from '../ast';
import { commentOn } from './comments';
import { type Cursor, unreadable } from './cursor';
import { annotations, declaredName, isMissing } from './declarations';
import { stringLiteral } from './expressions';
import { typeAnnotation } from './types';

// Pragma ::= "#pragma" name
export function pragmas(cursor: Cursor): ast.Name[] {
  const names = cursor.token.trivia.flatMap(({ style, from, to }) => {
    if (style !== 'pragma') return [];
    const [, before, text] = /^(#pragma +)([^\s/]+) *(?:\/\/.*)?$/.exec(cursor.text.slice(from, to)) ?? [];
    if (text) return { text, span: { from: from + before.length, to: from + before.length + text.length } };
    cursor.diagnostics.push(pragmaWithoutName({ from, to }));
    return [];
  });
  for (const name of names) turnOn(cursor, name);
  return names;
}

function turnOn(cursor: Cursor, name: ast.Name): void {
  const pragma = pragmaNamed(name.text);
  const rival = [...cursor.rules].find((other) => pragma?.excludes?.includes(other));
  if (!pragma) cursor.report(unknownPragma(name));
  else if (rival) cursor.diagnostics.push(contradictoryPragmas(cursor.text, name, rival));
  else cursor.rules.add(pragma.name);
}

// Dialect ::= "dialect" string
export function dialect(cursor: Cursor): ast.Dialect | undefined {
  const start = cursor.advance();
  const path = moduleName(cursor);
  return path && { kind: 'dialect', span: cursor.since(start), path };
}

// Import ::= "import" string "as" name (":" Type)? Annotations
export function importDeclaration(cursor: Cursor): ast.Import | ast.Unreadable {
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
