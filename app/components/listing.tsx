import type { ReactNode } from 'react';
import type { Span, StyledToken } from '../../interpreter';
import { useEditing } from './use-editing';
import './listing.css';

interface ListingProps {
  readonly language: string;
  readonly text: string;
}

/** A stretch of the text, with the tokens that lie wholly inside it in their colours. */
export function coloured(text: string, tokens: readonly StyledToken[], stretch: Span): ReactNode[] {
  let reached = stretch.from;
  const inside = tokens.filter(({ from, to }) => from >= stretch.from && to <= stretch.to);
  const pieces = inside.flatMap(({ from, to, style }) => {
    const gap = text.slice(reached, from);
    reached = to;
    return [
      gap,
      <span key={from} className={`token-${style}`}>
        {text.slice(from, to)}
      </span>,
    ];
  });
  return [...pieces, text.slice(reached, stretch.to)];
}

/** A program to be read. It is plain until its language's lexer has been downloaded. */
export function Listing({ language, text }: ListingProps): ReactNode {
  const tokens = useEditing(language)?.highlight(text) ?? [];
  return (
    <pre className="listing" tabIndex={0}>
      {coloured(text, tokens, { from: 0, to: text.length })}
    </pre>
  );
}
