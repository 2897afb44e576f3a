// Boxes stand in columns. A layout made afresh at each step would shuffle them, so each keeps the spot it first got.
import type { DiagramBox } from '../../../interpreter';
import type { Rectangle, Size } from '../../components/drawing/camera';

export const BOX_WIDTH = 140;
export const TITLE_HEIGHT = 24;
export const ROW_HEIGHT = 21;
export const GUTTER = 36;
export const MARGIN = 12;

/** The gap left under a new box, and the least to which it may shrink as the box grows. */
const NEW_GAP = 10 + ROW_HEIGHT;
const LEAST_GAP = 10;

interface Spot {
  readonly column: number;
  readonly y: number;
}

export interface PlacedBox extends DiagramBox, Rectangle, Spot {}

export interface DiagramLayout extends Size {
  readonly boxes: readonly PlacedBox[];
  /** Where boxes have stood, also those now gone, which may come back when the student steps back. */
  readonly spots: ReadonlyMap<string, Spot>;
}

/** Spots are forgotten past this many, so that memory does not grow with the length of a run. */
const MAX_SPOTS = 2000;

export const widthOfColumns = (columns: number): number => MARGIN + columns * (BOX_WIDTH + GUTTER);

export const rowMiddle = (row: number): number => TITLE_HEIGHT + (row + 0.5) * ROW_HEIGHT;

const heightOf = ({ rows, folded }: DiagramBox): number =>
  TITLE_HEIGHT + (rows.length + (folded > 0 ? 1 : 0)) * ROW_HEIGHT;

export function layOutDiagram(boxes: readonly DiagramBox[], columns: number, before?: DiagramLayout): DiagramLayout {
  const placed = new Map<string, PlacedBox>();

  /** Puts the box at the spot, or at the first place below it that is free. */
  function place(box: DiagramBox, { column, y }: Spot, gap: number): void {
    const height = heightOf(box);
    const others = [...placed.values()].filter((other) => other.column === column).sort((a, b) => a.y - b.y);
    for (const other of others) {
      if (y < other.y + other.height + gap && other.y < y + height + gap) y = other.y + other.height + gap;
    }
    placed.set(box.id, { ...box, column, x: widthOfColumns(column), y, width: BOX_WIDTH, height });
  }

  // The boxes that were on show have the first claim, then those that return, each from the top down.
  const shown = new Set(before?.boxes.map(({ id }) => id));
  boxes
    .flatMap((box) => {
      const spot = before?.spots.get(box.id);
      return spot ? [{ box, spot, rank: shown.has(box.id) ? 0 : 1 }] : [];
    })
    .sort((a, b) => a.rank - b.rank || a.spot.y - b.spot.y)
    .forEach(({ box, spot }) => place(box, spot, LEAST_GAP));

  // A new box goes beside the first box that points at it. A map's iterator also visits what is added on the way.
  const byId = new Map(boxes.map((box) => [box.id, box]));
  for (const box of boxes)
    if (box.kind === 'scope' && !placed.has(box.id)) place(box, { column: 0, y: MARGIN }, NEW_GAP);
  for (const source of placed.values()) {
    for (const { target = '' } of source.rows) {
      const box = byId.get(target);
      if (box && !placed.has(box.id))
        place(box, { column: Math.min(source.column + 1, columns - 1), y: source.y }, NEW_GAP);
    }
  }
  for (const box of boxes) if (!placed.has(box.id)) place(box, { column: 1, y: MARGIN }, NEW_GAP);

  const all = [...placed.values()];
  const spots = new Map(before && before.spots.size < MAX_SPOTS ? before.spots : []);
  for (const { id, column, y } of all) spots.set(id, { column, y });
  return {
    boxes: boxes.map(({ id }) => placed.get(id) as PlacedBox),
    spots,
    width: widthOfColumns(Math.max(0, ...all.map(({ column }) => column)) + 1),
    height: Math.max(0, ...all.map(({ y, height }) => y + height)) + MARGIN,
  };
}
