// Operators, by precedence climbing over the table of powers.
import type * as ast from '../ast';
import * as messages from '../messages/grammar';
import { continuesLine, isIncrement, POWERS, PREFIX_POWER, type Token } from '../tokens';
import { wordOf, type Cursor } from './cursor';
import { operand, readOn } from './operands';
import { type } from './types';

function narrate(cursor: Cursor, power: number, floor: number, waiting: string | undefined): void {
  const { token } = cursor;
  const next = `\`${token.text}\``;
  if (token.first) cursor.recorder?.decide(`The next line starts with ${next}, so it goes on with this one.`);
  if (!waiting) return;
  const left = `\`${waiting}\``;
  const sentence =
    power > floor
      ? `${next} ${power === POWERS.get(waiting) ? 'groups to the right' : `binds tighter than ${left}`}, so it takes the operand between them.`
      : power === POWERS.get(waiting)
        ? `${left} and ${next} bind equally, so the left one is grouped first.`
        : `${left} binds tighter than ${next}, so it keeps the operand between them.`;
  cursor.recorder?.decide(sentence, token, [
    { label: left, power: floor },
    { label: next, power },
  ]);
}

/** Takes every operator whose power is above `floor`, which is that of the operator `waiting` for this operand. */
export function expression(cursor: Cursor, floor = 0, waiting?: string): ast.Expression {
  cursor.operands++;
  cursor.checkDepth();
  cursor.recorder?.open(
    waiting ? `operand of \`${waiting}\`` : 'expression',
    waiting ? `\`${waiting}\` needs an operand after it.` : 'A value is wanted here, so an expression begins.',
  );
  let left = isPrefix(cursor) ? prefixed(cursor) : operand(cursor);
  for (let power = nextPower(cursor); power > 0; power = nextPower(cursor)) {
    if (cursor.recorder) narrate(cursor, power, floor, waiting);
    if (power <= floor) break;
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
    if (cursor.token.spaced) cursor.object(messages.spacedIncrement(cursor));
    const operator = wordOf(cursor.advance());
    return { kind: 'increment', span: cursor.since(left.span), operator, operand: left, prefix: false };
  }
  const operator = cursor.spacedSign();
  readOn(cursor);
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
  if (cursor.token.kind === ':') cursor.spacedSign();
  else cursor.fail(messages.missing(cursor, '`:` and a second value', 'The whole form is `test ? yes : no`.'));
  readOn(cursor);
  const otherwise = expression(cursor, (POWERS.get('?') as number) - 1, '?');
  return { kind: 'conditional', span: cursor.since(left.span), left, then, otherwise };
}

export function expressions(cursor: Cursor): ast.Expression[] {
  const all = [expression(cursor)];
  while (cursor.comma()) {
    readOn(cursor);
    all.push(expression(cursor));
  }
  return all;
}
