import type { ChangeDesc, Text } from '@codemirror/state';
import type { Editing, StyledToken } from '../../../interpreter';

/**
 * Lexes only the lines that an edit touched, and moves the later tokens along. That is right unless the edit opens or
 * closes a token of several lines, so the whole text must still be lexed in the next pause.
 */
export function relexLines(
  tokens: readonly StyledToken[],
  changes: ChangeDesc,
  doc: Text,
  editing: Editing,
): StyledToken[] {
  let from = doc.length;
  let to = 0;
  changes.iterChangedRanges((_from, _to, start, end) => {
    from = Math.min(from, doc.lineAt(start).from);
    to = Math.max(to, doc.lineAt(end).to);
  });
  const growth = changes.newLength - changes.length;
  const first = firstTokenAfter(tokens, from);
  const next = firstTokenAfter(tokens, to - growth);
  // A token that reaches beyond those lines is lexed whole.
  const straddles = tokens[next]?.from < to - growth;
  from = Math.min(from, tokens[first]?.from ?? from);
  if (straddles) to = tokens[next].to + growth;
  const moved = (by: number) => (token: StyledToken) => ({
    from: token.from + by,
    to: token.to + by,
    style: token.style,
  });
  return tokens
    .slice(0, first)
    .concat(
      editing.highlight(doc.sliceString(from, to)).map(moved(from)),
      tokens.slice(straddles ? next + 1 : next).map(moved(growth)),
    );
}

/** The index of the first token that ends after the offset. */
export function firstTokenAfter(tokens: readonly StyledToken[], offset: number): number {
  let low = 0;
  let high = tokens.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (tokens[middle].to <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
