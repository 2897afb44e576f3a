// Gives each object its place. Variables play no part, so a box moves only when the objects themselves change.
import type { DiagramBox } from '../../../interpreter';
import type { Point, Size } from '../../components/drawing/camera';
import { cellWidthOf, LINE, listShape, recordShape, type RecordOptions, type Shape } from './shapes';
import { classOf, type Boxes, type Chain, type Form } from './structures';

export interface PlacedBox extends DiagramBox, Point, Size {
  readonly shape: Shape;
}

/** Some boxes, placed from a corner of their own. The first is the one that the others hang from. */
export interface Block extends Size {
  readonly boxes: readonly PlacedBox[];
}

export interface Structures {
  readonly boxes: Boxes;
  readonly chains: readonly Chain[];
  form(box: DiagramBox): Form;
}

/** The gaps leave room for arrows, and above a box for its tags. */
const GAP = 30;
const SIBLING_GAP = 20;
const LEVEL_GAP = 35;
const GRID_GAP = 5;
/** A ring of up to this many nodes is worth shrinking, to get it into two rows. */
const LARGEST_LOOP = 12;

const snap = (length: number): number => Math.round(length / 5) * 5;

export const place = (box: DiagramBox, shape: Shape, x = 0, y = 0): PlacedBox => ({
  ...box,
  shape,
  x,
  y,
  width: shape.width,
  height: shape.height,
});

const blockOf = (boxes: readonly PlacedBox[]): Block => ({
  boxes,
  width: Math.max(0, ...boxes.map(({ x, width }) => x + width)),
  height: Math.max(0, ...boxes.map(({ y, height }) => y + height)),
});

export const moved = ({ boxes }: Block, x: number, y: number): PlacedBox[] =>
  boxes.map((box) => ({ ...box, x: box.x + x, y: box.y + y }));

function wrapped(blocks: readonly Block[], room: number, gap: number): Block[][] {
  const rows: Block[][] = [];
  let x = Infinity;
  for (const block of blocks) {
    if (x + block.width > room) {
      rows.push([]);
      x = 0;
    }
    rows[rows.length - 1].push(block);
    x += block.width + gap;
  }
  return rows;
}

/** In a winding layout every second row runs from right to left, so that the step down to it is short. */
function inRows(rows: readonly (readonly Block[])[], gap: number, winding = false): Block {
  const widthOf = (row: readonly Block[]): number => row.reduce((sum, { width }) => sum + width + gap, -gap);
  const widest = Math.max(...rows.map(widthOf));
  const boxes: PlacedBox[] = [];
  let y = 0;
  for (const [index, row] of rows.entries()) {
    let x = 0;
    for (const block of row) {
      boxes.push(...moved(block, winding && index % 2 === 1 ? widest - x - block.width : x, y));
      x += block.width + gap;
    }
    y += Math.max(...row.map(({ height }) => height)) + LEVEL_GAP + 5;
  }
  return blockOf(boxes);
}

/** Which box hangs from which. Going breadth first puts a graph in layers, and leaves a tree as it is. */
function spanningForest({ boxes, chains, form }: Structures): { roots: string[]; parents: Map<string, string> } {
  const chainMembers = new Map(chains.flatMap(({ ids }) => ids.map((id) => [id, ids])));
  const membersOf = (id: string): readonly string[] => chainMembers.get(id) ?? [id];
  const targetsOf = (box: DiagramBox): string[] =>
    box.rows.flatMap(({ target }, row) => (target && row !== form(box).back ? [target] : []));
  const outward = (id: string): string[] => {
    const members = membersOf(id);
    return targetsOf(boxes.get(id) as DiagramBox).filter((target) => !members.includes(target));
  };
  const ids = [...boxes.keys()];
  const pointedAt = new Set(ids.flatMap(outward).flatMap(membersOf));
  const seen = new Set<string>();
  const parents = new Map<string, string>();
  const trees: { root: string; age: number }[] = [];
  for (const root of [...ids.filter((id) => !pointedAt.has(id)), ...ids]) {
    if (seen.has(root)) continue;
    const queue = [...membersOf(root)];
    for (const id of queue) seen.add(id);
    for (const id of queue) {
      for (const target of outward(id)) {
        if (seen.has(target)) continue;
        parents.set(target, id);
        queue.push(...membersOf(target));
        for (const member of membersOf(target)) seen.add(member);
      }
    }
    trees.push({ root, age: Math.min(...queue.map((id) => ids.indexOf(id))) });
  }
  return { roots: trees.sort((a, b) => a.age - b.age).map(({ root }) => root), parents };
}

class Placer {
  isCramped = false;
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly structures: Structures,
    private readonly parents: ReadonlyMap<string, string>,
    private readonly isCompact: boolean,
  ) {
    for (const name of [...structures.boxes.values()].map(classOf))
      this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
  }

  block(box: DiagramBox, room: number): Block {
    const chain = this.chainOf(box);
    return chain ? this.chain(chain, room) : this.family(box, room);
  }

  private chainOf(box?: DiagramBox): Chain | undefined {
    return this.structures.chains.find(({ ids }) => box && ids.includes(box.id));
  }

  /** A row of nodes, which may start with the object that holds the list. A ring is two rows, so that it closes nearby. */
  private chain({ ids, isRing }: Chain, room: number, holder: readonly Block[] = []): Block {
    const members = ids.map((id) => this.structures.boxes.get(id) as DiagramBox);
    const nodes = members.map((node) => this.above(node, this.shapeOf(node, room), room));
    const rows = wrapped([...holder, ...nodes], room, GAP);
    const half = Math.ceil(nodes.length / 2);
    const isLoop = isRing && nodes.length > 2 && rows[0].length >= half;
    const isBrokenLoop = isRing && !isLoop && nodes.length <= LARGEST_LOOP;
    if (nodes.length > 2 && (isBrokenLoop || rows[0].length < 2)) this.isCramped = true;
    const winding = isRing || this.structures.form(members[0]).back !== undefined;
    return inRows(isLoop ? [nodes.slice(0, half), nodes.slice(half)] : rows, GAP, winding);
  }

  /** For each row, the box that hangs from it. */
  private childrenOf({ id, rows }: DiagramBox): (DiagramBox | undefined)[] {
    return rows.map(({ target = '' }, row) => {
      const isFirst = rows.findIndex((other) => other.target === target) === row;
      return isFirst && this.parents.get(target) === id ? this.structures.boxes.get(target) : undefined;
    });
  }

  private shapeOf(box: DiagramBox, room: number, options?: RecordOptions): Shape {
    const { isCompact } = this;
    if (box.kind === 'list') return listShape(box, { untitled: isCompact, unnamed: isCompact, widest: room });
    const { kind, links, back } = this.structures.form(box);
    // Names are dropped only where they are said over and over.
    const isBare = isCompact && box.kind === 'object' && (this.counts.get(classOf(box)) ?? 0) > 2;
    const hasData = box.rows.length > links.length + (back === undefined ? 0 : 1);
    return recordShape(box, {
      untitled: isBare && hasData,
      unnamed: isBare,
      branches: kind === 'tree' ? links : [],
      links: back === undefined ? links : [...links, back],
      ...options,
    });
  }

  private family(box: DiagramBox, room: number): Block {
    const { boxes, form } = this.structures;
    const pointees = box.rows.flatMap(({ target = '' }) => boxes.get(target) ?? []);
    const shape = this.shapeOf(box, room);
    if (box.kind === 'table') return this.table(box, room);
    if (box.kind === 'list') {
      const isGrid = pointees.every(({ kind }) => kind === 'list' || kind === 'table');
      // An arrow could not leave the upper row of a list that wraps.
      const wraps = shape.cells.some(({ y }) => y > shape.cells[0].y);
      return pointees.length > 0 && (isGrid || wraps) ? this.table(box, room) : this.above(box, shape, room);
    }
    if (form(box).kind === 'tree') return this.above(box, shape, room);
    const children = this.childrenOf(box);
    const [first, ...others] = children.filter((child) => child !== undefined);
    if (first && others.length === 0 && this.listsItsOwnKind(box, children.indexOf(first)))
      return this.joined(box, first, room);
    const chain = others.length === 0 ? this.chainOf(first) : undefined;
    if (chain && !chain.isRing) return this.chain(chain, room, [blockOf([place(box, shape)])]);
    const fansOut = (other: DiagramBox): boolean =>
      other.kind === 'object'
        ? form(other).kind === 'tree'
        : other.kind === 'list' && other.rows.some(({ target }) => target);
    const hasRoomBeside = room - shape.width - GAP >= shape.width;
    if (hasRoomBeside && !pointees.some(fansOut)) return this.beside(box, shape, room);
    const branches = children.flatMap((child, row) => (child ? [row] : []));
    return this.above(box, this.shapeOf(box, room, { branches }), room);
  }

  /** Whether this field, in objects of this class, is a list of children or of neighbours. */
  private listsItsOwnKind(box: DiagramBox, row: number): boolean {
    const { boxes } = this.structures;
    const isKin = (other?: DiagramBox): boolean => other?.kind === 'object' && classOf(other) === classOf(box);
    const listOf = ({ rows }: DiagramBox): DiagramBox | undefined => boxes.get(rows[row].target ?? '');
    const list = listOf(box);
    const isShared =
      [...boxes.values()].flatMap(({ rows }) => rows).filter(({ target }) => target === list?.id).length > 1;
    if (list?.kind !== 'list' || isShared) return false;
    return [...boxes.values()].some(
      (other) => isKin(other) && listOf(other)?.rows.some(({ target = '' }) => isKin(boxes.get(target))),
    );
  }

  /** A node with the list of its children joined to it, so that arrows lead straight from node to node. */
  private joined(box: DiagramBox, list: DiagramBox, room: number): Block {
    const shape = this.shapeOf(box, room, { joined: box.rows.findIndex(({ target }) => target === list.id) });
    const below = this.above(list, listShape(list, { untitled: true, unnamed: true }), room);
    const x = snap(below.boxes[0].x + (below.boxes[0].width - shape.width) / 2);
    return blockOf([place(box, shape, Math.max(0, x)), ...moved(below, Math.max(0, -x), shape.height)]);
  }

  /** An object with what it holds to its right, each level with its field if there is room. */
  private beside(box: DiagramBox, shape: Shape, room: number): Block {
    const boxes = [place(box, shape)];
    let free = 0;
    for (const [row, child] of this.childrenOf(box).entries()) {
      if (!child) continue;
      const block = this.block(child, room - shape.width - GAP);
      const y = Math.max(free, shape.cells[row].y + LINE - block.boxes[0].height);
      boxes.push(...moved(block, shape.width + GAP, y));
      free = y + block.height + LEVEL_GAP;
    }
    return blockOf(boxes);
  }

  /** A column of keys or indexes, each with its value to its right. Lists of plain values line up as a grid. */
  private table(box: DiagramBox, room: number): Block {
    const children = this.childrenOf(box);
    const isPlain = (child?: DiagramBox): child is DiagramBox =>
      child?.kind === 'list' && child.rows.every(({ target }) => !target);
    const lists = children.filter(isPlain);
    const left = recordShape(box, {}).width + GAP;
    const cellWidth = box.kind === 'list' ? cellWidthOf(lists, true) : 0;
    const blocks = children.map((child) => {
      if (!isPlain(child)) return child && this.block(child, room - left);
      return blockOf([
        place(child, listShape(child, { untitled: true, unnamed: true, cellWidth, widest: room - left })),
      ]);
    });
    const gap = children.every((child) => !child || isPlain(child)) ? GRID_GAP : SIBLING_GAP;
    const heights = blocks.map((block, row) => (block ? block.height + (row < blocks.length - 1 ? gap : 0) : LINE));
    const shape = recordShape(box, { heights });
    const values = blocks.flatMap((block, row) => (block ? moved(block, left, shape.cells[row].y) : []));
    return blockOf([place(box, shape), ...values]);
  }

  /** A parent above its children, in the order of its fields. */
  private above(box: DiagramBox, shape: Shape, room: number): Block {
    const { kind, links, back } = this.structures.form(box);
    const children = this.childrenOf(box).flatMap((child, row) =>
      child ? [{ row, block: this.block(child, room) }] : [],
    );
    if (children.length === 0) return blockOf([place(box, shape)]);
    const blocks = children.map(({ block }) => block);
    const rows = kind === 'tree' ? [blocks] : wrapped(blocks, room, SIBLING_GAP);
    const isPlainTree = kind === 'tree' && back === undefined;
    const below = inRows(rows, this.isCompact && isPlainTree ? SIBLING_GAP / 2 : SIBLING_GAP);
    const middles = rows[0].map(({ boxes: [{ id }] }) => {
      const { x, width } = below.boxes.find((each) => each.id === id) as PlacedBox;
      return x + width / 2;
    });
    // An only child leans to the side of its field, so that a left child is never taken for a right one.
    const position = children.length === 1 && kind === 'tree' ? links.indexOf(children[0].row) : -1;
    const lean = position < 0 ? 0 : (position / (links.length - 1) - 0.5) * (shape.width + SIBLING_GAP);
    const x = kind === 'chain' ? 0 : snap((middles[0] + middles[middles.length - 1] - shape.width) / 2 - lean);
    // A fan of arrows needs more height to stay apart.
    const gap = LEVEL_GAP + 5 * Math.min(6, Math.max(0, children.length - 2));
    return blockOf([place(box, shape, Math.max(0, x)), ...moved(below, Math.max(0, -x), shape.height + gap)]);
  }
}

/** Lays the structures out side by side, oldest first, and wraps them to the room. It is cramped if a row or a ring lost its form. */
export function placeObjects(
  structures: Structures,
  room: number,
  isCompact: boolean,
): Block & { readonly isCramped: boolean } {
  const { roots, parents } = spanningForest(structures);
  const placer = new Placer(structures, parents, isCompact);
  const blocks = roots.map((id) => placer.block(structures.boxes.get(id) as DiagramBox, room));
  return { ...inRows(wrapped(blocks, room, GAP + 10), GAP + 10), isCramped: placer.isCramped };
}
