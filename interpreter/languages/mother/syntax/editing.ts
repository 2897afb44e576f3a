// Highlighting and indentation, which the editor needs at once.
import type { Editing, StyledToken, TokenStyle } from '../../../analysis/syntax';
import { isCloser, isOpener } from '../../../parsing/tokens';
import { lex, type Lexed } from './lexer';
import { Table } from './precedence';
import { INDENT_UNIT, isCapitalised, type Token } from './tokens';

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

export const styledTokens = ({ tokens, trivia }: Lexed): StyledToken[] =>
  tokens
    .filter(({ from, to }) => to > from)
    .map((token) => ({ from: token.from, to: token.to, style: styleOf(token) }))
    .concat(trivia)
    .sort((a, b) => a.from - b.from);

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
  if (
    before.problems.some(
      ({ kind, to }) => kind === 'unclosedComment' || (kind === 'unclosedString' && to === lineStart),
    )
  )
    return undefined;
  const tokens = before.tokens.slice(0, -1);
  const last = tokens.at(-1);
  if (!last) return 0;
  const levels: Level[] = [{ margin: -INDENT_UNIT, labelled: false }];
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
    return last.indent + INDENT_UNIT;
  const steps = 1 + (labelled && !isLabel(next) ? 1 : 0) + (continues(last, next) ? 1 : 0);
  return margin + steps * INDENT_UNIT;
}

export const editing: Editing = {
  lineComment: '//',
  indentUnit: INDENT_UNIT,
  highlight: (text) => styledTokens(lex(text)),
  indentation,
  reindentsAfter: /^\s*(case |default ?:|\.\p{L}|(\+|\*|&&|\|\||\?) )$/u,
};
