// What the parser says about each step while it is watched. Nothing here runs otherwise.
import { code } from '../../../../parsing/quoting';
import type { Recorder } from '../../../../parsing/recorder';
import type * as ast from '../ast';
import type { Cursor, Inside } from '../grammar/cursor';
import { familyOf } from '../precedence';
import { isKeyword } from '../tokens';

const BEGUN_BY: Partial<Record<string, string>> = {
  def: 'constant declaration',
  var: 'variable declaration',
  once: 'method declaration',
  method: 'method declaration',
  class: 'class declaration',
  trait: 'trait declaration',
  type: 'type declaration',
  import: 'import',
  dialect: 'dialect statement',
  inherit: 'inherit statement',
  use: 'use statement',
  return: 'return statement',
};

/** The rule that each kind of bracket opens, and the reason. */
export const BRACKETS: Record<Inside, readonly [name: string, why: string]> = {
  arguments: ['arguments', 'Parentheses after a name hold its arguments.'],
  bracketArguments: ['arguments', 'Square brackets after a name hold its arguments.'],
  parentheses: ['parentheses', 'Parentheses come first: what is inside them is read on its own.'],
  sequence: ['sequence', 'Square brackets hold the elements of a sequence.'],
  parameters: ['parameters', 'Parentheses in a heading hold its parameters.'],
  types: ['types', 'Type brackets hold types.'],
  interpolation: ['string with values', 'This string has braces in it, and each pair holds an expression.'],
};

export function openStatement(recorder: Recorder, { token }: Cursor): void {
  const form = BEGUN_BY[token.kind];
  const first = recorder.quote(token);
  if (form) recorder.open(form, `The keyword ${first} says what follows, so the parser opens the rule for it.`);
  else recorder.open('statement', `A statement begins at ${first}.`);
}

export const whyLineContinues = (recorder: Recorder, { statement, token }: Cursor): string =>
  statement.brackets > 0
    ? 'A bracket is still open, so the statement goes on past the end of the line.'
    : `The line with ${recorder.quote(token)} is indented further, so it continues the statement.`;

export function whyStatementEnds(recorder: Recorder, { kind, token }: Cursor): string {
  if (token.kind === 'end') return 'The text ends here, and so does the statement.';
  if (kind === 'newline') return 'The next line is not indented as a continuation, so the statement ends here.';
  return `${recorder.quote(token)} ends the statement.`;
}

/**
 * Why an operator gets the operand on its right, or loses it to the next. `lead` is how much tighter it binds than the
 * next, and is absent when all operators are on one level.
 */
export function whyOperandGoes(operand: string, own: string, next: string | undefined, lead?: number): string {
  if (next === undefined) return `No operator follows, so ${operand} goes to ${code(own)}.`;
  const first = own === next ? `the first ${code(own)}` : code(own);
  if (lead === undefined)
    return `All operators are on one level and group from the left, so ${operand} goes to ${first}.`;
  const winner = code(lead < 0 ? next : own);
  const loser = code(lead < 0 ? own : next);
  if (familyOf(own) !== familyOf(next)) {
    return `Grace puts no order on ${code(own)} and ${code(next)}, so the parser can only guess that ${operand} goes to ${winner}.`;
  }
  if (lead !== 0) return `${winner} binds tighter than ${loser}, so ${operand} goes to ${winner}.`;
  return `Operators of the same level group from the left, so ${operand} goes to ${first}.`;
}

/** Why a name has no argument, where the next token might have been taken for one. */
export function explainBareName(recorder: Recorder, cursor: Cursor, name: ast.Name): void {
  const { kind, token } = cursor;
  if (kind !== 'name' && !isKeyword(kind)) return;
  recorder.decide(
    `Without parentheses ${recorder.quote(token)} cannot be an argument, so ${code(name.text)} has none.`,
  );
}

/** Why an argument without parentheses stops short of the operator or dot that follows it. */
export function explainBareArgument(
  recorder: Recorder,
  cursor: Cursor,
  name: ast.Name,
  { span }: ast.Expression,
): void {
  if (!cursor.at('operator') && !cursor.at('.')) return;
  const request = code(name.text);
  const next = code(cursor.token.text);
  recorder.decide(`An argument binds tighter than ${next}, so ${recorder.quote(span)} goes to ${request}.`, span);
}
