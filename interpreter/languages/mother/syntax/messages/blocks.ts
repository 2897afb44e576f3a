import type { BracketGuesses } from '../../../../parsing/bracket-messages';
import { missingComma } from '../../../../parsing/grammar-messages';
import { code } from '../../../../parsing/quoting';
import { quote } from '../../../../parsing/site';
import { replacing, type Diagnostic } from '../../../../source/diagnostic';
import { error, insertion } from '../../../../source/messages';
import type { Span } from '../../../../source/span';
import type { Cursor } from '../grammar/cursor';
import { isOperator, type Token } from '../tokens';
import { javaLambda } from './expressions';
import { typeAfterName, variadic } from './foreign-syntax';

export function unexpectedInside(cursor: Cursor, opener: Token): Diagnostic {
  const { token, previous } = cursor;
  if (token.kind === '->') return javaLambda(token);
  if (isOperator(token, '..') && cursor.ahead(1).kind === '.') return variadic(token);
  const opening = cursor.tokens.lastIndexOf(opener, cursor.index);
  const before = cursor.tokens[opening - 1];
  const isIndex = opener.kind === '[' && before?.to === opener.from;
  if (token.kind === ':' && isIndex)
    return error(
      'foreign-symbol',
      token,
      'To take part of a list or a string, Mother uses a range, not a colon.',
      'Write `xs[1..<3]`.',
    );
  if (token.kind === ':' && opener.kind === '(' && previous.kind === 'name') return typeAfterName(cursor);
  if (cursor.table.rowOf(token).prefix || token.kind === 'primitive') return missingComma(cursor, previous);
  const hint =
    token.kind !== ','
      ? undefined
      : opener.kind === '('
        ? 'Commas separate arguments, whose `(` must follow a method. A list is written `[a, b]`.'
        : 'An index is one value, as in `grid[row][column]`. After a method, a list needs parentheses: `println([1, 2])`.';
  const closer = cursor.tokens[cursor.partnerOf(opening)];
  const isListArgument = token.kind === ',' && opener.kind === '[' && before && !isIndex;
  const fix = isListArgument
    ? {
        title: 'Pass the list in parentheses',
        edits: [{ from: before.to, to: opener.from, insert: '(' }, insertion(closer.to, ')')],
      }
    : undefined;
  return error(
    'unexpected-token',
    token,
    `${quote(cursor, token)} is not expected inside this ${code(opener.text)}.`,
    hint,
    fix,
  );
}

export function missingBody(cursor: Cursor): Diagnostic {
  if (cursor.at(':'))
    return error(
      'missing-body',
      cursor.token,
      'A body goes between braces in Mother, not after a colon.',
      'Write `{` here, and `}` after the last line of the body.',
    );
  const isCall = cursor.previous.kind === ')' && cursor.tokens[cursor.start].kind === 'name';
  const hint = isCall
    ? 'A capitalised name followed by another name makes a declaration, so this declares a method.'
    : undefined;
  return error(
    'missing-body',
    cursor.blamed,
    `A body in braces is missing after ${quote(cursor, cursor.previous)}.`,
    hint,
    cursor.at(';') ? replacing('Remove the `;`', cursor.token, '') : undefined,
  );
}

export const semicolonForBody = (semicolon: Span): Diagnostic =>
  error(
    'missing-body',
    semicolon,
    'This `;` ends the statement before its body.',
    'For a body that does nothing, write `{ }`.',
    replacing('Remove the `;`', semicolon, ''),
  );

export const bracketGuesses: BracketGuesses<Token> = {
  followsBracket: ({ kind }) => kind === 'else' || kind === 'catch' || kind === 'finally',
  likelyStarts: (closer, line) =>
    closer.kind === ')'
      ? line.filter(({ kind }) => ['if', 'while', 'for', 'switch', 'catch'].includes(kind)).slice(0, 2)
      : [],
  likelyEnds: (inside) =>
    inside.filter((_, index) => inside[index + 1]?.kind === '{' || inside[index + 1]?.kind === ';').slice(0, 3),
};
