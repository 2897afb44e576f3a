import { hierarchy, tree } from 'd3-hierarchy';
import type { Size } from '../drawing/camera';
import { clipCode, codeWidth } from '../drawing/code-text';

export interface TreeStyle {
  /** Whether each box also names its kind, which takes much more room. */
  readonly kinds: boolean;
  /** Whether to leave room over each box for a value. */
  readonly values: boolean;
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
}

export interface TreeLayout extends Size {
  /** In pre-order. */
  readonly boxes: readonly PlacedBox[];
}

const MARGIN = 14;
const SIBLING_GAP = 10;
const MAX_LABEL_WIDTH = 174;
const MAX_VALUE_WIDTH = 240;
const KIND_LETTER_WIDTH = 5.6;
const VALUE_SLOT = 48;
const VALUE_HEIGHT = 16;
const FOLD_HEIGHT = 16;

export const clipLabel = (label: string): string => clipCode(label, MAX_LABEL_WIDTH);

const boxWidth = ({ label, kind }: Pick<Box, 'label' | 'kind'>, style: TreeStyle): number =>
  Math.max(28, codeWidth(label) + 16, style.kinds ? kind.length * KIND_LETTER_WIDTH + 17 : 0);

const boxHeight = (style: TreeStyle): number => (style.kinds ? 40 : 26);

/** The width that a box takes in its row. */
export const slotWidth = (box: Pick<Box, 'label' | 'kind'>, style: TreeStyle): number =>
  Math.max(boxWidth(box, style), style.values ? VALUE_SLOT : 0) + SIBLING_GAP;

export const levelHeight = (style: TreeStyle): number => boxHeight(style) + (style.values ? 42 : 32);

export function layOutTree(root: Box, style: TreeStyle): TreeLayout {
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
export function edgeTo({ x, y, height, parent }: PlacedBox): string {
  if (!parent) return '';
  const top = parent.y + parent.height / 2;
  const bottom = y - height / 2;
  const middle = (top + bottom) / 2;
  return `M${parent.x} ${top}C${parent.x} ${middle} ${x} ${middle - 6} ${x} ${bottom}`;
}

export const valueLabel = ({ room }: PlacedBox, value: string): string =>
  clipCode(value, Math.min(room, MAX_VALUE_WIDTH) - 12);
