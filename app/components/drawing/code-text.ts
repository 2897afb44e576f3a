/** Drawings are laid out in units that are pixels when the text has its normal size. */
export const CODE_SIZE = 13;

/** Code is set in one monospaced face, so its width is known without asking the browser. */
const COLUMN_WIDTH = CODE_SIZE * 0.602;

const WIDE = /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\uff00-\uff60]/u;

/** Nearly all text is like this, and is quick to measure. */
const PLAIN = /^[ -~]*$/;

const widthOf = (character: string): number => (WIDE.test(character) ? 2 : 1) * COLUMN_WIDTH;

export const codeWidth = (text: string): number =>
  PLAIN.test(text) ? text.length * COLUMN_WIDTH : [...text].reduce((sum, character) => sum + widthOf(character), 0);

/** The text on one line, cut short with an ellipsis if it is wider than the room. */
export function clipCode(text: string, room: number): string {
  if (PLAIN.test(text) && text.length * COLUMN_WIDTH <= room) return text;
  const characters = [...text.replace(/\s*\n\s*/g, ' ').slice(0, Math.ceil(room))];
  let width = codeWidth(characters.join(''));
  if (width <= room) return characters.join('');
  while (characters.length > 0 && width + COLUMN_WIDTH > room) width -= widthOf(characters.pop() ?? '');
  return `${characters.join('')}…`;
}
