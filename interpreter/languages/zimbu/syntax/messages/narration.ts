// What the parser says about each step while it is watched. Nothing here runs otherwise.
import { withArticle } from '../../../../source/phrases';
import type { Cursor } from '../grammar/cursor';
import type { Rule } from '../grammar/statements';
import { startsVariable } from '../grammar/types';
import { POWERS } from '../precedence';

// Operators, by precedence climbing over the table of binding powers.

export function narrateOperator(cursor: Cursor, power: number, minPower: number, waiting: string | undefined): void {
  const { token } = cursor;
  const next = `\`${token.text}\``;
  if (token.first) cursor.recorder?.decide(`The next line starts with ${next}, so it goes on with this one.`);
  if (!waiting) return;
  const left = `\`${waiting}\``;
  const sentence =
    power > minPower
      ? `${next} ${power === POWERS.get(waiting) ? 'groups to the right' : `binds tighter than ${left}`}, so it takes the operand between them.`
      : power === POWERS.get(waiting)
        ? `${left} and ${next} bind equally, so the left one is grouped first.`
        : `${left} binds tighter than ${next}, so it keeps the operand between them.`;
  cursor.recorder?.decide(sentence, token, [
    { label: left, power: minPower },
    { label: next, power },
  ]);
}

export function narrateStatement(cursor: Cursor, rule: Rule | undefined): void {
  if (rule) cursor.recorder?.open(rule[0], `\`${cursor.token.text}\` begins ${withArticle(rule[0])}.`);
  else if (startsVariable(cursor))
    cursor.recorder?.open('declaration', 'A type with a name after it begins a declaration.');
  else cursor.recorder?.open('statement', 'No keyword or type comes first, so this is an assignment or a call.');
}
