import type * as ast from '../ast';
import { spacedIncrement } from '../messages/expressions';
import { narrateOperator } from '../messages/narration';
import { missing } from '../messages/statements';
import { continuesLine, isIncrement, POWERS, PREFIX_POWER } from '../precedence';
import type { Token } from '../tokens';
import { wordOf, type Cursor } from './cursor';
import { allowLineBreak, operand } from './expressions';
import { type } from './types';

/** Takes every operator whose power is above `minPower`, which is that of the operator `waiting` for this operand. */
export function expression(cursor: Cursor, minPower = 0, waiting?: string): ast.Expression {
  cursor.operands++;
  cursor.checkDepth();
  cursor.recorder?.open(
    waiting ? `operand of \`${waiting}\`` : 'expression',
    waiting ? `\`${waiting}\` needs an operand after it.` : 'A value is wanted here, so an expression begins.',
  );
  let left = isPrefix(cursor) ? prefixed(cursor) : operand(cursor);
  for (let power = nextPower(cursor); power > 0; power = nextPower(cursor)) {
    if (cursor.recorder) narrateOperator(cursor, power, minPower, waiting);
    if (power <= minPower) break;
    left = infix(cursor, left, power);
    cursor.recorder?.made(left.span);
  }
  cursor.recorder?.close();
  cursor.operands--;
  return left;
}

const nextPower = (cursor: Cursor): number =>
  cursor.at('newline') && !continuesLine(cursor.token, cursor.ahead(1)) ? 0 : (POWERS.get(cursor.token.kind) ?? 0);

/** The minus of a negative literal belongs to the number. */
export const isSignedNumber = (minus: Token, next: Token): boolean =>
  minus.kind === '-' && !next.spaced && /^\d/.test(next.text);

const isPrefix = (cursor: Cursor): boolean =>
  /^([-!~]|\+\+|--)$/.test(cursor.kind) && !isSignedNumber(cursor.token, cursor.ahead(1));

function prefixed(cursor: Cursor): ast.Expression {
  const operator = wordOf(cursor.advance());
  const inner = expression(cursor, PREFIX_POWER, operator.text);
  const span = cursor.since(operator.span);
  cursor.recorder?.made(span);
  return isIncrement(operator.text)
    ? { kind: 'increment', span, operator, operand: inner, prefix: true }
    : { kind: 'unary', span, operator, operand: inner };
}

function infix(cursor: Cursor, left: ast.Expression, power: number): ast.Expression {
  const { kind } = cursor.token;
  if (isIncrement(kind)) {
    if (cursor.token.spaced) cursor.reportStyle(spacedIncrement(cursor));
    const operator = wordOf(cursor.advance());
    return { kind: 'increment', span: cursor.since(left.span), operator, operand: left, prefix: false };
  }
  const operator = cursor.spacedOperator();
  allowLineBreak(cursor);
  if (kind === '?') return conditional(cursor, left);
  if (kind === 'ISA' || kind === 'ISNOTA') {
    const tested = type(cursor);
    return { kind: 'typeTest', span: cursor.since(left.span), operator, left, type: tested };
  }
  const right = expression(cursor, kind === '?:' ? power - 1 : power, kind);
  return { kind: 'binary', span: cursor.since(left.span), operator, left, right };
}

function conditional(cursor: Cursor, left: ast.Expression): ast.Conditional {
  const then = expression(cursor);
  if (cursor.token.kind === ':') cursor.spacedOperator();
  else cursor.fail(missing(cursor, 'otherwise'));
  allowLineBreak(cursor);
  const otherwise = expression(cursor, (POWERS.get('?') as number) - 1, '?');
  return { kind: 'conditional', span: cursor.since(left.span), left, then, otherwise };
}

export function expressions(cursor: Cursor): ast.Expression[] {
  const all = [expression(cursor)];
  while (cursor.comma()) {
    allowLineBreak(cursor);
    all.push(expression(cursor));
  }
  return all;
}
