// Literals, brackets and named requests.
import { code } from '../../../../parsing/quoting';
import { atIndex, atSuper, indexRequest, startsStatement } from '../../grace2016/grammar';
import type { Rules } from '../../pragmas';
import { selectorOf } from '../../selectors';
import type * as ast from '../ast';
import { numeralValue } from '../literals';
import { caseNotIndented, partNotIndented } from '../messages/blocks';
import {
  dotWithoutName,
  emptyParentheses,
  missingArgument,
  missingExpression,
  nestedInterpolation,
} from '../messages/expressions';
import { explainBareArgument, explainBareName } from '../messages/narration';
import { isKeyword, isWord, spanOf, type TokenKind } from '../tokens';
import { block } from './blocks';
import { bracketArguments } from './bracket-arguments';
import { atSmalltalkColon, colonExpression, requestWithoutPragma } from './colons';
import { bracketed, close, open, unreadable, type Cursor } from './cursor';
import { objectConstructor } from './declarations';
import { operatorChain, prefixed } from './operators';
import { interfaceLiteral, typeArguments } from './types';
import { juxtaposition } from './variants';

type Kind = TokenKind | 'newline';

const DELIMITED = new Set<Kind>(['number', 'string', 'stringStart', '{', '[', '(', 'true', 'false', 'self', 'outer']);
const UNDELIMITED = new Set<Kind>(['name', 'operator', 'object', 'interface', 'Self', 'Unknown', '...']);

/** A delimited term shows where it ends, so it can be an argument without parentheses. */
export const startsDelimitedTerm = (kind: Kind): boolean => DELIMITED.has(kind);

export const startsExpression = (kind: Kind): boolean => DELIMITED.has(kind) || UNDELIMITED.has(kind);

// Expression ::= Factor (operator Factor)*
export function expression(cursor: Cursor): ast.Expression {
  cursor.recorder?.open('expression', 'A value is wanted here, so the parser opens an expression.');
  const whole = grammarOf(cursor.rules)(cursor);
  cursor.recorder?.close();
  return whole;
}

function grammarOf(rules: Rules): (cursor: Cursor) => ast.Expression {
  if (rules.has('juxtaposition')) return juxtaposition;
  return rules.has('colons') ? colonExpression : factors;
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
      if (cursor.isGrace2016 && atSuper(cursor)) return { kind: 'self', span: spanOf(cursor.advance()), isSuper: true };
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

// Term ::= Primary ("." RequestPart)*
export function dottedRequests(cursor: Cursor, first: ast.Expression): ast.Expression {
  let receiver = first;
  for (;;) {
    if (cursor.isGrace2016 && atIndex(cursor)) receiver = indexRequest(cursor, receiver);
    else if (!cursor.accept('.')) return receiver;
    else if (cursor.at('name')) {
      cursor.recorder?.decide(
        `A dot binds tighter than any operator, so ${cursor.recorder.quote(receiver.span)} is the receiver.`,
        receiver.span,
      );
      receiver = namedRequest(cursor, receiver);
    } else {
      cursor.fail(dotWithoutName);
      if (isKeyword(cursor.kind)) cursor.advance();
      receiver = unreadable(cursor.since(receiver.span), [receiver]);
    }
    cursor.recorder?.made(receiver.span);
  }
}

// RequestPart ::= name TypeArguments? (Arguments (name Arguments)*)?
function namedRequest(cursor: Cursor, receiver?: ast.Expression): ast.Request {
  const name = cursor.name();
  const types = typeArguments(cursor);
  const { recorder, rules } = cursor;
  if (rules.has('colons')) return unparameterised(cursor, name, types, receiver);
  if (cursor.at(':')) {
    const head = unparameterised(cursor, name, types, receiver);
    return atSmalltalkColon(cursor, head) ? requestWithoutPragma(cursor, head) : head;
  }
  const hasBrackets = rules.has('bracketArguments');
  if (rules.has('juxtaposition') || (cursor.isGrace2016 && !hasBrackets && atIndex(cursor)))
    return unparameterised(cursor, name, types, receiver);
  if (!startsDelimitedTerm(cursor.kind)) {
    if (recorder) explainBareName(recorder, cursor, name);
    return unparameterised(cursor, name, types, receiver);
  }
  recorder?.open(`request of ${code(name.text)}`, `An argument follows ${code(name.text)}, so a request begins.`);
  const parts = [withArguments(cursor, name)];
  while (cursor.at('name') || (!receiver && takesLevelPart(cursor, parts))) {
    if (cursor.at('name') && startsStatement(cursor, parts, receiver !== undefined)) break;
    recorder?.decide(`A name follows an argument, so ${code(cursor.token.text)} is the request's next part.`);
    const part = cursor.name();
    if (startsDelimitedTerm(cursor.kind)) parts.push(withArguments(cursor, part));
    else {
      parts.push({ name: part, arguments: [cursor.missing(missingArgument)] });
      break;
    }
  }
  recorder?.close();
  return requestOfParts(cursor, receiver, parts, types, hasBrackets ? 'brackets' : 'parts');
}

export function requestOfParts(
  cursor: Cursor,
  receiver: ast.Expression | undefined,
  parts: readonly ast.RequestPart[],
  types: readonly ast.Expression[],
  rule: ast.Rule,
): ast.Request {
  return {
    kind: 'request',
    span: cursor.since(receiver?.span ?? parts[0].name.span),
    form: 'named',
    receiver,
    selector: selectorOf(parts.map((part) => ({ name: part.name.text, arity: part.arguments.length }))),
    parts,
    typeArguments: types,
    rule,
  };
}

export function unparameterised(
  cursor: Cursor,
  name: ast.Name,
  types: readonly ast.Expression[],
  receiver?: ast.Expression,
): ast.Request {
  return {
    kind: 'request',
    span: cursor.since(receiver?.span ?? name.span),
    form: 'named',
    receiver,
    selector: name.text,
    parts: [{ name, arguments: [] }],
    typeArguments: types,
    rule: receiver ? 'dot' : 'name',
  };
}

// Arguments ::= "(" Expression ("," Expression)* ")" | DelimitedTerm
export function withArguments(cursor: Cursor, name: ast.Name): ast.RequestPart {
  const start = cursor.token;
  if (cursor.rules.has('bracketArguments') && (start.kind === '[' || start.kind === '('))
    return bracketArguments(cursor, name);
  if (start.kind !== '(') {
    const argument = primary(cursor);
    if (cursor.recorder) explainBareArgument(cursor.recorder, cursor, name, argument);
    return { name, arguments: [argument], argumentsSpan: argument.span };
  }
  if (cursor.ahead(1).kind === ')' && !cursor.isGrace2016) cursor.fail(emptyParentheses);
  const values = bracketed(cursor, 'arguments', expression);
  return { name, arguments: values, argumentsSpan: cursor.since(start) };
}

/** The parts that may come next in the standard control structures, by their first part and their latest. */
export const NEXT_PARTS: ReadonlyMap<string, readonly string[]> = new Map([
  ['if if', ['then']],
  ['if then', ['else', 'elseif']],
  ['if elseif', ['then']],
  ['while while', ['do']],
  ['for for', ['do']],
  ['repeat repeat', ['times']],
  ['try try', ['catch', 'finally']],
  ['try catch', ['catch', 'finally']],
  ['match match', ['case']],
  ['match case', ['case', 'else']],
]);

/**
 * By the layout rules an `else` level with its `if` is a new statement. Nobody means that, so it is read as a part and
 * reported. A `case` level with its `match` is common in print, so that gets only a warning.
 */
export function takesLevelPart(cursor: Cursor, parts: readonly ast.RequestPart[]): boolean {
  const { token, statement } = cursor;
  if (token.kind !== 'name') return false;
  const first = parts[0].name.text;
  const latest = parts[parts.length - 1].name.text;
  if (cursor.isGrace2016 && first === 'catch') return latest !== 'finally' && isWord(token, 'case', 'finally');
  if (!NEXT_PARTS.get(`${first} ${latest}`)?.includes(token.text)) return false;
  if (cursor.isGrace2016) return true;
  // A brace with no width was supplied for a forgotten one, which has its own message.
  if (cursor.previous.from === cursor.previous.to) return true;
  if (first !== 'match') cursor.fail((site) => partNotIndented(site, first, statement.margin));
  else if (parts.length === 1) cursor.report(caseNotIndented(cursor, statement.margin));
  return true;
}
