// Where lines and blocks end, and how the parser recovers from a mistake.
import type * as ast from '../ast';
import { blockOpener, earlyCloser, strayCloser, unclosedBlock } from '../messages/blocks';
import { foreignEnd } from '../messages/foreign-forms';
import { misusedSemicolon, trailingTokens } from '../messages/statements';
import { continuesLine } from '../precedence';
import { CLAUSES, type Token } from '../tokens';
import type { Cursor } from './cursor';
import { statement, type Level } from './statements';

const BRACKETS: Readonly<Record<string, number>> = { '(': 1, '[': 1, '{': 1, ')': -1, ']': -1, '}': -1 };

/** Passes over the rest of a line that has a mistake, and over the deeper lines of a bracket that it leaves open. */
function skipRest(cursor: Cursor): void {
  const { tokens, start } = cursor;
  const { indent } = tokens[start];
  let depth = 0;
  let braces = 0;
  let end = start;
  for (; tokens[end].kind !== 'end'; end++) {
    const { kind, first } = tokens[end];
    if (end >= cursor.index && end > start) {
      const staysOpen = depth > 0 && /^[,([]$/.test(tokens[end - 1].kind) && tokens[end].indent > indent;
      const goesOn = staysOpen || (depth > 0 && /^[)\]]$/.test(kind)) || continuesLine(tokens[end], tokens[end + 1]);
      // By the indentation, only a `}` that starts its line closes a block.
      if (first ? !goesOn : kind === '}' && braces <= 0 && !cursor.trustsIndentation) break;
    }
    depth += BRACKETS[kind] ?? 0;
    braces += kind === '{' ? 1 : kind === '}' ? -1 : 0;
  }
  cursor.skipTo(Math.max(end, cursor.index));
}

export function endOfStatement(cursor: Cursor): void {
  if (cursor.at(';')) {
    const next = cursor.ahead(1);
    if (next.first || !next.spaced) cursor.reportStyle(misusedSemicolon(cursor.token, next));
    cursor.advance();
  } else if (cursor.at('newline'))
    cursor.recorder?.decide('The line ends here, and so does the statement.', cursor.previous);
  else {
    const isDoubled = cursor.trustsIndentation && cursor.at('}') && cursor.previous.kind === '}';
    cursor.fail(isDoubled ? strayCloser(cursor) : trailingTokens(cursor));
    skipRest(cursor);
  }
}

/** The end of the line that opens a block. */
export function endOfHeader(cursor: Cursor): void {
  const { text } = cursor.token;
  if (cursor.at('{') || cursor.at(':') || (cursor.at('name') && /^(then|do)$/i.test(text))) {
    cursor.reportStyle(blockOpener(cursor));
    cursor.advance();
  } else endOfStatement(cursor);
  // In a file that cannot be read as it stands, a `{` straight under the header was meant to open its block.
  const { kind, first, indent } = cursor.token;
  if (cursor.trustsIndentation && kind === '{' && first && indent === cursor.tokens[cursor.start].indent) {
    cursor.join();
    cursor.fail(blockOpener(cursor));
    cursor.advance();
  }
}

function endsBody(cursor: Cursor, opener: Token, clauses: readonly string[]): boolean {
  const { kind, first, indent } = cursor.token;
  if (kind === 'end') return true;
  return cursor.trustsIndentation && first ? indent <= opener.indent : kind === '}' || clauses.includes(kind);
}

/** The statements up to a `}` or one of the `clauses`, neither of which is taken. */
export function body(cursor: Cursor, opener: Token, level: Level, clauses: readonly string[] = []): ast.Body {
  const statements: ast.Statement[] = [];
  // A method's own body is not nested in any code.
  const depth = cursor.methods === 1 && /^(FUNC|PROC|NEW)$/.test(opener.kind) ? 0 : 1;
  cursor.nesting += depth;
  cursor.checkDepth();
  while (!endsBody(cursor, opener, clauses)) statements.push(statement(cursor, level));
  cursor.nesting -= depth;
  cursor.join();
  const closer = cursor.token;
  const next = cursor.ahead(1);
  const linedUp = cursor.trustsIndentation && next.indent === opener.indent;
  if (closer.kind === '}' && clauses.includes(next.kind) && (!next.first || linedUp)) {
    cursor.statement = { start: cursor.index, hasError: false };
    cursor.reportStyle(earlyCloser(closer, next));
    cursor.advance();
    cursor.join();
  }
  return { statements, reach: { from: opener.from, to: Math.min(closer.from + 1, cursor.text.length) } };
}

/** Whether one of the clauses of the statement that `opener` began comes next. */
export function atClause(cursor: Cursor, opener: Token, clauses: readonly string[]): boolean {
  const { kind, first, indent } = cursor.token;
  cursor.join();
  return clauses.includes(kind) && !(cursor.trustsIndentation && first && indent < opener.indent);
}

export function closeBlock(cursor: Cursor, opener: Token): void {
  const { token } = cursor;
  const isEndWord = /^end\w*$/i.test(token.text) && token.indent === opener.indent && cursor.ahead(1).first;
  if (!atClause(cursor, opener, ['}']) && !isEndWord) return cursor.failBlock(opener, unclosedBlock(cursor, opener));
  cursor.statement = { start: cursor.index, hasError: false };
  if (isEndWord) cursor.fail(foreignEnd(token));
  cursor.recorder?.decide(`This \`}\` closes the \`${opener.kind}\`.`);
  cursor.advance();
}

/** A line that could not be read may have been meant to open a block, whose lines would only cause cascading errors. */
export function skipIndentedLines(cursor: Cursor, opener: Token): void {
  const { tokens } = cursor;
  let end = cursor.index;
  const isInside = ({ kind, first, indent }: Token): boolean =>
    kind !== 'end' && (!first || indent > opener.indent || (indent === opener.indent && CLAUSES.has(kind)));
  if (!tokens[end].first || tokens[end].indent <= opener.indent) return;
  while (isInside(tokens[end])) end++;
  cursor.damaged = true;
  cursor.skipTo(tokens[end].kind === '}' && tokens[end].indent === opener.indent ? end + 1 : end);
}
