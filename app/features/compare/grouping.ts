// Compares the trees of two languages, which spell the same things differently and give them different nodes.
import { diffArrays } from 'diff';
import type { Span, TreeNodeView } from '../../../interpreter';

export interface ReadText {
  readonly language: string;
  readonly text: string;
  readonly nodes: readonly TreeNodeView[];
}

// Strings, names, numerals and operators. `IO.print` is one name. Brackets and separators only show the grouping.
const WORD = /"[^"\n]*"|(?:\p{Lu}+\.)?[\p{L}\p{N}_']+|[^\s\p{L}\p{N}_'"()[\]{},;.]+/gu;

const OPERATOR = /^[^\p{L}\p{N}_'"]/u;

// Texts that are further apart than this many words are different programs, and aligning them would be slow.
const MOST_EDITS = 1000;

interface Word {
  readonly text: string;
  readonly at: number;
  /** How many words of its text come before it. */
  readonly rank: number;
}

const wordsIn = (text: string): Word[] =>
  Array.from(text.matchAll(WORD), (word, rank) => ({ text: word[0], at: word.index, rank }));

/** Two lists of one length, of the words that correspond. */
function alignedWords(first: string, second: string): [Word[], Word[]] {
  const left = wordsIn(first);
  const right = wordsIn(second);
  const comparator = (a: Word, b: Word): boolean => a.text === b.text;
  const aligned: [Word[], Word[]] = [[], []];
  let inLeft = 0;
  let inRight = 0;
  for (const { added, removed, count } of diffArrays(left, right, { comparator, maxEditLength: MOST_EDITS }) ?? []) {
    if (!added && !removed) {
      // Where each text has words of its own, the last two are taken as two spellings of one, as `print` and `println` are.
      const isRespelled = left[inLeft - 1] !== aligned[0].at(-1) && right[inRight - 1] !== aligned[1].at(-1);
      for (let offset = isRespelled ? -1 : 0; offset < count; offset++) {
        aligned[0].push(left[inLeft + offset]);
        aligned[1].push(right[inRight + offset]);
      }
    }
    if (!added) inLeft += count;
    if (!removed) inRight += count;
  }
  return aligned;
}

/** Each node's span, counted in aligned words. */
function extentsOf({ text, nodes }: ReadText, words: readonly Word[]): Span[] {
  const wordsBefore = new Array<number>(text.length + 1).fill(words.length);
  words.forEach(({ at }, index) => wordsBefore.fill(index, (words[index - 1]?.at ?? -1) + 1, at + 1));
  return nodes.map(({ span }) => ({ from: wordsBefore[span.from], to: wordsBefore[span.to] ?? words.length }));
}

/**
 * The nodes of `tree` that group its words in a way that `other` rules out, each with the node that holds it. A node that
 * one language has and the other merely lacks, such as a list of parameters, is no such difference.
 */
export function regroupedNodes(tree: ReadText, other: ReadText): number[] {
  // Aligning in one fixed order gives both columns the same pairs.
  const [words, otherWords] =
    tree.language < other.language
      ? alignedWords(tree.text, other.text)
      : alignedWords(other.text, tree.text).reverse();
  const own = extentsOf(tree, words);
  const theirs = extentsOf(other, otherWords).filter(({ from, to }) => from < to);

  // A stretch into which one text puts words of its own is not the same phrase in both.
  const isPhrase = ({ from, to }: Span): boolean =>
    from < to && [words, otherWords].every((list) => list[to - 1].rank - list[from].rank === to - 1 - from);

  const keyOf = ({ from, to }: Span): string => `${from} ${to}`;
  const shared = new Set(theirs.map(keyOf));
  const furthestEnd = new Map<number, number>();
  const earliestStart = new Map<number, number>();
  for (const { from, to } of theirs.filter(isPhrase)) {
    furthestEnd.set(from, Math.max(to, furthestEnd.get(from) ?? to));
    earliestStart.set(to, Math.min(from, earliestStart.get(to) ?? from));
  }
  const theirStarts = new Set(theirs.map(({ from }) => from));
  const ownStarts = new Set(own.map(({ from }) => from));

  function isCrossed({ from, to }: Span): boolean {
    for (let gap = from + 1; gap < to; gap++) {
      if ((furthestEnd.get(gap) ?? to) > to || (earliestStart.get(gap) ?? from) < from) return true;
    }
    return false;
  }

  // In `f -3` no two nodes cross, but the minus is a prefix in one language and stands between operands in the other.
  const isOperatorAt = (index: number): boolean =>
    words[index]?.text === otherWords[index]?.text && OPERATOR.test(words[index]?.text ?? '');
  const isPrefixOnlyHere = ({ from, to }: Span): boolean => from < to && isOperatorAt(from) && !theirStarts.has(from);
  const isPrefixOnlyThere = (index: number): boolean =>
    isOperatorAt(index) && theirStarts.has(index) && !ownStarts.has(index);

  const found = tree.nodes.flatMap(({ parent = 0 }, index) => {
    const extent = own[index];
    if (isPrefixOnlyHere(extent) || (isPhrase(extent) && !shared.has(keyOf(extent)) && isCrossed(extent)))
      return [parent, index];
    const isRightOperand = extent.from > own[parent].from && isPrefixOnlyThere(extent.from - 1);
    return isRightOperand ? [parent] : [];
  });
  return found.filter((index) => index > 0);
}
