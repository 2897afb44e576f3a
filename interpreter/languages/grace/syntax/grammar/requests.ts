import { code } from '../../../../parsing/quoting';
import { selectorOf } from '../../selectors';
import { emptyParentheses, missingArgument } from '../messages/arguments';
import { dotWithoutName } from '../messages/expressions';
import { caseNotIndented, partNotIndented } from '../messages/layout';
import type * as ast from '../ast';
import { isKeyword } from '../lexing/tokens';
import { type Cursor, unreadable } from './cursor';
import { expression, primary, startsDelimitedTerm } from './expressions';
import { explainBareArgument, explainBareName } from './narration';
import { bracketed } from './recovery';
import { typeArguments } from './types';

// Term ::= Primary ("." RequestPart)*
export function dottedRequests(cursor: Cursor, first: ast.Expression): ast.Expression {
  let receiver = first;
  while (cursor.accept('.')) {
    if (cursor.at('name')) {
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
  return receiver;
}

// RequestPart ::= name TypeArguments? (Arguments (name Arguments)*)?
export function namedRequest(cursor: Cursor, receiver?: ast.Expression): ast.Request {
  const name = cursor.name();
  const types = typeArguments(cursor);
  if (cursor.rules.has('juxtaposition')) return unparameterised(cursor, name, types, receiver);
  const { recorder } = cursor;
  if (!startsDelimitedTerm(cursor.kind)) {
    if (recorder) explainBareName(recorder, cursor, name);
    return unparameterised(cursor, name, types, receiver);
  }
  recorder?.open(`request of ${code(name.text)}`, `An argument follows ${code(name.text)}, so a request begins.`);
  const parts = [withArguments(cursor, name)];
  while (cursor.at('name') || (!receiver && takesLevelPart(cursor, parts))) {
    recorder?.decide(`A name follows an argument, so ${code(cursor.token.text)} is the request's next part.`);
    const part = cursor.name();
    if (startsDelimitedTerm(cursor.kind)) parts.push(withArguments(cursor, part));
    else {
      parts.push({ name: part, arguments: [cursor.missing(missingArgument)] });
      break;
    }
  }
  recorder?.close();
  return requestOfParts(cursor, receiver, parts, types, 'parts');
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
  if (start.kind !== '(') {
    const argument = primary(cursor);
    if (cursor.recorder) explainBareArgument(cursor.recorder, cursor, name, argument);
    return { name, arguments: [argument], argumentsSpan: argument.span };
  }
  if (cursor.ahead(1).kind === ')') cursor.fail(emptyParentheses);
  const values = bracketed(cursor, 'arguments', expression);
  return { name, arguments: values, argumentsSpan: cursor.since(start) };
}

/** The parts that may come next in the standard control structures, by their first part and their latest. */
const NEXT_PARTS: ReadonlyMap<string, readonly string[]> = new Map([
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
  if (!NEXT_PARTS.get(`${first} ${latest}`)?.includes(token.text)) return false;
  // A brace with no width was supplied for a forgotten one, which has its own message.
  if (cursor.previous.from === cursor.previous.to) return true;
  if (first !== 'match') cursor.fail((site) => partNotIndented(site, first, statement.margin));
  else if (parts.length === 1) cursor.report(caseNotIndented(cursor, statement.margin));
  return true;
}
