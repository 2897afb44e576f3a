// `#pragma colons`: a part of a name that takes an argument ends in a colon, as in Smalltalk.
import { code } from '../../../../parsing/quoting';
import type * as ast from '../ast';
import { colonRequestNotAtHead, colonWithoutArgument, needsColons, partsWithoutColons } from '../messages/colons';
import { missingArgument } from '../messages/expressions';
import { openerAround, preScan } from '../messages/site';
import type { Cursor } from './cursor';
import {
  dottedRequests,
  expression,
  primary,
  requestOfParts,
  startsDelimitedTerm,
  startsExpression,
  takesLevelPart,
  withArguments,
} from './expressions';
import { operatorChain, prefixed } from './operators';
import { isArgumentList, isBare } from './variants';

// Expression ::= Term ":" Argument (name ":" Argument)* | Operand (operator Operand)*
export function colonExpression(cursor: Cursor): ast.Expression {
  let first = cursor.at('operator') ? operand(cursor) : dottedRequests(cursor, primary(cursor));
  for (let isHead = true; awaitsArgument(cursor, first); isHead = false) {
    first = dottedRequests(cursor, markedRequest(cursor, first, isHead));
  }
  return cursor.at('operator') ? operatorChain(cursor, first, (at) => operand(at)) : first;
}

/** An argument that lacks its colon is read all the same, so that it gets one message. */
const awaitsArgument = (cursor: Cursor, node: ast.Expression): node is ast.Request & { readonly form: 'named' } =>
  isBare(node) && (cursor.at(':') || startsDelimitedTerm(cursor.kind));

// Operand ::= operator* Term
function operand(cursor: Cursor, argumentOf?: ast.Request): ast.Expression {
  if (cursor.at('operator')) return prefixed(cursor, () => operand(cursor, argumentOf));
  const first = primary(cursor);
  let node = dottedRequests(cursor, first);
  while (awaitsArgument(cursor, node)) {
    const hasColon = cursor.at(':');
    // Inside an argument, the parts that follow belong to the request around it.
    const request = markedRequest(cursor, node, false, hasColon && argumentOf !== undefined);
    if (hasColon) cursor.report(colonRequestNotAtHead(cursor, request, first, argumentOf));
    node = dottedRequests(cursor, request);
  }
  return node;
}

function markedRequest(cursor: Cursor, head: ast.Request, isHead: boolean, hasOnePart = false): ast.Request {
  const unmarked: ast.RequestPart[] = [];
  const part = (name: ast.Name): ast.RequestPart => {
    if (cursor.at(':')) return colonPart(cursor, name, () => argument(cursor, head));
    if (!startsDelimitedTerm(cursor.kind)) return { name, arguments: [cursor.missing(missingArgument)] };
    unmarked.push(withArguments(cursor, name));
    return unmarked[unmarked.length - 1];
  };
  const request = requestWith(cursor, head, part, hasOnePart);
  const isWhole = isHead && !cursor.at('operator') && !cursor.at('.');
  if (unmarked.length > 0) cursor.report(partsWithoutColons(cursor, request, unmarked, isWhole));
  return request;
}

function requestWith(
  cursor: Cursor,
  head: ast.Request,
  part: (name: ast.Name) => ast.RequestPart,
  hasOnePart = false,
): ast.Request {
  const { recorder } = cursor;
  const [{ name }] = head.parts;
  recorder?.open(`request of ${code(name.text)}`, `A colon after ${code(name.text)} says that an argument is coming.`);
  const parts = [part(name)];
  while (!hasOnePart && (atPart(cursor) || (!head.receiver && takesLevelPart(cursor, parts)))) {
    recorder?.decide(`Parts run as far to the right as they can, so ${code(cursor.token.text)} is the next one.`);
    parts.push(part(cursor.name()));
  }
  const request = requestOfParts(cursor, head.receiver, parts, head.typeArguments, 'colons');
  recorder?.close();
  recorder?.made(request.span);
  return request;
}

function atPart(cursor: Cursor): boolean {
  const { kind, first } = cursor.ahead(1);
  return cursor.at('name') && !first && (kind === ':' || startsDelimitedTerm(kind));
}

// Argument ::= "(" Expression ("," Expression)+ ")" | Operand (operator Operand)*
function colonPart(cursor: Cursor, name: ast.Name, value: () => ast.Expression): ast.RequestPart {
  cursor.accept(':');
  const isEmpty = cursor.atEnd || (cursor.at('(') && cursor.ahead(1).kind === ')');
  if (isEmpty) cursor.report(colonWithoutArgument(cursor, name));
  if (isArgumentList(cursor)) return withArguments(cursor, name);
  cursor.recorder?.open(
    `argument of ${code(name.text)}`,
    'The argument after a colon takes in every dot and operator.',
  );
  const whole = value();
  cursor.recorder?.close();
  return { name, arguments: [whole.kind === 'group' ? whole.inner : whole], argumentsSpan: whole.span };
}

function argument(cursor: Cursor, request: ast.Request): ast.Expression {
  const next = (): ast.Expression => operand(cursor, request);
  const first = next();
  return cursor.at('operator') ? operatorChain(cursor, first, next) : first;
}

/** Without the pragma, whether the colon after this name is Smalltalk's, and not that of a type, a key or Python. */
export function atSmalltalkColon(cursor: Cursor, { receiver, selector }: ast.Request): boolean {
  const { tokens, index } = cursor;
  const next = cursor.ahead(1);
  if (next.first || !startsExpression(next.kind) || tokens[openerAround(cursor, index)]?.kind === '[') return false;
  if (receiver || selector === 'print' || preScan(tokens).declared.has(`method${selector}`)) return true;
  for (let at = cursor.after(index + 1); at < tokens.length && !tokens[at].first; at = cursor.after(at)) {
    const { kind } = tokens[at];
    if (kind === ':') return tokens[at - 1].kind === 'name';
    if ([',', ';', ')', '}', '=', ':='].includes(kind)) break;
  }
  return false;
}

/** Reads such a request whole and in silence, so that one message can offer to rewrite all of it. */
export function requestWithoutPragma(cursor: Cursor, head: ast.Request): ast.Request {
  const { token, statement } = cursor;
  const { hasError } = statement;
  cursor.recovering++;
  const request = requestWith(cursor, head, (name) => colonPart(cursor, name, () => expression(cursor)));
  cursor.recovering--;
  statement.hasError = hasError;
  if (cursor.acceptsErrors) cursor.report(needsColons(cursor, token, request));
  return request;
}
