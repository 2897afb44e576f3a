// What the shared parts know of any language's tokens. A string with values in it is a pair of brackets too.
import type { StyledToken, TokenStyle } from '../analysis/syntax';
import type { Span } from '../source/span';
import type { LexicalProblem } from './lexical-problems';
import type { Lexeme } from './token-cursor';

export interface LaidOutToken extends Lexeme {
  readonly text: string;
  readonly line: number;
  /** The spaces that begin its line. */
  readonly indent: number;
  /** Whether it begins its line. The last token, `end`, does. */
  readonly first: boolean;
}

export const CLOSER_OF: Readonly<Partial<Record<string, string>>> = {
  '(': ')',
  '[': ']',
  '{': '}',
  '⟦': '⟧',
  stringStart: 'stringEnd',
};

export const isOpener = (kind: string): boolean =>
  kind === '(' || kind === '{' || kind === '[' || kind === '⟦' || kind === 'stringStart';

export const isCloser = (kind: string): boolean =>
  kind === ')' || kind === '}' || kind === ']' || kind === '⟧' || kind === 'stringEnd';

/** Text that the grammar never sees. */
export interface Trivia extends Span {
  readonly style: 'comment' | 'pragma' | 'invalid';
  readonly line: number;
  /** Whether no token precedes it on its line. */
  readonly first: boolean;
}

export interface Lexed<Token> {
  /** The last one is always the `end`. */
  readonly tokens: readonly Token[];
  readonly trivia: readonly Trivia[];
  readonly problems: readonly LexicalProblem[];
}

/** The tokens and the trivia together, in the order of the text, each with the style that the editor gives it. */
export function styledTokens<Token extends Span>(
  { tokens, trivia }: Lexed<Token>,
  styleOf: (token: Token, index: number) => TokenStyle,
): StyledToken[] {
  const styled: StyledToken[] = [];
  let nextTrivia = 0;
  tokens.forEach((token, index) => {
    while (nextTrivia < trivia.length && trivia[nextTrivia].from < token.to) {
      const { from, to, style } = trivia[nextTrivia++];
      styled.push({ from, to, style });
    }
    if (token.to > token.from) styled.push({ from: token.from, to: token.to, style: styleOf(token, index) });
  });
  return styled;
}
