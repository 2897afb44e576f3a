import type { Point } from '../../components/drawing/camera';
import { GUTTER, rowMiddle, TITLE_HEIGHT, type PlacedBox } from './diagram-layout';

export interface Arrow {
  readonly key: string;
  readonly source: string;
  readonly target: string;
  readonly changed: boolean;
  readonly start: Point;
  /** SVG paths. */
  readonly line: string;
  readonly head: string;
}

const HEAD = 7;

function route(source: PlacedBox, row: number, target: PlacedBox): Pick<Arrow, 'start' | 'line' | 'head'> {
  // Each is 1 for the right edge of a box and -1 for the left. Within one column an arrow loops round on the right.
  const leaves = target.column < source.column ? -1 : 1;
  const enters = target.column > source.column ? -1 : 1;
  const start = { x: source.x + (leaves > 0 ? source.width : 0), y: source.y + rowMiddle(row) };
  const tip = { x: target.x + (enters > 0 ? target.width : 0), y: target.y + TITLE_HEIGHT / 2 };
  const base = tip.x + enters * HEAD;
  const loops = source.column === target.column;
  const bend = loops ? Math.min(GUTTER - 4, 16 + Math.abs(tip.y - start.y) / 8) : Math.abs(base - start.x) * 0.6;
  return {
    start,
    line: `M${start.x} ${start.y}C${start.x + leaves * bend} ${start.y} ${base + enters * bend} ${tip.y} ${base} ${tip.y}`,
    head: `M${tip.x} ${tip.y}L${base} ${tip.y - HEAD / 2}v${HEAD}z`,
  };
}

export function arrowsBetween(boxes: readonly PlacedBox[]): Arrow[] {
  const byId = new Map(boxes.map((box) => [box.id, box]));
  return boxes.flatMap((source) =>
    source.rows.flatMap(({ target = '', changed = false }, row) => {
      const box = byId.get(target);
      return box
        ? [{ key: `${source.id} ${row}`, source: source.id, target, changed, ...route(source, row, box) }]
        : [];
    }),
  );
}
