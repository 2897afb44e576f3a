import type * as ast from '../ast';
import {
  arrowBeforeResult,
  constructorAsMethod,
  enumSeparator,
  importNeedsFile,
  leftOutReference,
  leftOutTemplate,
  resultFirst,
  secondParent,
  untypedParameter,
  wrongKindOfMethod,
} from '../messages/declarations';
import { foreignParent } from '../messages/foreign-forms';
import { missing } from '../messages/statements';
import { atClause, body, closeBlock, endOfHeader } from './blocks';
import { wordOf, type Cursor } from './cursor';
import { expression } from './operators';
import { startsVariable, type, typeLength, types } from './types';

export function attributes(cursor: Cursor): ast.Word[] {
  const all: ast.Word[] = [];
  while (cursor.at('attribute')) all.push(wordOf(cursor.advance()));
  return all;
}

/** The name of a file needs no quotes if it has no spaces. */
function importedPath(cursor: Cursor): ast.Word | undefined {
  const { token } = cursor;
  if (cursor.accept('string')) return { ...wordOf(token), text: String(token.value) };
  let length = 1;
  while (!cursor.ahead(length).spaced && !/^(;|end)$/.test(cursor.ahead(length).kind)) length++;
  const span = { from: token.from, to: cursor.ahead(length - 1).to };
  const text = cursor.text.slice(span.from, span.to);
  if (cursor.at('newline') || !/\.zu$/i.test(text)) return undefined;
  cursor.skipTo(cursor.index + length);
  return { text, span };
}

export function importLine(cursor: Cursor): ast.Import | ast.Unreadable {
  const opener = cursor.advance();
  const path = importedPath(cursor);
  if (!path) cursor.fail(importNeedsFile(cursor));
  const span = cursor.since(opener);
  return path ? { kind: 'import', span, path } : { kind: 'error', span };
}

/** The `Class.` of a declaration. It is read without `#pragma dottedShared` too, and the checker then asks for that. */
export function ownerBeforeName(cursor: Cursor): ast.Word | undefined {
  const dot = cursor.ahead(1);
  if (!cursor.at('name') || !/^[A-Z]/.test(cursor.token.text) || dot.kind !== '.' || dot.spaced) return undefined;
  cursor.recorder?.decide(`A dot follows \`${cursor.token.text}\`, so that names the class which shares this.`);
  const owner = wordOf(cursor.advance());
  cursor.advance();
  return owner;
}

function refuseTemplate(cursor: Cursor): void {
  if (cursor.at('<')) cursor.fail(leftOutTemplate(cursor.token));
}

export function container(cursor: Cursor): ast.Container {
  const opener = cursor.advance();
  const name = cursor.name(opener.kind as 'CLASS' | 'INTERFACE' | 'MODULE' | 'NAMESPACE');
  refuseTemplate(cursor);
  const foreign = foreignParent(cursor);
  if (foreign) cursor.fail(foreign);
  const marks = attributes(cursor);
  const parent = cursor.accept('EXTENDS') && type(cursor);
  if (parent && cursor.at(',')) cursor.fail(secondParent(cursor.token));
  marks.push(...attributes(cursor));
  const interfaces = cursor.accept('IMPLEMENTS') ? types(cursor) : [];
  marks.push(...attributes(cursor));
  const header = cursor.since(opener);
  endOfHeader(cursor);
  const inside = body(cursor, opener, 'members');
  closeBlock(cursor, opener);
  const keyword = { ...wordOf(opener), text: opener.kind };
  return {
    kind: 'container',
    span: cursor.since(opener),
    keyword,
    name,
    parent,
    interfaces,
    attributes: marks,
    header,
    body: inside,
  };
}

export function shared(cursor: Cursor): ast.Shared {
  const opener = cursor.advance();
  const marks = attributes(cursor);
  endOfHeader(cursor);
  const inside = body(cursor, opener, 'members');
  closeBlock(cursor, opener);
  return { kind: 'shared', span: cursor.since(opener), attributes: marks, body: inside };
}

export function enumeration(cursor: Cursor): ast.Enum {
  const opener = cursor.advance();
  const name = cursor.name('ENUM');
  const marks = attributes(cursor);
  if (!cursor.at('name')) endOfHeader(cursor);
  const values: ast.Word[] = [];
  // In a method, the statement after an enum that was left open may start with a name.
  const isPastEnd = (): boolean =>
    cursor.trustsIndentation && cursor.token.first && cursor.token.indent <= opener.indent;
  while (!isPastEnd() && atClause(cursor, opener, ['name', ',', '=', 'int', ';'])) {
    if (cursor.at('name')) values.push(wordOf(cursor.advance()));
    else {
      cursor.fail(enumSeparator(cursor));
      cursor.advance();
    }
  }
  closeBlock(cursor, opener);
  return { kind: 'enum', span: cursor.since(opener), name, attributes: marks, values };
}

function parameter(cursor: Cursor): ast.Parameter {
  if (cursor.token.kind === 'name') cursor.join();
  const { token } = cursor;
  const after = cursor.ahead(typeLength(cursor));
  if (cursor.at('name') && /^[,):]$/.test(after.kind)) cursor.fail(untypedParameter(cursor));
  const declared = type(cursor);
  if (cursor.at('&')) cursor.fail(leftOutReference(cursor.token));
  const repeated = cursor.accept('...') !== undefined;
  const name = cursor.name('parameter');
  const fallback = cursor.at('=') ? cursor.spacedOperator() && expression(cursor) : undefined;
  const span = cursor.since(token);
  cursor.recorder?.made(span);
  return { kind: 'parameter', span, type: declared, name, repeated, fallback };
}

function parameters(cursor: Cursor): ast.Parameter[] {
  const opener = cursor.accept('(');
  const all: ast.Parameter[] = [];
  if (!opener) {
    cursor.fail(missing(cursor, 'parameters'));
    return all;
  }
  for (let more = cursor.token.kind !== ')'; more; more = cursor.comma()) all.push(parameter(cursor));
  cursor.closeBracket(opener, ')');
  return all;
}

function results(cursor: Cursor): ast.Type[] {
  if (cursor.at('->') || cursor.at('=>')) cursor.reportStyle(arrowBeforeResult(cursor));
  if (/^(:|[-=]>)$/.test(cursor.kind) && !cursor.ahead(1).first) cursor.advance();
  return cursor.at('name') || cursor.at('VAR') ? types(cursor) : [];
}

export function method(cursor: Cursor): ast.Method {
  const opener = cursor.advance();
  const keyword = { ...wordOf(opener), text: opener.kind };
  if (opener.kind !== 'NEW' && cursor.at('name') && startsVariable(cursor))
    cursor.fail(resultFirst(cursor, type(cursor).span));
  if (cursor.token.text === '$NEW') cursor.fail(constructorAsMethod(opener, cursor.token));
  const owner = opener.kind === 'NEW' ? undefined : ownerBeforeName(cursor);
  const name = opener.kind === 'NEW' ? keyword : cursor.name('method');
  refuseTemplate(cursor);
  const taken = parameters(cursor);
  const given = results(cursor);
  if ((opener.kind === 'FUNC') !== given.length > 0) cursor.fail(wrongKindOfMethod(cursor, keyword, name, given));
  const marks = attributes(cursor);
  const header = cursor.since(opener);
  endOfHeader(cursor);
  cursor.methods++;
  const inside = body(cursor, opener, 'code');
  cursor.methods--;
  closeBlock(cursor, opener);
  return {
    kind: 'method',
    span: cursor.since(opener),
    keyword,
    owner,
    name,
    parameters: taken,
    results: given,
    attributes: marks,
    header,
    body: inside,
  };
}
