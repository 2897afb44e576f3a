import type { Line } from '../../stores/run/transcript';

/** About as much as anyone can take in by ear at one go. The rest can be read in the pane. */
export const MAX_SPOKEN_LINES = 10;
const MAX_SPOKEN_LENGTH = 200;

const spoken = (text: string): string =>
  text.length > MAX_SPOKEN_LENGTH ? `${text.slice(0, MAX_SPOKEN_LENGTH)}, and so on` : text;

/** Words for what has been printed beyond the offset `heard`: all of a little, and a summary of a lot. */
export function spokenOutput(lines: readonly Line[], heard: number): string {
  const first = lines.findLastIndex(({ offset, text }) => offset + text.length <= heard) + 1;
  const fresh = lines.slice(first).filter(({ text, dropped }) => text !== '' || dropped);
  const count = fresh.reduce((sum, { dropped = 1 }) => sum + dropped, 0);
  if (count <= MAX_SPOKEN_LINES)
    return fresh.map(({ offset, text }) => spoken(text.slice(Math.max(0, heard - offset)))).join('\n');
  return `${count.toLocaleString('en')} lines were printed. The last is: ${spoken(fresh[fresh.length - 1].text)}`;
}
