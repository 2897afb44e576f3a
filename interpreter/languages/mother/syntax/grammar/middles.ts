// The handlers for the middle of an expression. Each is given the expression so far, and its first token.
import type * as ast from '../ast';
import type { Token } from '../lexing/tokens';
import { missingColon, missingMember, notCallable, wordForOperator } from '../messages/expressions';
import type { Middle, MiddleHandler } from '../table';
import type { Cursor } from './cursor';
import { argumentList } from './lists';
import { expression } from './pratt';
import { checkAssignable, closure } from './starts';
import { typeName } from './types';

type Handler = (cursor: Cursor, left: ast.Node, first: Token, by: Middle) => ast.Node;

/** To group from the right, an operator holds its right operand a little less than its like will pull on it. */
const holdOf = ({ power, grouping }: Middle): number => (grouping === 'right' ? power - 1 : power);

const finish = (cursor: Cursor, first: Token, operator: Token, by: Middle): Omit<ast.Operation<never>, 'kind'> => ({
  operator,
  by,
  java: cursor.java,
  span: cursor.since(first),
});

const infix: Handler = (cursor, left, first, by) => {
  const operator = cursor.advance();
  const right = expression(cursor, holdOf(by), operator);
  return { kind: 'infix', left, right, ...finish(cursor, first, operator, by) };
};

const assignment: Handler = (cursor, target, first, by) => {
  checkAssignable(cursor, target, cursor.token);
  const operator = cursor.advance();
  const value = expression(cursor, holdOf(by), operator);
  return { kind: 'assignment', target, value, ...finish(cursor, first, operator, by) };
};

const conditional: Handler = (cursor, test, first, by) => {
  const operator = cursor.advance();
  const then = expression(cursor);
  const otherwise = cursor.accept(':')
    ? expression(cursor, holdOf(by), operator)
    : cursor.fail(missingColon(cursor, 'A conditional has two answers: `test ? ifTrue : ifFalse`.'));
  return { kind: 'conditional', test, then, otherwise, ...finish(cursor, first, operator, by) };
};

const typeTest: Handler = (cursor, operand, first, by) => {
  const operator = cursor.advance();
  return { kind: 'typeTest', operand, type: typeName(cursor), ...finish(cursor, first, operator, by) };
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
  if (
    ['literal', 'template', 'list', 'map', 'postfix', 'typeTest', 'infix'].includes(callee.kind) &&
    !(mayGiveClosure && cursor.previous.kind === ')')
  )
    cursor.report(notCallable(cursor, callee));
}

const call: Handler = (cursor, callee, first, by) => {
  checkCallable(cursor, callee);
  const operator = cursor.token;
  return { kind: 'call', callee, args: argumentList(cursor), ...finish(cursor, first, operator, by) };
};

const trailingClosure: Handler = (cursor, left, first, by) => {
  checkCallable(cursor, left);
  const operator = cursor.token;
  const [callee, earlier] = left.kind === 'call' ? [left.callee, left.args] : [left, []];
  return { kind: 'call', callee, args: [...earlier, closure(cursor)], ...finish(cursor, first, operator, by) };
};

const adjacency: Handler = (cursor, callee, first, by) => {
  const operator = cursor.token;
  const slip = wordForOperator(cursor);
  if (slip) cursor.report(slip);
  checkCallable(cursor, callee);
  const args = [expression(cursor)];
  while (cursor.accept(',')) args.push(expression(cursor));
  return { kind: 'call', callee, args, ...finish(cursor, first, operator, by) };
};

export const MIDDLES: Readonly<Record<MiddleHandler, Handler>> = {
  assignment,
  conditional,
  infix,
  'type test': typeTest,
  postfix,
  member,
  call,
  index,
  'trailing closure': trailingClosure,
  adjacency,
};
