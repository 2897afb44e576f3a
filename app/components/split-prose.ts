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
