import type { Span, TreeNodeView } from '../../../interpreter';
import { shapeOf } from '../../components/tree/tree-shape';
import { regroupedNodes, type ReadText } from './grouping';

/** A long sum has thousands of long nodes, so only the two ends of each are compared. */
const END_LENGTH = 100;

/** Spacing and parentheses make no node, so they make no difference. */
const IGNORED = /[\s()]/g;

function wordsOf(text: string, { from, to }: Span): string {
  const ends =
    to - from > 2 * END_LENGTH ? text.slice(from, from + END_LENGTH) + text.slice(to - END_LENGTH, to) : undefined;
  return (ends ?? text.slice(from, to)).replace(IGNORED, '');
}

/** For each offset, how many of the characters that matter follow it. It counts from the end, since pragmas come first. */
function distancesFromEnd(text: string): number[] {
  const marked = text.replace(IGNORED, ' ');
  const distances = new Array<number>(text.length + 1).fill(0);
  for (let at = text.length - 1; at >= 0; at--) distances[at] = distances[at + 1] + (marked[at] === ' ' ? 0 : 1);
  return distances;
}

/** How much the texts have in common at their ends. Only there can a place in one be found in the others. */
function sharedEnding(trees: readonly ReadText[]): number {
  const [first, ...others] = trees.map(({ text }) => text.replace(IGNORED, ''));
  let length = 0;
  while (length < first.length && others.every((other) => other.at(-1 - length) === first.at(-1 - length))) length++;
  return length;
}

/** Two nodes get the same key if they have one label, and split the same text, at the same place, into the same children. */
function equivalenceKeys({ text, nodes }: ReadText, shared: number): string[] {
  const distances = distancesFromEnd(text);
  const placeOf = ({ span }: TreeNodeView): number => (distances[span.from] <= shared ? distances[span.from] : -1);
  const words = nodes.map(({ span }) => wordsOf(text, span));
  return shapeOf(nodes).children.map((children, index) =>
    [nodes[index].label, placeOf(nodes[index]), words[index], ...children.map((child) => words[child])].join('\n'),
  );
}

function unmatchedNodes(tree: ReadText, other: ReadText): number[] {
  const shared = sharedEnding([tree, other]);
  const keys = new Set(equivalenceKeys(other, shared));
  return equivalenceKeys(tree, shared).flatMap((key, index) => (index > 0 && !keys.has(key) ? [index] : []));
}

/** For each tree, the nodes that some other tree disagrees with. The root is the whole text, and is never among them. */
export const differingNodes = (trees: readonly ReadText[]): number[][] =>
  trees.map((tree) => {
    const found = trees
      .filter((other) => other !== tree)
      .flatMap((other) => (other.language === tree.language ? unmatchedNodes : regroupedNodes)(tree, other));
    return [...new Set(found)].sort((a, b) => a - b);
  });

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
