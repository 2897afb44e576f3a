import type { Editing } from '../../../analysis/syntax';
import { isCloser, isOpener } from '../../../parsing/tokens';
import { endOfLine } from './lexing/characters';
import { styledTokens } from './lexing/highlight';
import { lex } from './lexing/lexer';
import { INDENT_UNIT, isLaterPart, type Token, wantsMore } from './lexing/tokens';

/** An open bracket, or the module. */
interface Level {
  /** Where a line that starts with its closing bracket belongs. */
  readonly closer: number;
  /** Where its statements or elements belong; the first to begin a line settles it. */
  items: number;
  settled: boolean;
  readonly holdsStatements: boolean;
  /** The indentation of the last line, while that is a continuation. */
  continuation?: number;
}

const continuesStatement = (token: Token): boolean =>
  ['.', '→', 'alias', 'exclude', 'where', 'is'].includes(token.kind) ||
  (token.kind === 'operator' && !['-', '!'].includes(token.text)) ||
  isLaterPart(token);

/** The innermost bracket that is still open after these tokens. */
function innermostLevel(tokens: readonly Token[]): Level {
  const levels: Level[] = [{ closer: 0, items: 0, settled: false, holdsStatements: true }];
  for (const token of tokens) {
    const level = levels[levels.length - 1];
    if (isCloser(token.kind)) {
      if (levels.length > 1) levels.pop();
      continue;
    }
    if (token.first) {
      if (!level.settled) [level.items, level.settled] = [token.indent, true];
      level.continuation = token.indent > level.items + 1 ? token.indent : undefined;
    }
    if (isOpener(token.kind)) {
      const { indent } = token;
      levels.push({ closer: indent, items: indent + INDENT_UNIT, settled: false, holdsStatements: token.kind === '{' });
    }
  }
  return levels[levels.length - 1];
}

function indentation(text: string, lineStart: number): number | undefined {
  const before = lex(text.slice(0, lineStart));
  if (before.problems.some(({ kind }) => kind === 'unclosedUninterpreted')) return undefined;
  const tokens = before.tokens.slice(0, -1);
  const last = tokens.at(-1);
  if (!last) return 0;
  const [first, second] = lex(text.slice(lineStart, endOfLine(text, lineStart))).tokens;
  const level = innermostLevel(tokens);
  if (isCloser(first.kind)) return level.closer;
  if (!level.holdsStatements || !level.settled) return level.items;
  // In an interface a line may well start with an operator, as in `+(other)`.
  const isSignature = first.kind === 'operator' && second.kind === '(' && !['&&', '||', '++'].includes(first.text);
  const continues = wantsMore(last.kind) || (continuesStatement(first) && !isSignature);
  return continues ? (level.continuation ?? level.items + INDENT_UNIT) : level.items;
}

export const editing: Editing = {
  lineComment: '//',
  indentUnit: INDENT_UNIT,
  highlight: (text) => styledTokens(lex(text).tokens),
  indentation,
};
