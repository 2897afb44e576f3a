import type { Span } from '../source/span';

/** A mistake in the characters. The lexer reads on as if the text held what was probably meant. */
export type LexicalProblem = { readonly span: Span; readonly line: number } & LexicalCause;

export type LexicalCause =
  // Characters
  | { readonly kind: 'tab' | 'invisible' | 'look-alike'; readonly meant: string }
  | { readonly kind: 'unexpected-character' | 'foreign-symbol' | 'curly-prime' | 'leading-underscore' }
  // Strings. The span of an unclosed one ends where its quote probably belongs.
  | { readonly kind: 'wrong-quotes' | 'unknown-escape' | 'not-one-character' }
  | { readonly kind: 'unclosed-string'; readonly quote: string; readonly lineEnd: number }
  | { readonly kind: 'unclosed-multiline-string'; readonly quote: string }
  | { readonly kind: 'unclosed-interpolation'; readonly closingQuote?: number }
  // Numerals
  | { readonly kind: 'digits-and-letters' | 'underscore-in-numeral' | 'int-too-large' | 'float-too-large' }
  | { readonly kind: 'bad-radix'; readonly largest: number }
  | { readonly kind: 'bad-digit'; readonly radix: number; readonly digit: string }
  // Comments and pragmas
  | { readonly kind: 'foreign-comment' | 'comment-or-division' | 'block-comment' | 'multiline-comment' }
  | { readonly kind: 'unclosed-comment' | 'comment-touches-code' | 'late-pragma' }
  // The whole file
  | { readonly kind: 'source-too-long'; readonly length: number };

/** Whether the problem has swallowed the rest of the text, so that nothing can be said about what is missing there. */
export const runsToEndOfText = ({ kind }: LexicalProblem): boolean =>
  kind === 'unclosed-multiline-string' || kind === 'unclosed-comment';
