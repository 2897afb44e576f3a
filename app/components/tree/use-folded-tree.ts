import { useMemo, useState } from 'react';
import type { Size } from '../drawing/camera';
import { foldToFit, MAX_TREE_BOXES, type Folding } from './folding';
import type { TreeLayout, TreeStyle } from './tree-layout';
import type { TreeShape } from './tree-shape';

const ENDLESS_ROOM: Size = { width: Infinity, height: Infinity };

/** When this much of the drawing fills a slide, its code is about as large as 12-point type. */
const SLIDE: Size = { width: 960, height: 540 };

/** At this scale, code is 11 pixels high. */
export const LEAST_SCALE = 0.85;

/** Kinds are set in small type, so they are drawn only when the tree need not shrink. */
const MAX_NODES_WITH_KINDS = 24;

/** Folding a tree that is still growing would hide finished nodes under unfinished ones, so only a large one is folded. */
const MAX_NODES_GROWING_UNFOLDED = 100;

/** A tree is easier to read from the top down, so it is indented only if that shows this many times as much. */
const INDENTING_GAIN = 1.4;

interface Folds extends Omit<Folding, 'room'> {
  readonly subject: string;
  /** Whether the user has asked for all of the tree, however small that makes it. */
  readonly whole: boolean;
}

export interface FoldedTree {
  readonly layout: TreeLayout;
  readonly kinds: boolean;
  readonly whole: boolean;
  /** Differs between statements, but not between two analyses of the same one. */
  readonly subject: string;
  setOpen(index: number, open: boolean): void;
  setWhole(whole: boolean): void;
  /** The same choices of what to fold, in the room of a slide instead of a pane. */
  forSlide(): Pick<FoldedTree, 'layout' | 'kinds'>;
}

const UNTOUCHED = { anchor: 0, choices: new Map<number, boolean>() };

const fits = (layout: Size, room: Size): boolean => layout.width <= room.width && layout.height <= room.height;

const legibleRoom = ({ width, height }: Size): Size => ({ width: width / LEAST_SCALE, height: height / LEAST_SCALE });

/** The roomiest style that shows the whole tree, or else the compact one. It does not depend on the selected node. */
function topDownStyle(shape: TreeShape, frame: Size, values: boolean): TreeStyle {
  const compact = { kinds: false, values, compact: true };
  if (shape.nodes.length > MAX_TREE_BOXES) return compact;
  const fitsWhole = (style: TreeStyle, room: Size): boolean =>
    fits(foldToFit(shape, { ...UNTOUCHED, room: ENDLESS_ROOM }, style), room);
  const withKinds = { kinds: true, values };
  if (shape.nodes.length <= MAX_NODES_WITH_KINDS && fitsWhole(withKinds, frame)) return withKinds;
  const plain = { kinds: false, values };
  return fitsWhole(plain, frame) ? plain : compact;
}

function styleFor(shape: TreeShape, frame: Size, values: boolean): TreeStyle {
  const topDown = topDownStyle(shape, frame, values);
  if (!topDown.compact) return topDown;
  const room = legibleRoom(frame);
  function nodesShown(style: TreeStyle): number {
    const layout = foldToFit(shape, { ...UNTOUCHED, room }, style);
    return fits(layout, room) ? layout.boxes.filter(({ role }) => role !== 'gap').length : 0;
  }
  const indented = { kinds: false, values, indented: true };
  const fromTheTop = nodesShown(topDown);
  if (fromTheTop === shape.nodes.length) return topDown;
  const inRows = nodesShown(indented);
  return inRows === shape.nodes.length || inRows > fromTheTop * INDENTING_GAIN ? indented : topDown;
}

function arrange(shape: TreeShape, folds: Folds, frame: Size, style: TreeStyle): Pick<FoldedTree, 'layout' | 'kinds'> {
  const room = folds.whole ? ENDLESS_ROOM : legibleRoom(frame);
  const layout = foldToFit(shape, { ...folds, room }, style);
  // The way down to the selected node may spread wider than the top of the tree did.
  const overflows = layout.width > room.width && frame !== SLIDE;
  const inRows =
    overflows && foldToFit(shape, { ...folds, room }, { kinds: false, values: style.values, indented: true });
  return inRows && inRows.width < layout.width ? { layout: inRows, kinds: false } : { layout, kinds: style.kinds };
}

/** Lays out a tree around its selected node. The folds stay as they are for as long as they show that node. */
export function useFoldedTree(
  shape: TreeShape,
  selected: number,
  frame: Size,
  values: boolean,
  growing = false,
): FoldedTree {
  const subject = `${shape.nodes[0].span.from} ${shape.nodes[0].kind} ${shape.nodes.length}`;
  const fresh = useMemo(
    (): Folds => ({ subject, anchor: selected, choices: new Map(), whole: false }),
    [subject, selected],
  );
  const [kept, setFolds] = useState(fresh);
  const folds = kept.subject === subject ? kept : fresh;
  const { width, height } = frame;
  const unfolded = growing && shape.nodes.length <= MAX_NODES_GROWING_UNFOLDED;
  const style = useMemo(
    () => (unfolded || folds.whole ? topDownStyle : styleFor)(shape, { width, height }, values),
    [shape, width, height, values, unfolded, folds.whole],
  );
  const arranged = useMemo(
    () => arrange(shape, unfolded ? { ...folds, whole: true } : folds, { width, height }, style),
    [shape, folds, width, height, style, unfolded],
  );

  const role = arranged.layout.boxes.find(({ index }) => index === selected)?.role;
  const hidden = role === undefined || role === 'gap' || (role === 'folded' && !folds.choices.has(selected));
  if (folds !== kept) setFolds(folds);
  else if (hidden && folds.anchor !== selected) setFolds({ ...folds, anchor: selected });

  return {
    ...arranged,
    subject,
    whole: folds.whole,
    forSlide: () => arrange(shape, folds, SLIDE, topDownStyle(shape, SLIDE, values)),
    setOpen: (index, open) => setFolds({ ...folds, anchor: index, choices: new Map(folds.choices).set(index, open) }),
    setWhole: (whole) => setFolds({ ...folds, anchor: selected, choices: new Map(), whole }),
  };
}
