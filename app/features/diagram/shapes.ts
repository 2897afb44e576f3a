// The inside of a box: where its title, its cells and their texts go.
import { MOST_COUNTED, type DiagramBox, type DiagramRow } from '../../../interpreter';
import type { Point, Rectangle, Size } from '../../components/drawing/camera';
import { clipCode, codeWidth } from '../../components/drawing/code-text';
import { numeral } from '../../stores/timeline/timeline-store';

/** The height of a line of text. Every size is a multiple of half of this, so that arrows can be routed on a grid. */
export const LINE = 20;
const PADDING = 5;
const WIDEST_BOX = 240;
const WIDEST_CELL = 140;

export interface Label extends Point {
  readonly text: string;
  readonly role: 'title' | 'name' | 'value' | 'marker' | 'more';
  readonly anchor: 'start' | 'middle' | 'end';
}

export interface Cell extends Rectangle {
  /** An index into the box's rows. The cell after the last row stands for those that are folded. */
  readonly row: number;
  readonly labels: readonly Label[];
  /** Where an arrow from this cell leaves the box. It needs none to a list that is joined to the box. */
  readonly exit: 'side' | 'bottom' | 'none';
}

export interface Shape extends Size {
  readonly title?: Label;
  readonly cells: readonly Cell[];
}

export interface ShapeOptions {
  /** Leave out the title, or the names of the rows. */
  readonly untitled?: boolean;
  readonly unnamed?: boolean;
  readonly widest?: number;
}

const roomFor = (text: string): number => Math.ceil((codeWidth(text) + 2 * PADDING - 2) / 10) * 10;
const clipTo = (text: string, width: number): string => clipCode(text, width - 2 * PADDING + 2);

export const countOf = (beyond: number): string => `${numeral(beyond)}${beyond >= MOST_COUNTED ? '+' : ''}`;

type Value = Pick<Label, 'text' | 'role'>;

function valueOf({ text, target, isMarker, beyond }: DiagramRow): Value {
  if (beyond) return { text: `${countOf(beyond)} more…`, role: 'more' };
  if (text === undefined) return { text: target ? '' : '?', role: 'marker' };
  return { text, role: isMarker ? 'marker' : 'value' };
}

type Entry = Value & { readonly row: number; readonly name: string };

function entriesOf({ rows, folded }: DiagramBox, unnamed = false): Entry[] {
  const entries = rows.map((each, row) => ({ row, name: unnamed ? '' : each.label, ...valueOf(each) }));
  if (folded > 0) entries.push({ row: rows.length, name: '', text: `${numeral(folded)} more…`, role: 'more' });
  return entries;
}

const titleOf = (text: string, width: number): Label => ({
  text: clipTo(text, width),
  role: 'title',
  anchor: 'start',
  x: PADDING,
  y: LINE / 2,
});

/** A name at the left and its value at the right. */
function lineCell({ row, name, text, role }: Entry, y: number, width: number): Cell {
  const shownName = clipTo(name, Math.max(width * (text ? 0.55 : 0.85), width - Math.max(codeWidth(text) + 8, 16)));
  const middle = y + LINE / 2;
  const value = clipTo(text, width - (name ? codeWidth(shownName) + 6 : 0));
  const labels: Label[] = [
    { text: shownName, role: 'name', anchor: 'start', x: PADDING, y: middle },
    {
      text: value,
      role,
      y: middle,
      ...(name ? { anchor: 'end', x: width - PADDING } : { anchor: 'middle', x: width / 2 }),
    },
  ];
  return { row, x: 0, y, width, height: LINE, exit: 'side', labels: labels.filter((label) => label.text) };
}

/** A name above its value. */
function stackedCell({ row, name, text, role }: Entry, area: Rectangle): Cell {
  const x = area.x + area.width / 2;
  const labels: Label[] = [
    { text: clipTo(name, area.width), role: 'name', anchor: 'middle', x, y: area.y + LINE / 2 },
    { text: clipTo(text, area.width), role, anchor: 'middle', x, y: area.y + area.height - LINE / 2 },
  ];
  return { row, ...area, exit: 'bottom', labels: labels.filter((label) => label.text) };
}

const stackedWidth = ({ name, text }: Entry): number =>
  Math.min(WIDEST_CELL, Math.max(LINE, roomFor(name), roomFor(text)));

export interface RecordOptions extends ShapeOptions {
  /** The rows that stand side by side along the bottom, as a tree's children do. */
  readonly branches?: readonly number[];
  /** The rows that link it into a structure. Without their names, a marker in one is drawn as a stroke. */
  readonly links?: readonly number[];
  /** The row that comes last, because its list is joined to the bottom of the box. */
  readonly joined?: number;
  /** The height of each row, where it must keep level with what it points at. */
  readonly heights?: readonly number[];
}

/** An object, a scope or a table: one row under another. */
export function recordShape(box: DiagramBox, options: RecordOptions): Shape {
  const { untitled, unnamed, widest = WIDEST_BOX, branches = [], links = [], joined, heights = [] } = options;
  const entries = entriesOf(box, unnamed).map((entry) =>
    unnamed && links.includes(entry.row) && box.rows[entry.row].isMarker ? { ...entry, text: '/' } : entry,
  );
  const lines = [
    ...entries.filter(({ row }) => !branches.includes(row) && row !== joined),
    ...entries.filter(({ row }) => row === joined && !unnamed),
  ];
  const feet = entries.filter(({ row }) => branches.includes(row));
  // A link has room for a short marker, so that the box keeps its size when the link is set.
  const least = (row: number): number => (links.includes(row) ? 4 : 2);
  const lineWidth = ({ name, text, row }: Entry): number =>
    roomFor(name ? `${name} ${text.padEnd(least(row))}` : text.padEnd(2));
  const wanted = Math.min(widest, Math.max(LINE, untitled ? 0 : roomFor(box.title), ...lines.map(lineWidth)));
  const feetWidth = feet.reduce((sum, foot) => sum + stackedWidth(foot), 0);
  const spare = feet.length > 0 ? Math.ceil(Math.max(0, wanted - feetWidth) / feet.length / 10) * 10 : 0;
  const width = Math.max(wanted, feetWidth + spare * feet.length);

  const cells: Cell[] = [];
  let y = untitled ? 0 : LINE;
  for (const line of lines) {
    cells.push({ ...lineCell(line, y, width), exit: line.row === joined ? 'none' : 'side' });
    y += heights[line.row] ?? LINE;
  }
  const footHeight = feet.length === 0 ? 0 : unnamed ? LINE : 2 * LINE - 5;
  let x = 0;
  for (const foot of feet) {
    cells.push(stackedCell(foot, { x, y, width: stackedWidth(foot) + spare, height: footHeight }));
    x += stackedWidth(foot) + spare;
  }
  return {
    width,
    height: Math.max(LINE, y + footHeight),
    cells,
    title: untitled ? undefined : titleOf(box.title, width),
  };
}

/** The width of the widest cell of these lists. */
export const cellWidthOf = (lists: readonly DiagramBox[], unnamed?: boolean): number =>
  Math.max(LINE, ...lists.flatMap((list) => entriesOf(list, unnamed).slice(0, list.rows.length).map(stackedWidth)));

/** A list: a row of cells, which wraps. The rows of a grid are given one `cellWidth`, so that they line up. */
export function listShape(box: DiagramBox, options: ShapeOptions & { readonly cellWidth?: number }): Shape {
  const { unnamed, widest = Infinity, cellWidth = 0 } = options;
  const entries = entriesOf(box, unnamed);
  const untitled = options.untitled && entries.length > 0;
  const height = entries.some(({ name }) => name) ? 2 * LINE - 5 : LINE;
  const cells: Cell[] = [];
  let x = 0;
  let y = untitled ? 0 : LINE;
  for (const entry of entries) {
    const width = Math.max(cellWidth, stackedWidth(entry));
    if (x > 0 && x + width > widest) {
      x = 0;
      y += height;
    }
    cells.push(stackedCell(entry, { x, y, width, height }));
    x += width;
  }
  const title = entries.length > 0 ? box.title : options.untitled ? '[]' : `empty ${box.title}`;
  const width = Math.max(
    untitled ? 0 : Math.min(WIDEST_BOX, roomFor(title)),
    ...cells.map((cell) => cell.x + cell.width),
  );
  return {
    width,
    height: cells.length > 0 ? y + height : y,
    cells,
    title: untitled ? undefined : titleOf(title, width),
  };
}

/** The lines between the cells, as an SVG path. */
export const rulesOf = ({ cells }: Shape): string =>
  cells
    .map(({ x, y, width, height }) => `${y > 0 ? `M${x} ${y}h${width}` : ''}${x > 0 ? `M${x} ${y}v${height}` : ''}`)
    .join('');
