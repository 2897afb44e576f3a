// A drawing in words, for those who cannot see it.
import { abridged, counted } from '../source/phrases';
import { boxOf } from './geometry';
import type { Drawing, Item } from './picture';

// prettier-ignore
const COLOURS: Readonly<Record<string, number>> = {
  black: 0x000000, white: 0xffffff, grey: 0x808080, 'light grey': 0xdcdcdc, red: 0xff0000, green: 0x00c000,
  blue: 0x0000ff, yellow: 0xffff00, cyan: 0x00ffff, magenta: 0xff00ff, orange: 0xff8c00, brown: 0xa0522d,
  purple: 0x800080, pink: 0xffb0c0, 'light blue': 0x87b5eb, 'dark blue': 0x102060, 'dark green': 0x106020,
};

// A listener cannot remember a longer list than this.
const MOST_LISTED = 8;

const channels = (colour: number): number[] => [colour >> 16, (colour >> 8) & 255, colour & 255];

function colourName(colour: number): string {
  const distance = (name: string): number =>
    Math.hypot(...channels(COLOURS[name]).map((level, index) => level - channels(colour)[index]));
  return Object.keys(COLOURS).reduce((best, name) => (distance(name) < distance(best) ? name : best));
}

function nounOf({ kind, filled }: Item, colour: string): string {
  if (kind === 'image') return kind;
  return kind === 'line' || kind === 'text' ? `${colour} ${kind}` : `${filled ? 'filled' : 'framed'} ${colour} ${kind}`;
}

const point = (x: number, y: number): string => `${Math.round(x)}@${Math.round(y)}`;

export function describeFigure(figure: Item): string {
  const { x, y, width, height, text = '' } = figure;
  const noun = nounOf(figure, colourName(figure.colour));
  if (figure.kind === 'text') return `the ${noun} “${abridged(text, 60)}” at ${point(x, y)}`;
  if (figure.kind === 'line') return `a ${noun} from ${point(x, y)} to ${point(x + width, y + height)}`;
  const { left, top, right, bottom } = boxOf(figure);
  const size = `${Math.round(right - left)} by ${Math.round(bottom - top)}`;
  return `${figure.kind === 'image' ? 'an' : 'a'} ${noun}, ${size}, at ${point(left, top)}`;
}

/** Counts the figures of each sort, commonest first, and quotes the texts. */
function summary(figures: readonly Item[]): string[] {
  const names = new Map<number, string>();
  const counts = new Map<string, number>();
  for (const figure of figures.filter(({ kind }) => kind !== 'text')) {
    if (!names.has(figure.colour)) names.set(figure.colour, colourName(figure.colour));
    const noun = nounOf(figure, names.get(figure.colour) as string);
    counts.set(noun, (counts.get(noun) ?? 0) + 1);
  }
  const sorts = [...counts].sort((a, b) => b[1] - a[1]).map(([noun, count]) => counted(count, noun));
  const texts = figures.filter(({ kind }) => kind === 'text');
  const listed = [...texts.slice(0, MOST_LISTED).map(describeFigure), ...sorts.slice(0, MOST_LISTED)];
  return listed.length < texts.length + sorts.length ? [...listed, 'and more'] : listed;
}

export function describeDrawing({ canvas, figures }: Drawing): string {
  const size = `${Math.round(canvas.width)} by ${Math.round(canvas.height)}`;
  if (figures.length === 0) return `An empty canvas, ${size}.`;
  const parts = figures.length <= MOST_LISTED ? figures.map(describeFigure) : summary(figures);
  return `A drawing, ${size}, with ${parts.join('; ')}.`;
}
