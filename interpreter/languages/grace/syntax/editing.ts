// Highlighting and indentation, which the editor needs at once.
import type { Editing, StyledToken, TokenStyle } from '../../../analysis/syntax';
import { endOfLine, isCapitalised } from '../../../parsing/characters';
import { runsToEndOfText } from '../../../parsing/lexical-problems';
import { isCloser, isOpener, styledTokens, type Lexed } from '../../../parsing/tokens';
import { facts } from './facts';
import { lex } from './lexer';
import { isKeyword, isLaterPart, wantsMore, type Token } from './tokens';
import { levelAt } from './visibility';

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
  if (levelAt(tokens, index)) return true;
  if (text === 'extends') return !first && tokens[index - 1].kind === 'name' && tokens[index + 1].kind === '{';
  return tokens[index + 1].kind === 'name' && !tokens[index + 1].first && VARIANT_WORDS.includes(text);
}

export const highlight = (lexed: Lexed<Token>): StyledToken[] =>
  styledTokens(lexed, (token, index) => (isVariantWord(lexed.tokens, index) ? 'keyword' : styleOf(token)));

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
      if (!level.settled) level.items = token.indent;
      level.settled = true;
      level.continuation = token.indent > level.items + 1 ? token.indent : undefined;
    }
    if (isOpener(token.kind)) {
      const { indent } = token;
      levels.push({
        closer: indent,
        items: indent + facts.indentUnit,
        settled: false,
        holdsStatements: token.kind === '{',
      });
    }
  }
  return levels[levels.length - 1];
}

function indentation(text: string, lineStart: number): number | undefined {
  const before = lex(text.slice(0, lineStart));
  if (before.problems.some(runsToEndOfText)) return undefined;
  const tokens = before.tokens.slice(0, -1);
  const last = tokens.at(-1);
  if (!last) return 0;
  const line = lex(text.slice(lineStart, endOfLine(text, lineStart))).tokens;
  const [first, second] = line;
  const level = innermostLevel(tokens);
  if (isCloser(first.kind)) return level.closer;
  if (!level.holdsStatements || !level.settled) return level.items;
  // In an interface a line may well start with an operator, as in `+(other)`.
  const isSignature = first.kind === 'operator' && second.kind === '(' && !['&&', '||', '++'].includes(first.text);
  const continues = wantsMore(last.kind) || (continuesStatement(first) && !isSignature && !levelAt(line, 0));
  return continues ? (level.continuation ?? level.items + facts.indentUnit) : level.items;
}

export const editing: Editing = {
  lineComment: facts.lineComment,
  indentUnit: facts.indentUnit,
  highlight: (text) => highlight(lex(text)),
  indentation,
};
