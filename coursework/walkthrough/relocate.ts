// Follows a place from the text in which it was recorded to the text as it is now.
import { diffArrays } from 'diff';
import type { Project } from '../../interpreter/project/project';
import type { Span } from '../../interpreter/source/span';
import type { Anchor, Walkthrough } from './walkthrough';

interface Token extends Span {
  readonly text: string;
}

interface Line {
  readonly tokens: readonly Token[];
  /** The same however the line is indented or spaced. */
  readonly key: string;
}

// Comparing takes time that grows with the square of this. Texts that differ more are matched only by their unique lines.
const MAX_DIFFERENCES = 1000;

const textsOf = (tokens: readonly Token[]): string[] => tokens.map(({ text }) => text);

function linesOf(text: string): Line[] {
  return [...text.matchAll(/\S.*/g)].map((line) => {
    const tokens = [...line[0].matchAll(/[\p{L}\p{N}_]+|\S/gu)].map((word) => {
      const from = line.index + word.index;
      return { text: word[0], from, to: from + word[0].length };
    });
    return { tokens, key: textsOf(tokens).join(' ') };
  });
}

/** The indexes of the items that both lists have, in order. */
function commonItems(before: string[], after: string[]): [number, number][] {
  const pairs: [number, number][] = [];
  let from = 0;
  let to = 0;
  for (const { count, added, removed } of diffArrays(before, after, { maxEditLength: MAX_DIFFERENCES }) ?? []) {
    if (!added && !removed) for (let index = 0; index < count; index++) pairs.push([from + index, to + index]);
    if (!added) from += count;
    if (!removed) to += count;
  }
  return pairs;
}

const commonTokens = (before: Line, after: Line): [number, number][] =>
  commonItems(textsOf(before.tokens), textsOf(after.tokens));

/** Lines that are merely alike, such as `print(a)` and `print(b)`, are not taken for one line that was edited. */
function isEditOf(before: Line, after: Line): boolean {
  const wordsOf = ({ tokens }: Line): string[] => textsOf(tokens).filter((text) => /[\p{L}\p{N}]/u.test(text));
  const words = wordsOf(before);
  return 2 * commonItems(words, wordsOf(after)).length > words.length;
}

/** Which line an old one has become: it has stayed, or been moved, or been edited. */
function successorOf(index: number, before: readonly Line[], after: readonly Line[]): Line | undefined {
  const keysOf = (lines: readonly Line[]): string[] => lines.map(({ key }) => key);
  const line = before[index];
  const twinsIn = (lines: readonly Line[]): Line[] => lines.filter(({ key }) => key === line.key);
  if (twinsIn(before).length === 1 && twinsIn(after).length === 1) return twinsIn(after)[0];
  const pairs = commonItems(keysOf(before), keysOf(after));
  const same = pairs.find(([from]) => from === index);
  if (same) return after[same[1]];

  const [fromAbove, toAbove] = pairs.findLast(([from]) => from < index) ?? [-1, -1];
  const [fromBelow, toBelow] = pairs.find(([from]) => from > index) ?? [before.length, after.length];
  const candidates = after.slice(toAbove + 1, toBelow);
  // Where as many lines were changed as are there now, each was most likely edited in its place.
  const inPlace = fromBelow - fromAbove === toBelow - toAbove ? candidates[index - fromAbove - 1] : undefined;
  if (inPlace && isEditOf(line, inPlace)) return inPlace;
  const edits = candidates.filter((candidate) => isEditOf(line, candidate));
  const rivals = before.slice(fromAbove + 1, fromBelow).filter((each) => edits[0] && isEditOf(each, edits[0]));
  return edits.length === 1 && rivals.length === 1 ? edits[0] : undefined;
}

const withoutSpaces = (text: string, { from, to }: Span): string => text.slice(from, to).replace(/\s/g, '');

/** Code on one line must still read the same. Longer code, such as a loop, may have been edited between its ends. */
function relocateSpan(span: Span, oldText: string, newText: string): Span | undefined {
  if (oldText === newText) return span;
  const before = linesOf(oldText);
  const after = linesOf(newText);
  const tokens = before.flatMap((line, index) => line.tokens.map((token, at) => ({ ...token, line: index, at })));

  function shift(token: (typeof tokens)[number] | undefined): number {
    const successor = token && successorOf(token.line, before, after);
    const pair = successor && commonTokens(before[token.line], successor).find(([from]) => from === token.at);
    return pair ? successor.tokens[pair[1]].from - token.from : NaN;
  }

  const first = tokens.find(({ to }) => to > span.from);
  const last = tokens.findLast(({ from }) => from < span.to);
  const isEmpty = withoutSpaces(oldText, span) === '';
  const from = span.from + shift(isEmpty && first?.from !== span.from ? (last ?? first) : first);
  const moved = { from, to: isEmpty ? from + span.to - span.from : span.to + shift(last) };
  // A closing bracket is like many others, so code that reads the same from its start need not have its end matched.
  const whole = { from, to: from + span.to - span.from };
  if (from >= 0 && newText.slice(whole.from, whole.to) === oldText.slice(span.from, span.to)) return whole;
  const isOnOneLine = first?.line === last?.line;
  const isIntact = !isOnOneLine || withoutSpaces(newText, moved) === withoutSpaces(oldText, span);
  return moved.from >= 0 && moved.from <= moved.to && isIntact ? moved : undefined;
}

/** The anchor in the project as it is now, or undefined if its code has been changed or removed. */
export function relocate(anchor: Anchor, { files }: Project): Anchor | undefined {
  // A file that has been renamed is known by its text.
  const file = files.find(({ name }) => name === anchor.file) ?? files.find(({ text }) => text === anchor.text);
  const span = file && relocateSpan(anchor.span, anchor.text, file.text);
  const also = span && anchor.also && relocateSpan(anchor.also, anchor.text, file.text);
  return span && { file: file.name, text: file.text, span, also };
}

/** Brings the anchors up to date. One whose code is gone stays as it is, so that Undo brings its note back. */
export const followEdits = (walkthrough: Walkthrough, project: Project): Walkthrough => ({
  ...walkthrough,
  notes: walkthrough.notes.map((note) => ({
    ...note,
    anchor: (note.pin.kind !== 'start' && relocate(note.anchor, project)) || note.anchor,
  })),
});
