import type { ReactNode } from 'react';
import { splitProse } from './split-prose';
import './prose.css';

/** Wording from the interpreter, in which text between backticks is code. */
export function Prose({ text }: { readonly text: string }): ReactNode {
  return splitProse(text).map((piece, index) =>
    piece.isCode ? (
      <code key={index} className="prose-code">
        {piece.text}
      </code>
    ) : (
      piece.text
    ),
  );
}
