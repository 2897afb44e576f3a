import { DEFAULT_FONT_SIZE, type Item } from './picture';

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

// A run must be the same in every browser, so a text is measured by its length and not by its font.
const CHARACTER_WIDTH = 0.55;

// A line has no inside, so a point this near to it counts as on it.
const LINE_REACH = 2;

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;

export const textWidth = ({ text = '', fontSize = DEFAULT_FONT_SIZE }: Item): number =>
  text.length * fontSize * CHARACTER_WIDTH;

export function boxOf(figure: Item): Box {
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
