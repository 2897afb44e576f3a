import { useMemo, useState } from 'react';
import { LEGIBLE_SCALE, type Size } from '../drawing/camera';
import { foldToFit, type Folding } from './folding';
import type { TreeLayout } from './tree-layout';
import type { TreeShape } from './tree-shape';

const ENDLESS_ROOM: Size = { width: Infinity, height: Infinity };

/** When this much of the drawing fills a slide, its code is about as large as 12-point type. */
const SLIDE: Size = { width: 960, height: 540 };

/** Kinds are set in small type, so they are drawn only when the tree hardly needs to shrink. */
const KINDS_SCALE = 0.92;
const MAX_NODES_WITH_KINDS = 24;

/** Folding a tree that is still growing would hide finished nodes under unfinished ones, so only a large one is folded. */
const MAX_NODES_GROWING_UNFOLDED = 100;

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

function arrange(shape: TreeShape, folds: Folds, frame: Size, values: boolean): Pick<FoldedTree, 'layout' | 'kinds'> {
  if (shape.nodes.length <= MAX_NODES_WITH_KINDS) {
    const style = { kinds: true, values };
    const { width, height } = foldToFit(shape, { anchor: 0, choices: new Map(), room: ENDLESS_ROOM }, style);
    if (width * KINDS_SCALE <= frame.width && height * KINDS_SCALE <= frame.height) {
      return { layout: foldToFit(shape, { ...folds, room: ENDLESS_ROOM }, style), kinds: true };
    }
  }
  const room = folds.whole
    ? ENDLESS_ROOM
    : { width: frame.width / LEGIBLE_SCALE, height: frame.height / LEGIBLE_SCALE };
  return { layout: foldToFit(shape, { ...folds, room }, { kinds: false, values }), kinds: false };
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
  const arranged = useMemo(
    () => arrange(shape, unfolded ? { ...folds, whole: true } : folds, { width, height }, values),
    [shape, folds, width, height, values, unfolded],
  );

  const role = arranged.layout.boxes.find(({ index }) => index === selected)?.role;
  const hidden = role === undefined || role === 'gap' || (role === 'folded' && !folds.choices.has(selected));
  if (folds !== kept) setFolds(folds);
  else if (hidden && folds.anchor !== selected) setFolds({ ...folds, anchor: selected });

  return {
    ...arranged,
    subject,
    whole: folds.whole,
    forSlide: () => arrange(shape, folds, SLIDE, values),
    setOpen: (index, open) => setFolds({ ...folds, anchor: index, choices: new Map(folds.choices).set(index, open) }),
    setWhole: (whole) => setFolds({ ...folds, anchor: selected, choices: new Map(), whole }),
  };
}
