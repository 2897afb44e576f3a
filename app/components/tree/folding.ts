// Chooses which part of a statement to draw, so that a tree of any size is legible and quick to lay out.
import type { Size } from '../drawing/camera';
import {
  clipLabel,
  layOutTree,
  levelHeight,
  slotWidth,
  type Box,
  type TreeLayout,
  type TreeStyle,
} from './tree-layout';
import { pathToRoot, type TreeShape } from './tree-shape';

/** Nobody can follow more captions than this, and every key press lays them all out. */
export const MAX_TREE_BOXES = 300;

const MIN_LEVELS = 3;
const MIN_SIBLINGS = 3;
/** The rows of an indented drawing that its margins and gaps take. */
const SPARE_ROWS = 3;

export interface Folding {
  /** The node that is sure to be drawn. The tree unfolds outwards from it for as long as there is room. */
  readonly anchor: number;
  /** The nodes that the user has unfolded (true) or folded (false). */
  readonly choices: ReadonlyMap<number, boolean>;
  readonly room: Size;
}

const gap = (index: number, label: string): Box => ({ index, role: 'gap', label, kind: '', children: [] });

const count = (amount: number): string => amount.toLocaleString('en');

/** The range of siblings around `start` that fits the room. */
function siblingsAround(widths: (at: number) => number, length: number, start: number, room: number): [number, number] {
  let from = start;
  let to = start + 1;
  let width = widths(start);
  while (to - from < Math.min(length, MAX_TREE_BOXES / 2)) {
    const isRightShorter = to - start <= start - from + 1;
    const growsRight = to < length && (from === 0 || isRightShorter);
    const next = growsRight ? to : from - 1;
    width += widths(next);
    if (width > room && to - from >= MIN_SIBLINGS) break;
    if (growsRight) to++;
    else from--;
  }
  // A gap that hides one node would be no smaller than the node.
  return [from === 1 ? 0 : from, to === length - 1 ? length : to];
}

function preOrder(box: Box, boxes: Box[] = []): Box[] {
  boxes.push(box);
  for (const child of box.children) preOrder(child, boxes);
  return boxes;
}

export function foldToFit(shape: TreeShape, { anchor, choices, room }: Folding, style: TreeStyle): TreeLayout {
  const { nodes, children } = shape;
  const levels = Math.min(Math.max(MIN_LEVELS, Math.floor(room.height / levelHeight(style))), MAX_TREE_BOXES / 6);
  const wholePath = pathToRoot(nodes, anchor);
  const path = wholePath.length <= levels ? wholePath : wholePath.slice(0, Math.max(2, levels - 2));
  const open = new Set(path.slice(1));
  const captions = new Map<number, Pick<Box, 'label' | 'kind'>>();
  const captionOf = (index: number): Pick<Box, 'label' | 'kind'> => {
    const caption = captions.get(index) ?? { label: clipLabel(nodes[index].label, style), kind: nodes[index].kind };
    captions.set(index, caption);
    return caption;
  };

  // This recursion is as deep as the drawing, not as deep as the tree.
  function boxOf(index: number): Box {
    const all = children[index];
    if (all.length === 0 || !(open.has(index) || choices.get(index))) {
      return { index, role: all.length === 0 ? 'leaf' : 'folded', ...captionOf(index), children: [] };
    }
    const start = Math.max(0, all.indexOf(path[path.indexOf(index) - 1]));
    const [from, to] = style.indented
      ? siblingsAround(() => 1, all.length, start, levels - path.length - SPARE_ROWS)
      : siblingsAround((at) => slotWidth(captionOf(all[at]), style), all.length, start, room.width);
    const shown = all.slice(from, to).map(boxOf);
    if (from > 0) shown.unshift(gap(all[from - 1], `${count(from)} more`));
    if (to < all.length) shown.push(gap(all[to], `${count(all.length - to)} more`));
    return { index, role: 'open', ...captionOf(index), children: shown };
  }

  function grow(): Box {
    const top = boxOf(path[path.length - 1]);
    const above = wholePath.length - path.length;
    return above > 0 ? { ...gap(wholePath[path.length], `${count(above)} levels above`), children: [top] } : top;
  }

  const distances = new Map(path.map((index, distance) => [index, distance]));
  const distanceOf = (index: number): number => distances.get(index) ?? distanceOf(nodes[index].parent ?? 0) + 1;
  const tried = new Set<number>();
  // Laying out is the costly part, and in endless room everything fits without it.
  const sizeOf = (root: Box): Size => (room.width === Infinity ? room : layOutTree(root, style));
  let root = grow();
  let size = sizeOf(root);
  for (;;) {
    const boxes = preOrder(root);
    const [nearest] = boxes
      .filter(({ role, index }) => role === 'folded' && !tried.has(index) && !choices.has(index))
      .map(({ index }) => index)
      .sort((a, b) => distanceOf(a) - distanceOf(b));
    if (nearest === undefined || boxes.length >= MAX_TREE_BOXES) return layOutTree(root, style);
    tried.add(nearest);
    open.add(nearest);
    const larger = grow();
    const needs = sizeOf(larger);
    const fits = needs.width <= Math.max(room.width, size.width) && needs.height <= Math.max(room.height, size.height);
    if (fits || nearest === anchor) {
      root = larger;
      size = needs;
    } else open.delete(nearest);
  }
}
