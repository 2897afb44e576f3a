// Requests under `#pragma juxtaposition`. Terms and operators are read as ever, except that a name takes no arguments
// there: it gets them here, last of all, and only at the head of an expression.
import { code } from '../../../../parsing/quoting';
import { lastPartWithoutArgument, prefixAfterName, requestNotAtHead } from '../messages/juxtaposition';
import type * as ast from '../ast';
import { isWord } from '../lexing/tokens';
import type { Cursor } from './cursor';
import { primary, startsExpression } from './expressions';
import { operatorChain, prefixed } from './operators';
import { dottedRequests, requestOfParts, takesLevelPart, withArguments } from './requests';

// Expression ::= Term Argument (name Argument)* name? | Operand (operator Operand)*
export function juxtaposition(cursor: Cursor): ast.Expression {
  let first = cursor.at('operator') ? operand(cursor) : term(cursor);
  // Only an argument list can leave a dot or an operator over, because any other argument takes them in.
  while (isBare(first) && (startsArgument(cursor) || isNegation(cursor))) {
    first = dottedRequests(cursor, juxtaposed(cursor, first));
  }
  return cursor.at('operator') ? operatorChain(cursor, first, operand) : first;
}

const term = (cursor: Cursor): ast.Expression => dottedRequests(cursor, primary(cursor));

/** A name that has no arguments yet, with or without a receiver. */
const isBare = (node: ast.Expression): node is ast.Request =>
  node.kind === 'request' && (node.rule === 'name' || node.rule === 'dot');

/** The operators that other languages spell as words are left over, so that they get their own message. */
const startsArgument = ({ kind, token }: Cursor, isOperand = false): boolean =>
  kind !== 'operator' && startsExpression(kind) && !(isOperand && isWord(token, 'and', 'or', 'mod'));

/** By the rules, the `!` of `if !done` stands between two values. Nobody means that. */
function isNegation(cursor: Cursor): boolean {
  const { token, previous } = cursor;
  return cursor.at('operator') && token.text === '!' && previous.to < token.from && cursor.ahead(1).from === token.to;
}

function juxtaposed(cursor: Cursor, head: ast.Request): ast.Request {
  const { recorder } = cursor;
  const [{ name }] = head.parts;
  const beginsWithOperator = cursor.at('operator');
  recorder?.open(
    `request of ${code(name.text)}`,
    `${recorder.quote(cursor.token)} stands beside ${code(name.text)}, so it begins an argument.`,
  );
  const parts = [part(cursor, name)];
  if (beginsWithOperator) cursor.report(prefixAfterName(cursor, parts[0]));
  while (cursor.at('name') || (!head.receiver && takesLevelPart(cursor, parts))) {
    recorder?.decide(`Names and arguments alternate, so ${code(cursor.token.text)} is the next part of the name.`);
    const next = cursor.name();
    if (startsExpression(cursor.kind)) parts.push(part(cursor, next));
    else {
      cursor.report(lastPartWithoutArgument(cursor, head, parts[parts.length - 1], next));
      parts.push({ name: next, arguments: [] });
      recorder?.decide(`Nothing follows ${code(next.text)}, so the last part has no argument.`, next.span);
      break;
    }
  }
  const request = requestOfParts(cursor, head.receiver, parts, head.typeArguments, 'juxtaposed');
  recorder?.close();
  recorder?.made(request.span);
  return request;
}

// Argument ::= "(" Expression ("," Expression)+ ")" | Operand (operator Operand)*
function part(cursor: Cursor, name: ast.Name): ast.RequestPart {
  if (isArgumentList(cursor)) return withArguments(cursor, name);
  const { recorder } = cursor;
  recorder?.open(
    `argument of ${code(name.text)}`,
    'Juxtaposition binds loosest, so the argument takes in every dot and operator.',
  );
  const inArgument = (): ast.Expression => operand(cursor, name);
  const first = inArgument();
  const value = cursor.at('operator') ? operatorChain(cursor, first, inArgument) : first;
  recorder?.close();
  return { name, arguments: [value.kind === 'group' ? value.inner : value], argumentsSpan: value.span };
}

/** Whether the parentheses ahead hold anything other than one expression, so that they cannot be grouping it. */
function isArgumentList(cursor: Cursor): boolean {
  if (!cursor.at('(')) return false;
  const closer = cursor.partnerOf(cursor.index);
  for (let index = cursor.index + 1; index < closer; index = cursor.after(index)) {
    if (cursor.tokens[index].kind === ',') return true;
  }
  return closer === cursor.index + 1;
}

// Operand ::= operator* Term
function operand(cursor: Cursor, argumentOf?: ast.Name): ast.Expression {
  if (cursor.at('operator')) return prefixed(cursor, () => operand(cursor, argumentOf));
  const first = primary(cursor);
  let node = dottedRequests(cursor, first);
  // Within an argument, a name that follows is the next part. Anything else was meant as this name's own argument.
  while (isBare(node) && startsArgument(cursor, true) && !(argumentOf && cursor.at('name'))) {
    const parts = [withArguments(cursor, node.parts[0].name)];
    const request = requestOfParts(cursor, node.receiver, parts, node.typeArguments, 'parts');
    cursor.report(requestNotAtHead(cursor, request, first, argumentOf));
    node = dottedRequests(cursor, request);
  }
  return node;
}
