import type { Editing, StyledToken, TokenStyle } from '../../../analysis/syntax';
import { styledTokens, type Lexed } from '../../../parsing/tokens';
import { facts } from './facts';
import { lex } from './lexer';
import { continuesLine, isBinary } from './precedence';
import {
  ASSIGNMENTS,
  BASIC_TYPES,
  BLOCK_OPENERS,
  CLAUSES,
  CONSTANTS,
  GENERIC_TYPES,
  KEYWORDS,
  type Token,
} from './tokens';

function styleOf({ kind, text }: Token, next: Token): TokenStyle {
  if (kind === 'name') {
    const isType = /^[A-Z]/.test(text)
      ? next.kind !== '('
      : BASIC_TYPES.has(text) || (GENERIC_TYPES.has(text) && next.kind === '<');
    return isType ? 'type' : 'name';
  }
  if (KEYWORDS.has(kind)) return CONSTANTS.has(kind) ? 'constant' : 'keyword';
  if (kind === 'member') return 'name';
  if (kind === 'attribute') return 'pragma';
  if (kind === 'invalid') return kind;
  if (kind === 'int' || kind === 'float') return 'number';
  if (kind.startsWith('string')) return 'string';
  return '()[]{}'.includes(kind) ? 'bracket' : ',;.:'.includes(kind) ? 'punctuation' : 'operator';
}

export const highlight = (lexed: Lexed<Token>): StyledToken[] =>
  styledTokens(lexed, (token, index) => styleOf(token, lexed.tokens[index + 1]));

/** The keywords and brackets that are still open after these tokens, innermost last. */
function openAfter(tokens: readonly Token[]): Token[] {
  const open: Token[] = [];
  tokens.forEach((token, index) => {
    const { kind } = token;
    const starts = token.first || tokens[index - 1].kind === ';';
    const inside = open.at(-1)?.kind;
    if (starts && inside === 'CASE' && (kind === '}' || kind === 'CASE' || kind === 'DEFAULT')) open.pop();
    // A keyword that begins a statement shows that a bracket before it was never closed.
    while (starts && BLOCK_OPENERS.has(kind) && /^[([]$/.test(open.at(-1)?.kind ?? '')) open.pop();
    if (kind === '}' || (kind === ')' && inside === '(') || (kind === ']' && inside === '[')) open.pop();
    else if (starts && kind === 'UNTIL') open.pop();
    else if (starts && (kind === 'CASE' || kind === 'DEFAULT')) open.push({ ...token, kind: 'CASE' });
    else if (/^[([{]$/.test(kind) || (starts && (BLOCK_OPENERS.has(kind) || (kind === 'NEW' && inside === 'CLASS'))))
      open.push(token);
  });
  return open;
}

function indentation(text: string, lineStart: number): number | undefined {
  const tokens = lex(text.slice(0, lineStart)).tokens.slice(0, -1);
  const last = tokens.at(-1);
  if (last?.to === lineStart) return undefined;
  const [first, second] = lex(text.slice(lineStart, lineStart + 200).split('\n')[0]).tokens;
  const open = openAfter(tokens);
  const inner = open.at(-1);
  if (inner?.kind === 'CASE' && first.kind === '}') return open.at(-2)?.indent ?? 0;
  if (inner && inner.kind !== 'SWITCH' && CLAUSES.has(first.kind)) return inner.indent;
  if (inner && /^[)\]}]$/.test(first.kind)) return inner.indent;
  const continues =
    last && ((isBinary(last.kind) && last.spaced) || ASSIGNMENTS.has(last.kind) || continuesLine(first, second));
  return (inner ? inner.indent + facts.indentUnit : 0) + (continues ? 2 * facts.indentUnit : 0);
}

export const editing: Editing = {
  lineComment: facts.lineComment,
  indentUnit: facts.indentUnit,
  reindentsAfter: new RegExp(`^ *(${[...CLAUSES].join('|')})$`),
  highlight: (text) => highlight(lex(text)),
  indentation,
};
