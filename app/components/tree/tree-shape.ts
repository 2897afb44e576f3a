import { encloses, type Span, type TreeNodeView } from '../../../interpreter';

/** A flat list of nodes, indexed for walking. Nothing here recurses, because a long sum is thousands deep. */
export interface TreeShape {
  readonly nodes: readonly TreeNodeView[];
  readonly children: readonly (readonly number[])[];
  /** How many nodes lie under each one. */
  readonly descendants: readonly number[];
}

export function shapeOf(nodes: readonly TreeNodeView[]): TreeShape {
  const children = nodes.map((): number[] => []);
  const descendants = nodes.map(() => 0);
  nodes.forEach(({ parent }, index) => parent !== undefined && children[parent].push(index));
  for (let index = nodes.length - 1; index > 0; index--)
    descendants[nodes[index].parent ?? 0] += descendants[index] + 1;
  return { nodes, children, descendants };
}

/** The node, then its parent, and so on up to the root. */
export function pathToRoot(nodes: readonly TreeNodeView[], index: number): number[] {
  const path: number[] = [];
  for (let at: number | undefined = index; at !== undefined; at = nodes[at].parent) path.push(at);
  return path;
}

/** The smallest node that holds the whole span. In pre-order, that is the last one to hold it. */
export function nodeAround(nodes: readonly TreeNodeView[], span: Span): number | undefined {
  const index = nodes.findLastIndex((node) => encloses(node.span, span));
  return index < 0 ? undefined : index;
}

/** Pairs the values of a moment with the nodes that answered them. */
export function valuesByNode(
  nodes: readonly TreeNodeView[],
  values: readonly { readonly span: Span; readonly text: string }[],
): Map<number, string> {
  const keyOf = ({ from, to }: Span): string => `${from}-${to}`;
  const nodeAt = new Map(nodes.map(({ span }, index) => [keyOf(span), index]));
  const found = new Map<number, string>();
  for (const { span, text } of values) {
    const index = nodeAt.get(keyOf(span));
    if (index === undefined) continue;
    // A loop is evaluating this part again, so what the parts around it came to last time no longer holds.
    if (found.has(index)) for (const around of pathToRoot(nodes, index)) found.delete(around);
    found.set(index, text);
  }
  return found;
}
