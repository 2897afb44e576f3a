// The Pratt loop, which looks tokens up in the table and compares binding powers, and the infix parselets.
import type * as ast from '../ast';
import { missingColon, missingMember, missingOperand, notCallable, wordForOperator } from '../messages/expressions';
import { typePattern } from '../messages/foreign-syntax';
import { narrateComparison, narrateNewline, narratePrefix } from '../messages/narration';
import { ADJACENCY, type InfixKind, type InfixParselet } from '../precedence';
import { isOperator, type Token } from '../tokens';
import { argumentList } from './blocks';
import type { Cursor } from './cursor';
import { checkAssignable, closure, PREFIX_PARSELETS } from './expressions';
import { controlFor } from './statements';
import { typeName } from './types';

const GIVE_VALUES = ['if', 'switch', 'try', 'java'];

// A longer statement than this is not searched to its end from every line in it.
const LONGEST_CONTINUATION = 200;

/** Inside `java { … }`, a line that starts with `-` goes on from the one above if it ends as Java's would, at `;` or `)`. */
function continuesJava(cursor: Cursor): boolean {
  const { tokens, index, java } = cursor;
  if (!java || !isOperator(cursor.token, '-')) return false;
  for (let at = index + 1; at < index + LONGEST_CONTINUATION; at = cursor.after(at)) {
    const { kind, first } = tokens[at];
    if (kind === ';' || kind === ')') return true;
    if (kind === '}' || kind === 'end' || (first && kind !== 'operator' && tokens[at - 1].kind !== 'operator')) break;
  }
  return false;
}

/** The infix parselet that could continue the expression, if there is one. */
function infixAhead(cursor: Cursor): InfixParselet | undefined {
  const { prefix, infix } = cursor.table.rowOf(cursor.token);
  if (!cursor.token.first || continuesJava(cursor)) return infix ?? (prefix && ADJACENCY);
  if (cursor.recorder) narrateNewline(cursor.recorder, cursor);
  return prefix ? undefined : infix;
}

/** Reads on while the next token's binding power is above `minPower`, which is that of `leftOperator`. */
export function expression(cursor: Cursor, minPower = 0, leftOperator?: Token): ast.Node {
  const first = cursor.token;
  const { prefix } = cursor.table.rowOf(first);
  const control = GIVE_VALUES.includes(first.kind) ? controlFor(first.kind) : undefined;
  if (!prefix && !control) return cursor.fail(missingOperand(cursor));
  const refusal = cursor.refuseDepth();
  if (refusal) return refusal;

  cursor.depth++;
  if (cursor.recorder) narratePrefix(cursor.recorder, first, prefix, minPower);
  let left = prefix
    ? PREFIX_PARSELETS[prefix.handler](cursor, prefix)
    : (control as (cursor: Cursor) => ast.Node)(cursor);
  cursor.recorder?.made(left.span);
  for (let infix = infixAhead(cursor); infix; infix = infixAhead(cursor)) {
    if (cursor.recorder) narrateComparison(cursor.recorder, cursor, { left, infix, minPower, leftOperator });
    if (infix.power <= minPower) break;
    left = INFIX_PARSELETS[infix.handler](cursor, left, first, infix);
    cursor.recorder?.made(left.span);
  }
  cursor.recorder?.close();
  cursor.depth--;
  return left;
}

/** An infix parselet is given the expression so far, and the first token of that expression. */
type Handler = (cursor: Cursor, left: ast.Node, first: Token, by: InfixParselet) => ast.Node;

/** A right-associative operator parses its right operand at a lower binding power. */
const rightBindingPower = ({ power, grouping }: InfixParselet): number => (grouping === 'right' ? power - 1 : power);

const finish = (
  cursor: Cursor,
  first: Token,
  operator: Token,
  by: InfixParselet,
): Omit<ast.Operation<never>, 'kind'> => ({
  operator,
  by,
  java: cursor.java,
  span: cursor.since(first),
});

const binary: Handler = (cursor, left, first, by) => {
  const operator = cursor.advance();
  const right = expression(cursor, rightBindingPower(by), operator);
  return { kind: 'infix', left, right, ...finish(cursor, first, operator, by) };
};

const assignment: Handler = (cursor, target, first, by) => {
  checkAssignable(cursor, target, cursor.token);
  const operator = cursor.advance();
  const value = expression(cursor, rightBindingPower(by), operator);
  return { kind: 'assignment', target, value, ...finish(cursor, first, operator, by) };
};

const conditional: Handler = (cursor, test, first, by) => {
  const operator = cursor.advance();
  const then = expression(cursor);
  const otherwise = cursor.accept(':')
    ? expression(cursor, rightBindingPower(by), operator)
    : cursor.fail(missingColon(cursor, 'conditional'));
  return { kind: 'conditional', test, then, otherwise, ...finish(cursor, first, operator, by) };
};

const typeTest: Handler = (cursor, operand, first, by) => {
  const operator = cursor.advance();
  const type = typeName(cursor);
  if (cursor.continuesWith('name') && operator.text === 'instanceof') cursor.report(typePattern(cursor.advance()));
  return { kind: 'typeTest', operand, type, ...finish(cursor, first, operator, by) };
};

const postfix: Handler = (cursor, operand, first, by) => {
  if (!by.added) checkAssignable(cursor, operand, cursor.token);
  return { kind: 'postfix', operand, ...finish(cursor, first, cursor.advance(), by) };
};

const member: Handler = (cursor, receiver, first, by) => {
  const operator = cursor.advance();
  if (!cursor.at('name')) cursor.report(missingMember(cursor));
  const name = cursor.accept('name') ?? { text: '', from: operator.to, to: operator.to };
  return { kind: 'member', receiver, name, ...finish(cursor, first, operator, by) };
};

const index: Handler = (cursor, receiver, first, by) => {
  const opening = cursor.index;
  const operator = cursor.advance();
  const inside = expression(cursor);
  cursor.close(opening);
  return { kind: 'index', receiver, index: inside, ...finish(cursor, first, operator, by) };
};

function checkCallable(cursor: Cursor, callee: ast.Node): void {
  const mayGiveClosure = 'by' in callee && (callee.by.added || ['?:', '>>', '<<', 'as'].includes(callee.operator.text));
  const isPlainValue = ['literal', 'template', 'list', 'map', 'postfix', 'typeTest', 'infix'].includes(callee.kind);
  const isGroupedClosure = mayGiveClosure && cursor.previous.kind === ')';
  if (isPlainValue && !isGroupedClosure) cursor.report(notCallable(cursor, callee));
}

const call: Handler = (cursor, callee, first, by) => {
  checkCallable(cursor, callee);
  const operator = cursor.token;
  return { kind: 'call', callee, args: argumentList(cursor), ...finish(cursor, first, operator, by) };
};

const trailingClosure: Handler = (cursor, left, first, by) => {
  checkCallable(cursor, left);
  const operator = cursor.token;
  const callee = left.kind === 'call' ? left.callee : left;
  const earlier = left.kind === 'call' ? left.args : [];
  return { kind: 'call', callee, args: [...earlier, closure(cursor)], ...finish(cursor, first, operator, by) };
};

const adjacency: Handler = (cursor, callee, first, by) => {
  const operator = cursor.token;
  const mistake = wordForOperator(cursor);
  if (mistake) cursor.report(mistake);
  checkCallable(cursor, callee);
  const args = [expression(cursor)];
  while (cursor.accept(',')) args.push(expression(cursor));
  return { kind: 'call', callee, args, ...finish(cursor, first, operator, by) };
};

const INFIX_PARSELETS: Readonly<Record<InfixKind, Handler>> = {
  assignment,
  conditional,
  infix: binary,
  'type test': typeTest,
  postfix,
  member,
  call,
  index,
  'trailing closure': trailingClosure,
  adjacency,
};
