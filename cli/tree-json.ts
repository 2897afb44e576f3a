import type { TreeNodeView } from '../interpreter';

// A sum of 5,000 terms is 5,000 deep, and indenting all the way would cost the square of that.
const MAX_INDENT = 40;

/** Nests a pre-order list of nodes, one to a line. `JSON.stringify` would overflow the stack on a deep tree. */
export function* treeAsJson(nodes: readonly TreeNodeView[]): Generator<string> {
  const open: number[] = [];
  for (const [index, { parent, ...fields }] of nodes.entries()) {
    const isFirstChild = open.at(-1) === parent;
    while (open.length > 0 && open.at(-1) !== parent) {
      open.pop();
      yield ']}';
    }
    if (index > 0) yield `${isFirstChild ? '' : ','}\n${'  '.repeat(Math.min(open.length, MAX_INDENT))}`;
    yield `${JSON.stringify(fields).slice(0, -1)},"children":[`;
    open.push(index);
  }
  yield `${']}'.repeat(open.length)}\n`;
}
