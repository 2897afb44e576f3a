import { code } from '../../../../parsing/quoting';
import { adding, quote, writing } from '../../../../parsing/site';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, inserting, warning, wrapping } from '../../../../source/messages';
import { between, type Span } from '../../../../source/span';
import type { Assignment, Node } from '../ast';
import type { Cursor } from '../grammar/cursor';
import { isKeyword, isOperator, type Token } from '../tokens';
import { javaLambda, sameLine } from './expressions';

export function trailingTokens(cursor: Cursor, statement: Node): Diagnostic {
  const { token, previous } = cursor;
  if (token.kind === '->') return javaLambda(token);
  if (statement.kind === 'break' || statement.kind === 'continue' || (token.kind === ':' && statement.kind === 'name'))
    return error(
      'not-in-mother',
      token,
      'Mother has no labels.',
      'To leave two loops at once, put them in a method and `return`.',
    );
  if (token.kind === '[' && statement.kind === 'variables')
    return error(
      'foreign-declaration',
      token,
      'The brackets of an array go with its type, before the name.',
      'Write `int[] counts = new int[10]`.',
    );
  if (token.kind === 'else')
    return error(
      'stray-keyword',
      token,
      'This `else` belongs to no `if`.',
      'It must come straight after the body of an `if`.',
    );
  if (statement.kind === 'variables' && previous.kind === 'name' && !statement.declarators.at(-1)?.value) {
    if (token.kind === '{')
      return error(
        'missing-parentheses',
        previous,
        `The method ${code(previous.text)} needs parentheses, even with no parameters.`,
        undefined,
        adding(previous.to, '()'),
      );
    const fix = isOperator(token, '==') ? writing(token, '=') : inserting('Add `=`', previous.to, ' =');
    return error(
      'unfinished-statement',
      token,
      `\`=\` is needed between ${code(previous.text)} and its value.`,
      'A name is a single word, without spaces or hyphens.',
      fix,
    );
  }
  if (isKeyword(token) || cursor.table.rowOf(token).prefix) return sameLine(cursor);
  return error(
    'unexpected-token',
    token,
    `${quote(cursor, token)} is not expected after ${quote(cursor, previous)}.`,
    undefined,
    replacing('Remove it', token, ''),
  );
}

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
    writing(operator, '=='),
  );

export const doWithoutWhile = (cursor: Cursor): Diagnostic =>
  error('missing-part', cursor.blamed, 'A `do` loop needs `while (…)` after its body.');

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
    cursor.blamed,
    'The heading of a `for` needs either `in`, or three parts with semicolons between them.',
    'Write `for (x in xs)` or `for (int i = 0; i < n; i++)`.',
    cursor.at(',') ? writing(cursor.token, ';') : inserting('Add a `;`', cursor.previous.to, ';'),
  );

export const badCase = (cursor: Cursor): Diagnostic =>
  error(
    'unexpected-token',
    cursor.token,
    `A \`switch\` holds cases, so \`case\` or \`default\` is needed before ${quote(cursor, cursor.token)}.`,
    'After `->`, several statements need braces.',
  );
