import { missingExpression, nestedInterpolation } from '../messages/expressions';
import type * as ast from '../ast';
import { numeralValue } from '../lexing/numerals';
import { isKeyword, spanOf, type TokenKind } from '../lexing/tokens';
import { block } from './blocks';
import { type Cursor, unreadable } from './cursor';
import { objectConstructor } from './declarations';
import { juxtaposition } from './juxtaposition';
import { operatorChain, prefixed } from './operators';
import { bracketed, close, open } from './recovery';
import { dottedRequests, namedRequest } from './requests';
import { interfaceLiteral } from './types';

type Kind = TokenKind | 'newline';

const DELIMITED = new Set<Kind>(['number', 'string', 'stringStart', '{', '[', '(', 'true', 'false', 'self', 'outer']);
const UNDELIMITED = new Set<Kind>(['name', 'operator', 'object', 'interface', 'Self', 'Unknown', '...']);

/** A delimited term shows where it ends, so it can be an argument without parentheses. */
export const startsDelimitedTerm = (kind: Kind): boolean => DELIMITED.has(kind);

export const startsExpression = (kind: Kind): boolean => DELIMITED.has(kind) || UNDELIMITED.has(kind);

// Expression ::= Factor (operator Factor)*
export function expression(cursor: Cursor): ast.Expression {
  cursor.recorder?.open('expression', 'A value is wanted here, so the parser opens an expression.');
  const whole = cursor.rules.has('juxtaposition') ? juxtaposition(cursor) : factors(cursor);
  cursor.recorder?.close();
  return whole;
}

function factors(cursor: Cursor): ast.Expression {
  const first = factor(cursor);
  return cursor.at('operator') ? operatorChain(cursor, first, factor) : first;
}

// Factor ::= operator* Primary ("." RequestPart)*
function factor(cursor: Cursor): ast.Expression {
  return cursor.at('operator') ? prefixed(cursor, factor) : dottedRequests(cursor, primary(cursor));
}

export function primary(cursor: Cursor): ast.Expression {
  const node = primaryForm(cursor);
  cursor.recorder?.made(node.span);
  return node;
}

function primaryForm(cursor: Cursor): ast.Expression {
  const { token } = cursor;
  switch (cursor.kind) {
    case 'name':
      return namedRequest(cursor);
    case 'number':
      return { kind: 'number', span: spanOf(cursor.advance()), value: numeralValue(token.text) };
    case 'string':
      return stringLiteral(cursor);
    case 'stringStart':
      return interpolation(cursor);
    case 'true':
    case 'false':
      return { kind: 'boolean', span: spanOf(cursor.advance()), value: token.kind === 'true' };
    case '(':
      return group(cursor, expression);
    case '[':
      return sequence(cursor);
    case '{':
      return block(cursor);
    case 'object':
      return objectConstructor(cursor);
    case 'interface':
      return interfaceLiteral(cursor);
    case 'outer':
      return outer(cursor);
    case 'self':
      return { kind: 'self', span: spanOf(cursor.advance()) };
    case 'Self':
      return { kind: 'selfType', span: spanOf(cursor.advance()) };
    case 'Unknown':
      return { kind: 'unknownType', span: spanOf(cursor.advance()) };
    case '...':
      return { kind: 'ellipsis', span: spanOf(cursor.advance()) };
    default:
      if (cursor.at('type') && cursor.ahead(1).kind === '{') return interfaceLiteral(cursor);
      return notAnExpression(cursor);
  }
}

function notAnExpression(cursor: Cursor): ast.Unreadable {
  const gap = cursor.missing(missingExpression);
  return isKeyword(cursor.kind) ? unreadable(spanOf(cursor.advance())) : gap;
}

export function stringLiteral(cursor: Cursor): ast.StringLiteral {
  const token = cursor.advance();
  return { kind: 'string', span: spanOf(token), value: token.text };
}

// Interpolation ::= stringStart Expression (stringMiddle Expression)* stringEnd
function interpolation(cursor: Cursor): ast.Interpolation {
  const start = cursor.token;
  const pieces = [start];
  const expressions: ast.Expression[] = [];
  if (cursor.interpolations++ > 0) cursor.report(nestedInterpolation(start));
  const closer = open(cursor, 'interpolation');
  for (;;) {
    expressions.push(expression(cursor));
    if (!cursor.at('stringMiddle')) break;
    pieces.push(cursor.advance());
  }
  close(cursor, closer, 'interpolation');
  cursor.interpolations--;
  pieces.push(cursor.previous);
  const segments = pieces.map((piece): ast.StringLiteral => ({
    kind: 'string',
    span: spanOf(piece),
    value: piece.text,
  }));
  return { kind: 'interpolation', span: cursor.since(start), segments, expressions };
}

// Group ::= "(" Expression ")"
export function group(cursor: Cursor, content: (cursor: Cursor) => ast.Expression): ast.Group {
  const start = cursor.token;
  const closer = open(cursor, 'parentheses');
  const inner = content(cursor);
  close(cursor, closer, 'parentheses');
  return { kind: 'group', span: cursor.since(start), inner };
}

// Sequence ::= "[" (Expression ("," Expression)*)? "]"
function sequence(cursor: Cursor): ast.SequenceConstructor {
  const start = cursor.token;
  const elements = bracketed(cursor, 'sequence', expression);
  return { kind: 'sequence', span: cursor.since(start), elements };
}

// Outer ::= "outer" ("." "outer")*
function outer(cursor: Cursor): ast.Outer {
  const start = cursor.advance();
  let depth = 1;
  for (; cursor.at('.') && cursor.ahead(1).kind === 'outer'; depth++) cursor.skipTo(cursor.index + 2);
  return { kind: 'outer', span: cursor.since(start), depth };
}
