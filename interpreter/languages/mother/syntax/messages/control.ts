import { code } from '../../../../parsing/quoting';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, inserting, warning, wrapping } from '../../../../source/messages';
import { between, type Span } from '../../../../source/span';
import type { Assignment } from '../ast';
import type { Cursor } from '../grammar/cursor';
import type { Token } from '../lexing/tokens';
import { blamed, quote } from './expressions';

export function missingParentheses(cursor: Cursor, keyword: Token, heading: readonly Token[]): Diagnostic {
  const last = heading.at(-1);
  const fix = last && wrapping('Add the parentheses', between(heading[0], last), '(', ')');
  const example =
    keyword.kind === 'for'
      ? 'for (x in xs) { … }'
      : keyword.kind === 'catch'
        ? 'catch (Exception e) { … }'
        : `${keyword.text} (…) { … }`;
  return error(
    'missing-parentheses',
    keyword,
    `What follows ${quote(cursor, keyword)} must be in parentheses.`,
    `Write ${code(example)}.`,
    fix,
  );
}

export const assignmentAsCondition = ({ operator }: Assignment): Diagnostic =>
  warning(
    'assignment-as-condition',
    operator,
    'This condition assigns with `=`, and does not compare.',
    'To compare, write `==`. If you do mean to assign, add a second pair of parentheses.',
    replacing('Write `==`', operator, '=='),
  );

export const missingPart = (cursor: Cursor, words: 'else if' | 'while'): Diagnostic =>
  words === 'while'
    ? error('missing-part', blamed(cursor), 'A `do` loop needs `while (…)` after its body.')
    : error(
        'foreign-symbol',
        cursor.token,
        `Mother writes \`else if\`, not ${code(cursor.token.text)}.`,
        undefined,
        replacing('Write `else if`', cursor.token, words),
      );

export const loneTry = (keyword: Span): Diagnostic =>
  error(
    'missing-part',
    keyword,
    'This `try` has neither a `catch` nor a `finally`.',
    'Follow its body with `catch (Exception e) { … }`.',
  );

export const badForHeading = (cursor: Cursor): Diagnostic =>
  error(
    'bad-for',
    blamed(cursor),
    'The heading of a `for` needs either `in`, or three parts with semicolons between them.',
    'Write `for (x in xs)` or `for (int i = 0; i < n; i++)`.',
    cursor.at(',') ? replacing('Write `;`', cursor.token, ';') : inserting('Add a `;`', cursor.previous.to, ';'),
  );

export const badCase = (cursor: Cursor): Diagnostic =>
  error(
    'unexpected-token',
    cursor.token,
    `A \`switch\` holds cases, so \`case\` or \`default\` is needed before ${quote(cursor, cursor.token)}.`,
    'After `->`, several statements need braces.',
  );
