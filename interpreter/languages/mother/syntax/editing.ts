// Highlighting and indentation, which the editor needs at once.
import type { Editing, StyledToken, TokenStyle } from '../../../analysis/syntax';
import { isCapitalised } from '../../../parsing/characters';
import { runsToEndOfText } from '../../../parsing/lexical-problems';
import { isCloser, isOpener, styledTokens, type Lexed } from '../../../parsing/tokens';
import { facts } from './facts';
import { lex } from './lexer';
import { Table } from './precedence';
import type { Token } from './tokens';

function styleOf({ kind, text }: Token): TokenStyle {
  if (kind.startsWith('string')) return 'string';
  if (kind === 'number') return kind;
  if (kind === 'name') return isCapitalised(text) ? 'type' : 'name';
  if (kind === 'primitive') return 'type';
  if (kind === 'annotation') return 'pragma';
  if (kind === 'true' || kind === 'false' || kind === 'null') return 'constant';
  if (/^\p{L}/u.test(text)) return 'keyword';
  if (kind === 'operator' || kind === '.J') return 'operator';
  return '()[]{}'.includes(kind) ? 'bracket' : 'punctuation';
}

export const highlight = (lexed: Lexed<Token>): StyledToken[] => styledTokens(lexed, styleOf);

const table = new Table();

const isLabel = ({ kind }: Token): boolean => kind === 'case' || kind === 'default';

interface Level {
  /** Where a line that starts with its closing bracket belongs. */
  readonly margin: number;
  /** The token before the opening bracket. */
  readonly owner?: Token;
  /** Whether a `case …:` has been met, under which statements go one step further in. */
  labelled: boolean;
}

/** Whether the statement goes on from the last token to the one that begins the next line. */
function continues(last: Token, next: Token): boolean {
  const { prefix, infix } = table.rowOf(next);
  if (infix && !prefix) return true;
  return last.kind === '.' || (last.kind === 'operator' && last.text !== '++' && last.text !== '--');
}

function indentation(text: string, lineStart: number): number | undefined {
  const before = lex(text.slice(0, lineStart));
  if (before.problems.some(runsToEndOfText)) return undefined;
  const tokens = before.tokens.slice(0, -1);
  const last = tokens.at(-1);
  if (!last) return 0;
  const levels: Level[] = [{ margin: -facts.indentUnit, labelled: false }];
  let closed: Level | undefined;
  tokens.forEach((token, index) => {
    const owner = tokens[index - 1];
    // The brace after a heading of several lines closes level with the heading's first.
    const margin = token.kind === '{' && owner?.kind === ')' && closed ? closed.margin : token.indent;
    if (isOpener(token.kind)) levels.push({ margin, owner, labelled: false });
    else if (isCloser(token.kind) && levels.length > 1) closed = levels.pop();
    else if (token.first && isLabel(token)) levels[levels.length - 1].labelled = true;
  });
  const [next] = lex(/.*/.exec(text.slice(lineStart))?.[0] ?? '').tokens;
  const { margin, labelled } = levels[levels.length - 1];
  if (isCloser(next.kind)) return Math.max(margin, 0);
  const heads =
    last.kind === 'else' || (last.kind === ')' && ['if', 'for', 'while'].includes(closed?.owner?.kind ?? ''));
  if (heads && next.kind !== '{' && tokens.findLast(({ first }) => first)?.text !== '}')
    return last.indent + facts.indentUnit;
  const steps = 1 + (labelled && !isLabel(next) ? 1 : 0) + (continues(last, next) ? 1 : 0);
  return margin + steps * facts.indentUnit;
}

export const editing: Editing = {
  lineComment: facts.lineComment,
  indentUnit: facts.indentUnit,
  highlight: (text) => highlight(lex(text)),
  indentation,
  reindentsAfter: /^\s*(case |default ?:|\.\p{L}|(\+|\*|&&|\|\||\?) )$/u,
};
