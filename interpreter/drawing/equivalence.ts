// Whether two programs have drawn the same thing, whatever the order and direction of their strokes.
import { boxOf, cornerRadiusOf, cornersOf, sweepOf } from './geometry';
import type { Item, Picture } from './picture';

// Rounding in a long walk of the pen moves a point by far less than this many pixels, and a mistake by more.
const TOLERANCE = 0.5;

// Only figures that share a square of this size are compared.
const CELL = 32;

// A figure that crosses more squares than this is compared with every other.
const MOST_CELLS = 1024;

const close = (a: number, b: number): boolean => Math.abs(a - b) <= TOLERANCE;

const lengthOf = ({ width, height }: Item): number => Math.hypot(width, height);

const styleOf = ({
  kind,
  colour,
  filled = false,
  outline,
  thickness = 1,
  text,
  fontSize,
  file,
  opacity,
}: Item): string =>
  JSON.stringify([kind, kind === 'image' ? file : colour, filled, outline, thickness, text, fontSize, opacity]);

function cellsOf(figure: Item): string[] | undefined {
  const { left, top, right, bottom } = boxOf(figure);
  const cellOf = (edge: number): number => Math.floor(edge / CELL);
  const x0 = cellOf(left - 1);
  const y0 = cellOf(top - 1);
  const across = cellOf(right + 1) - x0 + 1;
  const down = cellOf(bottom + 1) - y0 + 1;
  if (across * down > MOST_CELLS) return undefined;
  return Array.from({ length: across * down }, (_, at) => `${x0 + (at % across)} ${y0 + Math.floor(at / across)}`);
}

/** Returns a function that finds the figures of the same style that lie near a given one. */
function neighbourhood(figures: Picture): (figure: Item) => Item[] {
  const cells = new Map<string, Item[]>();
  const add = (key: string, figure: Item): unknown => cells.get(key)?.push(figure) ?? cells.set(key, [figure]);
  for (const figure of figures) {
    const style = styleOf(figure);
    for (const cell of [...(cellsOf(figure) ?? ['large']), 'all']) add(style + cell, figure);
  }
  return (figure) => {
    const style = styleOf(figure);
    return [...new Set([...(cellsOf(figure) ?? ['all']), 'large'].flatMap((cell) => cells.get(style + cell) ?? []))];
  };
}

/** The stretch of `line` that `other` lies along, in pixels from its start. */
function stretchUnder(line: Item, other: Item): [number, number] | undefined {
  const dx = line.width / lengthOf(line);
  const dy = line.height / lengthOf(line);
  const ends = [0, 1].map((end) => [other.x + end * other.width - line.x, other.y + end * other.height - line.y]);
  const [from, to] = ends.map(([x, y]) => x * dx + y * dy);
  const [offFrom, offTo] = ends.map(([x, y]) => x * dy - y * dx);
  if (from === to) return undefined;
  const stretch: [number, number] = [Math.max(0, Math.min(from, to)), Math.min(lengthOf(line), Math.max(from, to))];
  const offsetAt = (along: number): number => offFrom + ((offTo - offFrom) * (along - from)) / (to - from);
  return stretch[0] <= stretch[1] && stretch.every((along) => close(offsetAt(along), 0)) ? stretch : undefined;
}

/** One long stroke and several short ones along it look the same. */
function isTraced(line: Item, others: readonly Item[]): boolean {
  const stretches = others.map((other) => stretchUnder(line, other)).filter((stretch) => stretch !== undefined);
  let reached = 0;
  for (const [from, to] of stretches.sort((a, b) => a[0] - b[0])) {
    if (from <= reached + TOLERANCE) reached = Math.max(reached, to);
  }
  return stretches.length > 0 && reached + TOLERANCE >= lengthOf(line);
}

function hasCornersOf(figure: Item, other: Item): boolean {
  const own = cornersOf(figure);
  return cornersOf(other).every(([x, y]) => own.some((corner) => close(corner[0], x) && close(corner[1], y)));
}

function coincide(a: Item, b: Item): boolean {
  const measures = (figure: Item): number[] => [
    ...Object.values<number>({ ...boxOf(figure) }),
    sweepOf(figure),
    cornerRadiusOf(figure),
    (((figure.angle ?? 0) % 360) + 360) % 360,
  ];
  const theirs = measures(b);
  return (
    measures(a).every((measure, index) => close(measure, theirs[index])) && hasCornersOf(a, b) && hasCornersOf(b, a)
  );
}

function absentFrom(others: Picture, figures: Picture): Item[] {
  const near = neighbourhood(others);
  return figures.filter((figure) =>
    figure.kind === 'line'
      ? lengthOf(figure) > 0 && !isTraced(figure, near(figure))
      : !near(figure).some((other) => coincide(figure, other)),
  );
}

/** The figures of each drawing that the other does not show. */
export const compareFigures = (model: Picture, drawn: Picture): { missing: Item[]; extra: Item[] } => ({
  missing: absentFrom(drawn, model),
  extra: absentFrom(model, drawn),
});
