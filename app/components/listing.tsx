import { useEffect, useState, type ReactNode } from 'react';
import { languageNamed, type Editing } from '../../interpreter';
import './listing.css';

interface ListingProps {
  readonly language: string;
  readonly text: string;
}

function coloured(text: string, editing: Editing): ReactNode[] {
  let reached = 0;
  const pieces = editing.highlight(text).flatMap(({ from, to, style }) => {
    const gap = text.slice(reached, from);
    reached = to;
    return [
      gap,
      <span key={from} className={`token-${style}`}>
        {text.slice(from, to)}
      </span>,
    ];
  });
  return [...pieces, text.slice(reached)];
}

/** A program to be read. It is plain until its language's lexer has been downloaded. */
export function Listing({ language, text }: ListingProps): ReactNode {
  const [loaded, setLoaded] = useState<{ language: string; editing: Editing }>();
  useEffect(() => {
    languageNamed(language)
      ?.loadEditing()
      .then(({ editing }) => setLoaded({ language, editing }), console.error);
  }, [language]);
  return (
    <pre className="listing" tabIndex={0}>
      {loaded?.language === language ? coloured(text, loaded.editing) : text}
    </pre>
  );
}
