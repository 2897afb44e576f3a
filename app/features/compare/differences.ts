import type { Span, TreeNodeView } from '../../../interpreter';
import { shapeOf } from '../tree/tree-shape';

export interface ReadText {
  readonly language: string;
  readonly text: string;
  readonly nodes: readonly TreeNodeView[];
}

/** A long sum has thousands of long nodes, so each is known by its two ends. */
const END_LENGTH = 100;

/** Spacing and parentheses make no node, so they make no difference. */
function wordsOf(text: string, { from, to }: Span): string {
  const ends =
    to - from > 2 * END_LENGTH ? text.slice(from, from + END_LENGTH) + text.slice(to - END_LENGTH, to) : undefined;
  return (ends ?? text.slice(from, to)).replace(/[\s()]/g, '');
}

/** Two nodes are alike if they divide the same words in the same way. Labels count only within one language. */
function likenesses({ text, nodes }: ReadText, labelled: boolean): string[] {
  const words = nodes.map(({ span }) => wordsOf(text, span));
  return shapeOf(nodes).children.map((children, index) =>
    [labelled ? nodes[index].label : '', words[index], ...children.map((child) => words[child])].join('\n'),
  );
}

/** For each tree, the nodes that have no like in one of the others. The root is the whole text, and is never among them. */
export function differingNodes(trees: readonly ReadText[]): number[][] {
  const labelled = trees.every(({ language }) => language === trees[0].language);
  const all = trees.map((tree) => likenesses(tree, labelled));
  const sets = all.map((each) => new Set(each));
  return all.map((own) => own.flatMap((key, index) => (index > 0 && sets.some((set) => !set.has(key)) ? [index] : [])));
}

/** The stretches of text that hold the differences, in order. Those that overlap count as one. */
export function placesOfDifference(spans: readonly Span[]): Span[] {
  const places: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.from - b.from)) {
    const last = places.at(-1);
    if (last && span.from < last.to) places[places.length - 1] = { from: last.from, to: Math.max(last.to, span.to) };
    else places.push(span);
  }
  return places;
}
