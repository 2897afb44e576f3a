import type { StyledToken, TokenStyle } from '../../../../analysis/syntax';
import type { Lexed } from './lexer';
import { isCapitalised, type Token } from './tokens';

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
