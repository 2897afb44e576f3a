import { type Span, touches } from '../source/span';
import type { SyntaxNode } from './syntax';
import type { OutlineEntry, TreeNodeView, TreeView } from './views';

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

/** The statement at the offset, with the smallest node there selected. */
export function treeAt(root: SyntaxNode, offset: number): TreeView | undefined {
  const statement = statementAt(root, offset);
  if (!statement) return undefined;
  let selected = statement;
  for (let child = childAt(selected, offset); child; child = childAt(child, offset)) selected = child;
  const visits = inPreOrder(statement);
  return { nodes: viewsOf(visits), selected: visits.findIndex(({ node }) => node === selected) };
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
