import type { ReactNode } from 'react';
import { Code } from './code';
import { splitProse } from './split-prose';
import './prose.css';

/** Wording from the interpreter, in which text between backticks is code. */
export function Prose({ text }: { readonly text: string }): ReactNode {
  return splitProse(text).map((piece, index) =>
    piece.isCode ? (
      <code key={index} className="prose-code">
        <Code text={piece.text} />
      </code>
    ) : (
      piece.text
    ),
  );
}
