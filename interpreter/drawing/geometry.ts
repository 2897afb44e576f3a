import { DEFAULT_FONT_SIZE, type Item, type Vertex } from './picture';

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

// A run must be the same in every browser, so a text is measured by its characters and not by the browser.
const CHARACTER_WIDTH = 0.55;

// A text that names a font is measured more closely: these are Arial's widths from ` ` to `~`, in hundredths of its size.
// prettier-ignore
const ARIAL_WIDTHS = [
  28, 28, 36, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28, 58, 58, 58, 56,
  102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72, 78, 67, 78, 72, 67, 61, 72, 67, 94, 67, 67, 61, 28, 28, 28, 47, 56,
  33, 56, 56, 50, 56, 56, 28, 56, 56, 22, 22, 50, 22, 83, 56, 56, 56, 56, 33, 50, 28, 56, 50, 72, 50, 50, 50, 33, 26, 33, 58,
];
const FIXED_WIDTH = 60;
const BOLD_WIDENING = 1.07;

// A line has no inside, so a point this near to it counts as on it.
const LINE_REACH = 2;

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;

export function textWidth({ text = '', fontSize = DEFAULT_FONT_SIZE, fontFamily, bold }: Item): number {
  if (fontFamily === undefined) return text.length * fontSize * CHARACTER_WIDTH;
  const characters = [...text];
  if (/mono|courier|consolas/i.test(fontFamily)) return (characters.length * FIXED_WIDTH * fontSize) / 100;
  const hundredths = characters.reduce((sum, each) => sum + (ARIAL_WIDTHS[each.charCodeAt(0) - 32] ?? FIXED_WIDTH), 0);
  return (hundredths * fontSize * (bold ? BOLD_WIDENING : 1)) / 100;
}

/** Where a polygon's corners are on its canvas. */
export const cornersOf = ({ x, y, vertices = [] }: Item): Vertex[] => vertices.map(([dx, dy]) => [x + dx, y + dy]);

const boxAround = (corners: readonly Vertex[]): Box =>
  corners.reduce(
    ({ left, top, right, bottom }, [x, y]) => ({
      left: Math.min(left, x),
      top: Math.min(top, y),
      right: Math.max(right, x),
      bottom: Math.max(bottom, y),
    }),
    { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity },
  );

/** A corner can be no rounder than half of the shorter side. */
export const cornerRadiusOf = ({ cornerRadius = 0, width, height }: Item): number =>
  Math.max(0, Math.min(cornerRadius, Math.abs(width) / 2, Math.abs(height) / 2));

export function boxOf(figure: Item): Box {
  if (figure.vertices?.length) return boxAround(cornersOf(figure));
  const { x, y, fontSize = DEFAULT_FONT_SIZE } = figure;
  const [width, height] = figure.kind === 'text' ? [textWidth(figure), -fontSize] : [figure.width, figure.height];
  return {
    left: Math.min(x, x + width),
    top: Math.min(y, y + height),
    right: Math.max(x, x + width),
    bottom: Math.max(y, y + height),
  };
}

function distanceToLine({ x, y, width, height }: Item, pointX: number, pointY: number): number {
  const along = ((pointX - x) * width + (pointY - y) * height) / (width * width + height * height || 1);
  const share = Math.min(1, Math.max(0, along));
  return Math.hypot(x + share * width - pointX, y + share * height - pointY);
}

/** Anything but a line counts as filling its box. */
export function contains(figure: Item, x: number, y: number, reach = LINE_REACH): boolean {
  if (figure.kind === 'line') return distanceToLine(figure, x, y) <= reach + ((figure.thickness ?? 1) - 1) / 2;
  const { left, top, right, bottom } = boxOf(figure);
  return left <= x && x <= right && top <= y && y <= bottom;
}

/** How many times the outline goes round the point, which is how a canvas decides what to fill. */
function windings(corners: readonly Vertex[], x: number, y: number): number {
  return corners.reduce((count, [x0, y0], index) => {
    const [x1, y1] = corners[(index + 1) % corners.length];
    const side = (x1 - x0) * (y - y0) - (x - x0) * (y1 - y0);
    if (y0 <= y && y < y1 && side > 0) return count + 1;
    return y1 <= y && y < y0 && side < 0 ? count - 1 : count;
  }, 0);
}

/** Like `contains`, but goes by the outline of an oval, an arc's wedge or a polygon. */
export function encloses(figure: Item, x: number, y: number): boolean {
  if (figure.kind === 'polygon') return windings(cornersOf(figure), x, y) !== 0;
  if (figure.kind !== 'oval' && figure.kind !== 'arc') return contains(figure, x, y);
  const across = (x - figure.x - figure.width / 2) / Math.abs(figure.width / 2);
  const down = (y - figure.y - figure.height / 2) / Math.abs(figure.height / 2);
  const turn = (Math.atan2(down, across) * 180) / Math.PI - (figure.angle ?? 0);
  const isInSweep = figure.kind === 'oval' || ((turn % 360) + 360) % 360 <= sweepOf(figure);
  return isInSweep && Math.hypot(across, down) <= 1;
}

export function overlaps(figure: Item, other: Item): boolean {
  const a = boxOf(figure);
  const b = boxOf(other);
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

/** How far an arc turns clockwise from its start, in degrees up to a whole turn. */
export function sweepOf({ angle = 0, endAngle = 0 }: Item): number {
  const turn = endAngle - angle;
  return Math.abs(turn) >= 360 ? 360 : (turn + 360) % 360;
}
