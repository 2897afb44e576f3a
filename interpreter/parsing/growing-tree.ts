import type { SyntaxNode } from '../analysis/syntax';
import { inPreOrder, viewOf } from '../analysis/tree';
import { MAX_PARSER_STEPS } from '../source/limits';
import type { Span } from '../source/span';
import type { GrowingNode } from './steps';

const keyOf = ({ from, to }: Span): string => `${from} ${to}`;

/** Notes the step at which each node of a finished tree was made. A parser names nodes by span, so any syntax will do. */
export class GrowingTree {
  /** The nodes still to be made, by span. Where several share one, the innermost is last. */
  private readonly awaited = new Map<string, SyntaxNode[]>();
  private readonly madeAt = new Map<SyntaxNode, number>();

  constructor(private readonly root: SyntaxNode) {
    for (const { node } of inPreOrder(root)) {
      const key = keyOf(node.span);
      this.awaited.set(key, [...(this.awaited.get(key) ?? []), node]);
    }
  }

  make(span: Span, step: number): SyntaxNode | undefined {
    const node = this.awaited.get(keyOf(span))?.findLast((each) => !this.madeAt.has(each));
    if (node) this.mark(node, step);
    return node;
  }

  makeRest(step: number): void {
    this.mark(this.root, step);
  }

  /** The root, and the nodes that were made. One whose parent never was hangs from the root. */
  nodes(): GrowingNode[] {
    const visits = inPreOrder(this.root);
    const nodes: GrowingNode[] = [];
    const places = new Map<number, number>();
    for (const [index, { node, parent }] of visits.entries()) {
      const madeAt = this.madeAt.get(node);
      if (madeAt === undefined && parent !== undefined) continue;
      places.set(index, nodes.length);
      const above = parent === undefined ? undefined : (places.get(parent) ?? 0);
      nodes.push({ ...viewOf(node, above), madeAt: madeAt ?? MAX_PARSER_STEPS });
    }
    return nodes;
  }

  private mark(top: SyntaxNode, step: number): void {
    const pending = [top];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (this.madeAt.has(node)) continue;
      this.madeAt.set(node, step);
      for (const child of node.children) pending.push(child);
    }
  }
}
