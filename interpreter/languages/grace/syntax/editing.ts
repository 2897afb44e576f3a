// Highlighting and indentation, which the editor needs at once.
import type { Editing, StyledToken, TokenStyle } from '../../../analysis/syntax';
import { isCloser, isOpener } from '../../../parsing/tokens';
import { endOfLine, lex } from './lexer';
import { INDENT_UNIT, isCapitalised, isKeyword, isLaterPart, wantsMore, type Token } from './tokens';

function styleOf({ kind, text }: Token): TokenStyle {
  if (kind === 'name') return isCapitalised(text) ? 'type' : 'name';
  if (kind === 'number' || kind === 'operator') return kind;
  if (kind.startsWith('string')) return 'string';
  if (kind === 'true' || kind === 'false') return 'constant';
  if (kind === 'Self' || kind === 'Unknown') return 'type';
  if (kind === ':=' || kind === '=' || kind === '→') return 'operator';
  if (isKeyword(kind)) return 'keyword';
  return '()[]{}⟦⟧'.includes(kind) ? 'bracket' : 'punctuation';
}

const VARIANT_WORDS = ['const', 'constructor', 'definition', 'module', 'implements', 'readwrite', 'writeonly'];

/** The words of the variants are reserved only beside another name. */
function isVariantWord(tokens: readonly Token[], index: number): boolean {
  const { kind, text, first } = tokens[index];
  if (kind !== 'name') return false;
  if (text === 'extends') return !first && tokens[index - 1].kind === 'name' && tokens[index + 1].kind === '{';
  return tokens[index + 1].kind === 'name' && !tokens[index + 1].first && VARIANT_WORDS.includes(text);
}

export function styledTokens(tokens: readonly Token[]): StyledToken[] {
  const styled: StyledToken[] = [];
  for (const [index, token] of tokens.entries()) {
    for (const { from, to, style } of token.trivia) styled.push({ from, to, style });
    if (token.kind !== 'end')
      styled.push({ from: token.from, to: token.to, style: isVariantWord(tokens, index) ? 'keyword' : styleOf(token) });
  }
  return styled;
}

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
