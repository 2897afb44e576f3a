import type { StyledToken, TokenStyle } from '../../../../analysis/syntax';
import { isCapitalised, isKeyword, type Token } from './tokens';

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

export function styledTokens(tokens: readonly Token[]): StyledToken[] {
  const styled: StyledToken[] = [];
  for (const token of tokens) {
    for (const { from, to, style } of token.trivia) styled.push({ from, to, style });
    if (token.kind !== 'end') styled.push({ from: token.from, to: token.to, style: styleOf(token) });
  }
  return styled;
}
