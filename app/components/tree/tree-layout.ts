import { hierarchy, tree } from 'd3-hierarchy';
import type { Size } from '../drawing/camera';
import { clipCode, codeWidth } from '../drawing/code-text';

export interface TreeStyle {
  /** Whether each box also names its kind, which takes much more room. */
  readonly kinds: boolean;
  /** Whether to leave room over each box for a value. */
  readonly values: boolean;
  /** Whether to set the levels closer together, and cut long labels shorter. */
  readonly compact?: boolean;
  /** Whether each box has a row of its own, indented under its parent. That suits a wide tree in a narrow pane. */
  readonly indented?: boolean;
}

/** One box of the drawing: a node, or a gap that stands for nodes left out. */
export interface Box {
  /** The node's index. For a gap, that of the nearest node that it hides. */
  readonly index: number;
  readonly role: 'leaf' | 'open' | 'folded' | 'gap';
  readonly label: string;
  readonly kind: string;
  readonly children: readonly Box[];
}

export interface PlacedBox extends Box, Size {
  /** The middle of the box. */
  readonly x: number;
  readonly y: number;
  readonly level: number;
  readonly parent?: PlacedBox;
  /** How wide a value over the box may be without meeting its neighbour's. */
  readonly room: number;
  readonly indented?: boolean;
}

export interface TreeLayout extends Size {
  /** In pre-order. */
  readonly boxes: readonly PlacedBox[];
}

const MARGIN = 8;
const SIBLING_GAP = 10;
const MAX_LABEL_WIDTH = 174;
const COMPACT_LABEL_WIDTH = 134;
const INDENT = 18;
const ROW_HEIGHT = 26;
const ROW_GAP = 4;
/** Beside an indented box, the room for its handle or its value. */
const ASIDE_WIDTH = 64;
const MAX_VALUE_WIDTH = 240;
const KIND_LETTER_WIDTH = 5.8;
const VALUE_SLOT = 48;
const VALUE_HEIGHT = 16;
const FOLD_HEIGHT = 16;

export const clipLabel = (label: string, style: TreeStyle): string =>
  clipCode(label, style.compact ? COMPACT_LABEL_WIDTH : MAX_LABEL_WIDTH);

const boxWidth = ({ label, kind }: Pick<Box, 'label' | 'kind'>, style: TreeStyle): number =>
  Math.max(28, codeWidth(label) + (style.compact ? 10 : 16), style.kinds ? kind.length * KIND_LETTER_WIDTH + 17 : 0);

const boxHeight = (style: TreeStyle): number => {
  if (style.kinds) return 40;
  return style.compact ? 22 : 26;
};

/** The width that a box takes in its row. */
export const slotWidth = (box: Pick<Box, 'label' | 'kind'>, style: TreeStyle): number =>
  Math.max(boxWidth(box, style), style.values ? VALUE_SLOT : 0) + SIBLING_GAP;

export function levelHeight(style: TreeStyle): number {
  if (style.indented) return ROW_HEIGHT;
  return boxHeight(style) + (style.compact ? 18 : 32) + (style.values ? 10 : 0);
}

function layOutIndented(root: Box, style: TreeStyle): TreeLayout {
  const boxes: PlacedBox[] = [];
  function place(box: Box, level: number, parent?: PlacedBox): void {
    const width = boxWidth(box, style);
    const x = MARGIN + (level - 1) * INDENT + width / 2;
    const y = MARGIN + (boxes.length + 0.5) * ROW_HEIGHT;
    const room = 2 * ASIDE_WIDTH;
    const placed = { ...box, x, y, width, height: ROW_HEIGHT - ROW_GAP, level, parent, room, indented: true };
    boxes.push(placed);
    for (const child of box.children) place(child, level + 1, placed);
  }
  place(root, 1);
  const right = Math.max(...boxes.map(({ x, width }) => x + width / 2));
  return {
    boxes,
    width: right + ASIDE_WIDTH * (style.values ? 2.5 : 1),
    height: boxes.length * ROW_HEIGHT + 2 * MARGIN,
  };
}

export function layOutTree(root: Box, style: TreeStyle): TreeLayout {
  if (style.indented) return layOutIndented(root, style);
  const laid = tree<Box>()
    .nodeSize([1, levelHeight(style)])
    .separation((a, b) => (slotWidth(a.data, style) + slotWidth(b.data, style)) / 2 + (a.parent === b.parent ? 0 : 8))(
    hierarchy(root, (box) => box.children),
  );
  // These come level by level, from left to right, so the neighbours in the list are the neighbours in the drawing.
  const all = laid.descendants();
  const left = Math.min(...all.map(({ x, data }) => x - slotWidth(data, style) / 2)) - MARGIN;
  const right = Math.max(...all.map(({ x, data }) => x + slotWidth(data, style) / 2)) + MARGIN;
  const top = MARGIN + boxHeight(style) / 2 + (style.values ? VALUE_HEIGHT : 0);

  const placed = new Map<Box | undefined, PlacedBox>();
  all.forEach(({ data, x, y, depth, parent }, at) => {
    const neighbours = [all[at - 1], all[at + 1]].filter((other) => other?.depth === depth);
    placed.set(data, {
      ...data,
      x: x - left,
      y: y + top,
      width: boxWidth(data, style),
      height: boxHeight(style),
      level: depth + 1,
      parent: placed.get(parent?.data),
      room: Math.min(2 * (x - left), 2 * (right - x), ...neighbours.map((other) => Math.abs(other.x - x))),
    });
  });
  const boxes: PlacedBox[] = [];
  laid.eachBefore(({ data }) => boxes.push(placed.get(data) as PlacedBox));
  const height = top + laid.height * levelHeight(style) + boxHeight(style) / 2 + FOLD_HEIGHT + MARGIN / 2;
  return { boxes, width: right - left, height };
}

/** The SVG path from a box up to its parent. */
export function edgeTo({ x, y, width, height, parent, indented }: PlacedBox): string {
  if (!parent) return '';
  const top = parent.y + parent.height / 2;
  if (indented) return `M${x - width / 2 - INDENT / 2} ${top}V${y}H${x - width / 2}`;
  const bottom = y - height / 2;
  const middle = (top + bottom) / 2;
  return `M${parent.x} ${top}C${parent.x} ${middle} ${x} ${middle - 6} ${x} ${bottom}`;
}

export const valueLabel = ({ room }: PlacedBox, value: string): string =>
  clipCode(value, Math.min(room, MAX_VALUE_WIDTH) - 12);
