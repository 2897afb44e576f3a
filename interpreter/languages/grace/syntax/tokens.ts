import type { LaidOutToken, Trivia } from '../../../parsing/tokens';
import type { Span } from '../../../source/span';

// prettier-ignore
export const KEYWORDS = [
  'alias', 'as', 'class', 'def', 'dialect', 'exclude', 'false', 'import', 'inherit', 'interface', 'is', 'method',
  'object', 'once', 'outer', 'prefix', 'return', 'self', 'Self', 'trait', 'true', 'type', 'Unknown', 'use', 'var',
  'where',
] as const;

export type Keyword = (typeof KEYWORDS)[number];
export type Bracket = '(' | ')' | '[' | ']' | '{' | '}' | '⟦' | '⟧';
export type Punctuation = '.' | '...' | ':=' | '=' | ';' | ':' | ',' | '→';

export type TokenKind =
  | Keyword
  | Bracket
  | Punctuation
  | 'name'
  | 'operator'
  | 'number'
  | 'string'
  | 'stringStart' // From the opening quote to the first `{`.
  | 'stringMiddle' // From a `}` to the next `{`.
  | 'stringEnd' // From the last `}` to the closing quote.
  | 'end';

export interface Token extends LaidOutToken {
  readonly kind: TokenKind;
  /** The Unicode spelling; for a string, the characters that it denotes. */
  readonly text: string;
  /** What lies between the previous token and this one. */
  readonly trivia: readonly Trivia[];
}

const KEYWORD_SET: ReadonlySet<string> = new Set(KEYWORDS);

export const isKeyword = (word: string): word is Keyword => KEYWORD_SET.has(word);

/** Whether no statement can end with this kind of token. */
export const wantsMore = (kind: string): boolean =>
  kind === 'operator' || kind === ':=' || kind === '=' || kind === '.' || kind === ',';

export const isWord = (token: Token | undefined, ...words: string[]): boolean =>
  token?.kind === 'name' && words.includes(token.text);

/** Whether a word can only continue one of the standard control structures, never start a statement. */
export const isLaterPart = (token: Token): boolean =>
  isWord(token, 'then', 'else', 'elseif', 'case', 'catch', 'finally');

export const spanOf = ({ from, to }: Span): Span => ({ from, to });
