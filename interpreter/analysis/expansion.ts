// A file with its abbreviations written out, in the shape that all languages share.
import { touches, type Span } from '../source/span';
import type { StyledToken } from './syntax';

/** One abbreviation, and what it stands for. */
export interface Rewrite {
  /** "class `cat`". */
  readonly title: string;
  /** Why the one means the other, in a sentence. */
  readonly rule: string;
  readonly original: Span;
  readonly expanded: Span;
}

export interface HighlightedText {
  readonly text: string;
  readonly tokens: readonly StyledToken[];
}

/** The expanded text is a valid program that does the same as the original. */
export interface Expansion {
  readonly original: HighlightedText;
  readonly expanded: HighlightedText;
  /** In the order of the original. */
  readonly rewrites: readonly Rewrite[];
}

/** The innermost rewrite at an offset of the original, or of the expanded text. */
export const rewriteAt = (
  { rewrites }: Expansion,
  offset: number,
  side: 'original' | 'expanded' = 'original',
): Rewrite | undefined => rewrites.findLast((rewrite) => touches(rewrite[side], offset));
