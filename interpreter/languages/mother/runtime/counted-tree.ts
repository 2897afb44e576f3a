// A sequence that is read, lengthened and shortened at any index in logarithmic time. It holds the keys of a `TreeMap`.

const MOST_CHILDREN = 8;

// JavaScript moves the elements of one array quickly, so leaves are large.
const MOST_ITEMS = 1024;

/** A leaf has only items, and any other node only children. */
interface Node<Item> {
  /** How many items are in it or under it. */
  size: number;
  readonly items: Item[];
  readonly children: Node<Item>[];
}

const leaf = <Item>(items: Item[]): Node<Item> => ({ size: items.length, items, children: [] });

function branch<Item>(children: Node<Item>[]): Node<Item> {
  return { size: children.reduce((sum, { size }) => sum + size, 0), items: [], children };
}

/** Which child holds an index, and the index within that child. The index past the end belongs to the last. */
function locate({ children }: Node<unknown>, index: number): { child: number; rest: number } {
  let child = 0;
  let rest = index;
  while (child < children.length - 1 && rest >= children[child].size) rest -= children[child++].size;
  return { child, rest };
}

/** If the node grows too large, it gives up its second half, which is returned. */
function insert<Item>(node: Node<Item>, index: number, item: Item): Node<Item> | undefined {
  const { items, children } = node;
  if (children.length === 0) items.splice(index, 0, item);
  else {
    const { child, rest } = locate(node, index);
    const sibling = insert(children[child], rest, item);
    if (sibling) children.splice(child + 1, 0, sibling);
  }
  node.size += 1;
  if (items.length <= MOST_ITEMS && children.length <= MOST_CHILDREN) return undefined;
  const half = items.length > 0 ? leaf(items.splice(MOST_ITEMS / 2)) : branch(children.splice(MOST_CHILDREN / 2));
  node.size -= half.size;
  return half;
}

/** Empty nodes are dropped, but small ones are not merged, so the tree is as deep as its growth has made it. */
function remove<Item>(node: Node<Item>, index: number): Item {
  const { items, children } = node;
  node.size -= 1;
  if (children.length === 0) return items.splice(index, 1)[0];
  const { child, rest } = locate(node, index);
  const item = remove(children[child], rest);
  if (children[child].size === 0) children.splice(child, 1);
  return item;
}

function* itemsOf<Item>({ items, children }: Node<Item>): Generator<Item> {
  yield* items;
  for (const child of children) yield* itemsOf(child);
}

/** A B-tree in which each node counts the items under it. */
export class CountedTree<Item> implements Iterable<Item> {
  private root = leaf<Item>([]);
  /** The items of the leaf that was read last, and the index of the first. Most steps of a binary search stay in one leaf. */
  private latest: readonly Item[] = [];
  private latestStart = 0;

  get size(): number {
    return this.root.size;
  }

  /** Returns undefined outside the sequence. */
  at(index: number): Item | undefined {
    const isInLatest = index >= this.latestStart && index < this.latestStart + this.latest.length;
    if (!isInLatest) this.findLeaf(index);
    return this.latest[index - this.latestStart];
  }

  private findLeaf(index: number): void {
    let node = this.root;
    let start = 0;
    while (node.children.length > 0) {
      const { child, rest } = locate(node, index - start);
      node = node.children[child];
      start = index - rest;
    }
    this.latest = node.items;
    this.latestStart = start;
  }

  insert(index: number, item: Item): void {
    this.latest = [];
    const sibling = insert(this.root, index, item);
    if (sibling) this.root = branch([this.root, sibling]);
  }

  /** The index must be that of an item. */
  remove(index: number): Item {
    this.latest = [];
    return remove(this.root, index);
  }

  [Symbol.iterator](): Iterator<Item> {
    return itemsOf(this.root);
  }
}
