import type { Span } from '../../../../source/span';

/** A mistake in the characters. The lexer reads on as if the text held what was probably meant. */
export type LexicalProblem = { readonly span: Span; readonly line: number } & LexicalCause;

export type LexicalCause =
  | { readonly kind: 'tab'; readonly meant: string }
  | { readonly kind: 'invisible'; readonly meant: string }
  | { readonly kind: 'lookAlike'; readonly meant: string }
  | { readonly kind: 'foreignCharacter' }
  | { readonly kind: 'curlyPrime' }
  | { readonly kind: 'wrongQuotes' }
  | { readonly kind: 'unclosedString' }
  | { readonly kind: 'unclosedUninterpreted' }
  | { readonly kind: 'unclosedInterpolation'; readonly string: Span }
  | { readonly kind: 'badEscape' }
  | { readonly kind: 'badRadix' }
  | { readonly kind: 'badDigit'; readonly radix: number; readonly digit: string }
  | { readonly kind: 'leadingUnderscore' }
  | { readonly kind: 'blockComment' }
  | { readonly kind: 'hashComment' }
  | { readonly kind: 'latePragma' };
