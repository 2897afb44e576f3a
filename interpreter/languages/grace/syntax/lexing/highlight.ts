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
