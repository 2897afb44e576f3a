import type { ReactNode } from 'react';
import { Code } from './code';
import './prose.css';

export interface ProsePiece {
  readonly text: string;
  readonly isCode: boolean;
}

/** A backtick without a partner stays as it is, because a message may quote a student's own text. */
export const splitProse = (text: string): ProsePiece[] =>
  text
    .split(/`([^`]+)`/)
    .map((piece, index) => ({ text: piece, isCode: index % 2 === 1 }))
    .filter((piece) => piece.text !== '');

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
