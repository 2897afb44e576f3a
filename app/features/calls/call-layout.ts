// Places one call and those under it. It is drawn as on a whiteboard where that fits the pane, and otherwise as an outline.
import type { CallView } from '../../../interpreter';
import type { Size } from '../../components/drawing/camera';
import { CODE_SIZE, codeWidth } from '../../components/drawing/code-text';
import type { ShownItem } from './shown-calls';

const TEXT_SIZE = 12;
const LINE = 15;
const PADDING = 4;
const SIBLING_GAP = 4;
const LEVEL_GAP = 14;
const ROW_GAP = 3;
const INDENT = 14;

/** The text grows to 17 px at most. */
const LARGEST_SCALE = 17 / TEXT_SIZE;

/** Figures that wrap into rows leave gaps, so they can fill only about this much of a pane. */
const USABLE_AREA = 0.6;

export interface Labels {
  readonly call: string;
  readonly receiver?: string;
  readonly outcome?: string;
  readonly folded?: string;
}

/** A `chain` is a tree with no fork, whose boxes have room for their labels on one line. */
type Form = 'tree' | 'chain' | 'outline';

export interface Box {
  readonly form: Form;
  readonly item: ShownItem;
  readonly parent?: Box;
  readonly labels: Labels;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Figure {
  /** Each before those under it. */
  readonly boxes: readonly Box[];
  readonly width: number;
  readonly height: number;
}

function outcomeLabel({ outcome }: CallView): string | undefined {
  if (!outcome?.text) return undefined;
  return `${outcome.kind === 'exception' ? '✗' : '→'} ${outcome.text}`;
}

const methodOf = ({ text }: CallView): string => text.split('(', 1)[0];

const recurses = (parent: ShownItem | undefined, child: ShownItem): boolean =>
  parent?.kind === 'call' && child.kind === 'call' && methodOf(parent.call) === methodOf(child.call);

/** In a `brief` label, a recursive call leaves out the name that its parent already shows. */
function labelsOf(item: ShownItem, parent: ShownItem | undefined, brief: boolean): Labels {
  if (item.kind === 'gap') return { call: item.text };
  const { call } = item;
  const isRecursive = call.text.includes('(') && recurses(parent, item);
  return {
    call: brief && isRecursive ? `…${call.text.slice(methodOf(call).length)}` : call.text,
    receiver: call.receiver && `${call.receiver}.`,
    outcome: outcomeLabel(call),
    folded: item.isFolded ? `+${call.inside.toLocaleString('en')}` : undefined,
  };
}

function sizeOf(labels: Labels, form: Form): Pick<Box, 'width' | 'height'> {
  const parts = [labels.receiver, labels.call, labels.outcome, labels.folded].filter((part) => part !== undefined);
  const lines = form === 'tree' ? parts : [parts.join(' ')];
  const widest = (Math.max(...lines.map(codeWidth)) * TEXT_SIZE) / CODE_SIZE;
  return { width: Math.ceil(widest) + 2 * PADDING, height: lines.length * LINE + PADDING };
}

const figureOf = (boxes: readonly Box[]): Figure => ({
  boxes,
  width: Math.max(...boxes.map(({ x, width }) => x + width)),
  height: Math.max(...boxes.map(({ y, height }) => y + height)),
});

interface Measured extends Pick<Box, 'item' | 'labels' | 'width' | 'height'> {
  readonly children: readonly Measured[];
  /** The width of its children side by side, and of the whole subtree. */
  readonly rowWidth: number;
  readonly span: number;
}

function topDown(root: ShownItem, form: 'tree' | 'chain', brief: boolean): Figure {
  const heights: number[] = [];
  function measure(item: ShownItem, parent?: ShownItem): Measured {
    const labels = labelsOf(item, parent, brief);
    const size = sizeOf(labels, form);
    heights[item.level] = Math.max(heights[item.level] ?? 0, size.height);
    const children = item.children.map((child) => measure(child, item));
    const rowWidth = children.reduce((sum, { span }) => sum + span + SIBLING_GAP, -SIBLING_GAP);
    return { item, labels, ...size, children, rowWidth, span: Math.max(size.width, rowWidth) };
  }
  const boxes: Box[] = [];
  function place({ children, rowWidth, span, ...own }: Measured, left: number, y: number, parent?: Box): void {
    // The boxes of a chain are as wide as one another, so that their labels line up.
    const across = form === 'chain' ? { x: 0, width: measured.span } : { x: left + (span - own.width) / 2 };
    const box = { ...own, ...across, form, parent, y };
    boxes.push(box);
    const below = y + heights[own.item.level] + (form === 'chain' ? LEVEL_GAP / 2 : LEVEL_GAP);
    let next = left + (span - rowWidth) / 2;
    for (const child of children) {
      place(child, next, below, box);
      next += child.span + SIBLING_GAP;
    }
  }
  const measured = measure(root);
  place(measured, 0, 0);
  return figureOf(boxes);
}

const depthOf = ({ children }: ShownItem): number => 1 + Math.max(0, ...children.map(depthOf));

const isChain = ({ children }: ShownItem): boolean => children.length < 2 && children.every(isChain);

function drawnWithin(root: ShownItem, room: number): Figure | undefined {
  const attempts = [
    ...(isChain(root) ? [() => topDown(root, 'chain', false)] : []),
    () => topDown(root, 'tree', false),
    () => topDown(root, 'tree', true),
  ];
  for (const attempt of attempts) {
    const figure = attempt();
    if (figure.width <= room) return figure;
  }
  return undefined;
}

/** A recursion that starts inside an outline, as all do in a language with a `Main`, is still drawn as a tree if it fits. */
function outline(root: ShownItem, room: number): Figure {
  // A deep outline is indented less, to leave half of the room for the labels.
  const indent = Math.max(PADDING, Math.min(INDENT, room / 2 / depthOf(root)));
  const boxes: Box[] = [];
  let y = 0;

  function graft(figure: Figure, x: number, parent: Box | undefined): void {
    const moved = new Map<Box | undefined, Box | undefined>([[undefined, parent]]);
    for (const box of figure.boxes) {
      const copy = { ...box, parent: moved.get(box.parent), x: box.x + x, y: box.y + y };
      moved.set(box, copy);
      boxes.push(copy);
    }
    y += figure.height + 2 * ROW_GAP;
  }

  function place(item: ShownItem, x: number, parent?: Box): void {
    const startsRecursion = !recurses(parent?.item, item) && item.children.some((child) => recurses(item, child));
    const figure = parent && startsRecursion && drawnWithin(item, room - x);
    if (figure) return graft(figure, x, parent);
    const labels = labelsOf(item, undefined, false);
    const size = sizeOf(labels, 'outline');
    const width = Math.min(size.width, Math.max(room - x, room / 2));
    const box: Box = { item, parent, form: 'outline', labels, x, y, width, height: size.height };
    boxes.push(box);
    y += size.height + ROW_GAP;
    for (const child of item.children) place(child, x + indent, box);
  }

  place(root, 0);
  return figureOf(boxes);
}

/** Calls that are still to come have their places too, so that no box moves as the tree grows. */
export const layOut = (root: ShownItem, room: number): Figure => drawnWithin(root, room) ?? outline(root, room);

/** How much the figures can be enlarged, and still all be in view. */
export function scaleFor(figures: readonly Figure[], room: Size): number {
  const area = figures.reduce((sum, { width, height }) => sum + width * height, 0);
  const limits = figures.flatMap(({ width, height }) => [room.width / width, room.height / height]);
  return Math.max(1, Math.min(LARGEST_SCALE, Math.sqrt((USABLE_AREA * room.width * room.height) / area), ...limits));
}

/** The line from a box's parent to it, as SVG path data. */
export function edgeTo({ parent, x, y, width, height }: Box): string {
  if (!parent) return '';
  const bottom = parent.y + parent.height;
  if (parent.form === 'outline')
    return `M${parent.x + Math.min(PADDING + 2, (x - parent.x) / 2)} ${bottom}V${y + height / 2}H${x}`;
  return `M${parent.x + parent.width / 2} ${bottom}L${x + width / 2} ${y}`;
}
