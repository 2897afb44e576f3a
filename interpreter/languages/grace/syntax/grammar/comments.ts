import type { Token, Trivia } from '../lexing/tokens';
import type { Cursor } from './cursor';

function wordsOf(cursor: Cursor, trivia: readonly Trivia[]): string | undefined {
  const lines = trivia.filter(({ from }) => cursor.text.startsWith('//', from));
  return lines.map(({ from, to }) => cursor.text.slice(from + 2, to).trim()).join('\n') || undefined;
}

/** The comments on the lines just above a token, with no blank line among them. */
function above({ trivia, line }: Token): Trivia[] {
  return trivia.filter((each, index) => each.first && each.line === line - (trivia.length - index));
}

/** The comments of the declaration that began at index `first` and has just ended. Its body's `{` is at `brace`. */
export function commentOn(cursor: Cursor, first: number, brace?: number): string | undefined {
  const opening = brace === undefined ? [] : cursor.tokens[brace + 1].trivia;
  if (cursor.tokens[first].trivia.length + opening.length + cursor.token.trivia.length === 0) return undefined;
  const trailing = cursor.token.trivia.filter((each) => !each.first);
  return wordsOf(cursor, [...above(cursor.tokens[first]), ...opening, ...trailing]);
}

/** The comments that follow what has just ended, up to a blank line. */
export function commentAfter(cursor: Cursor): string | undefined {
  let { line } = cursor.previous;
  return wordsOf(
    cursor,
    cursor.token.trivia.filter((each) => each.line <= line + 1 && (line = each.line) > 0),
  );
}
