import type { Span, TreeNodeView } from '../../../interpreter';
import { shapeOf } from '../../components/tree/tree-shape';

export interface ReadText {
  readonly language: string;
  readonly text: string;
  readonly nodes: readonly TreeNodeView[];
}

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

/**
 * Two nodes get the same key if they split the same text, at the same place, into the same children.
 * Labels are compared only within one language.
 */
function equivalenceKeys({ text, nodes }: ReadText, labelled: boolean, shared: number): string[] {
  const distances = distancesFromEnd(text);
  const placeOf = ({ span }: TreeNodeView): number => (distances[span.from] <= shared ? distances[span.from] : -1);
  const words = nodes.map(({ span }) => wordsOf(text, span));
  return shapeOf(nodes).children.map((children, index) =>
    [
      labelled ? nodes[index].label : '',
      placeOf(nodes[index]),
      words[index],
      ...children.map((child) => words[child]),
    ].join('\n'),
  );
}

/** For each tree, the nodes that some other tree has no equivalent of. The root is the whole text, and is never among them. */
export function differingNodes(trees: readonly ReadText[]): number[][] {
  if (trees.length === 0) return [];
  const labelled = trees.every(({ language }) => language === trees[0].language);
  const shared = sharedEnding(trees);
  const all = trees.map((tree) => equivalenceKeys(tree, labelled, shared));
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
