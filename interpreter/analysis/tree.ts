import { type Span, touches } from '../source/span';
import type { SyntaxNode } from './syntax';
import type { OutlineEntry, PlaceInReading, TreeNodeView, TreeView } from './views';

/** A reading in the tree pane is cut short, because a large statement has one for each of its nodes. */
const LONGEST_SHOWN_READING = 400;

/** The node with every grouping made explicit. Past `limit` characters it ends with an ellipsis. */
export function readingOf(node: SyntaxNode, limit = Infinity): string {
  const pending: (string | SyntaxNode)[] = [node];
  let reading = '';
  for (let piece = pending.pop(); piece !== undefined && reading.length <= limit; piece = pending.pop()) {
    if (typeof piece === 'string') reading += piece;
    else for (let index = piece.reading.length - 1; index >= 0; index--) pending.push(piece.reading[index]);
  }
  return reading.length > limit ? `${reading.slice(0, limit)}…` : reading;
}

interface Visit {
  readonly node: SyntaxNode;
  /** The index of its parent's visit. */
  readonly parent?: number;
}

export function inPreOrder(root: SyntaxNode): Visit[] {
  const visits: Visit[] = [];
  const pending: Visit[] = [{ node: root }];
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    const parent = visits.push(visit) - 1;
    for (const node of visit.node.children.toReversed()) pending.push({ node, parent });
  }
  return visits;
}

export function viewOf(node: SyntaxNode, parent: number | undefined): TreeNodeView {
  const { kind, label, span, rule } = node;
  return { kind, label, span, rule, reading: readingOf(node, LONGEST_SHOWN_READING), parent };
}

const viewsOf = (visits: readonly Visit[]): TreeNodeView[] => visits.map(({ node, parent }) => viewOf(node, parent));

/** The node and all inside it, parents first. */
export const flatten = (node: SyntaxNode): TreeNodeView[] => viewsOf(inPreOrder(node));

const distance = ({ from, to }: Span, offset: number): number => Math.max(from - offset, offset - to, 0);

/** Where two children meet at the cursor, the one that starts there wins. */
const childAt = ({ children }: SyntaxNode, offset: number): SyntaxNode | undefined =>
  children.findLast(({ span }) => touches(span, offset));

const nearestChild = ({ children }: SyntaxNode, offset: number): SyntaxNode | undefined =>
  children.length === 0
    ? undefined
    : children.reduce((best, child) => (distance(child.span, offset) < distance(best.span, offset) ? child : best));

/** The innermost statement at the offset, or else the nearest one. */
export function statementAt(root: SyntaxNode, offset: number): SyntaxNode | undefined {
  let statement = childAt(root, offset) ?? nearestChild(root, offset);
  for (let child = statement && childAt(statement, offset); child; child = childAt(child, offset)) {
    // A statement that is a single node shows best among its neighbours.
    if (child.statement && child.children.length > 0) statement = child;
  }
  return statement;
}

/** A parenthesis that follows one of these, or nothing, cannot be the start of a list of arguments. */
const BEFORE_GROUPING = /(?:^|[\s([{!~+-])\($/;

/** Where each node's own reading stands in that of the statement. */
function placesInReading(statement: SyntaxNode): Map<SyntaxNode, PlaceInReading> {
  const places = new Map<SyntaxNode, PlaceInReading>();
  const unfinished = [{ node: statement, next: 0, from: 0, grouped: false }];
  let reading = '';
  for (let top = unfinished.at(-1); top; top = unfinished.at(-1)) {
    const { node, from, grouped } = top;
    const index = top.next++;
    const piece = reading.length < LONGEST_SHOWN_READING ? node.reading.at(index) : undefined;
    if (piece === undefined) {
      const isCutShort = index < node.reading.length || reading.length > LONGEST_SHOWN_READING;
      places.set(node, { from, to: isCutShort ? LONGEST_SHOWN_READING + 1 : reading.length, grouped });
      unfinished.pop();
    } else if (typeof piece === 'string') {
      reading += piece;
    } else {
      const isInParentheses = node.reading[index - 1] === '(' && node.reading[index + 1] === ')';
      unfinished.push({
        node: piece,
        next: 0,
        from: reading.length,
        grouped: isInParentheses && BEFORE_GROUPING.test(reading),
      });
    }
  }
  return places;
}

/** The statement at the offset, with the smallest node there selected. */
export function treeAt(root: SyntaxNode, offset: number): TreeView | undefined {
  const statement = statementAt(root, offset);
  if (!statement) return undefined;
  let selected = statement;
  for (let child = childAt(selected, offset); child; child = childAt(child, offset)) selected = child;
  const visits = inPreOrder(statement);
  const places = placesInReading(statement);
  const nodes = visits.map(({ node, parent }) => ({ ...viewOf(node, parent), inReading: places.get(node) }));
  return { nodes, selected: visits.findIndex(({ node }) => node === selected) };
}

export function outlineOf(root: SyntaxNode): OutlineEntry[] {
  const entries: OutlineEntry[] = [];
  const depthsInside: number[] = [];
  for (const { node, parent } of inPreOrder(root)) {
    const depth = parent === undefined ? 0 : depthsInside[parent];
    if (node.outlined) entries.push({ kind: node.kind, label: node.label, span: node.span, depth });
    depthsInside.push(node.outlined ? depth + 1 : depth);
  }
  return entries;
}
