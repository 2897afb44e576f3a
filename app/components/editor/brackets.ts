import type { EditorState } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { StyledToken } from '../../../interpreter';
import { firstTokenAfter } from './relexing';
import { tokenAt, tokensField } from './tokens';

const OPENING = '([{⟦';
const CLOSING = ')]}⟧';

/** The search runs at every move of the cursor, so it gives up after this many tokens. */
const MAX_SCANNED = 20_000;

/** It goes by tokens, so that a bracket in a string or a comment does not count. */
function partnerOf(state: EditorState, bracket: StyledToken): StyledToken | undefined {
  const tokens = state.field(tokensField);
  const depthChange = ({ style, from }: StyledToken): number => {
    if (style !== 'bracket') return 0;
    const first = state.sliceDoc(from, from + 1);
    return Number(OPENING.includes(first)) - Number(CLOSING.includes(first));
  };
  const direction = depthChange(bracket);
  const start = firstTokenAfter(tokens, bracket.from);
  for (let depth = 0, scanned = 0; direction !== 0 && scanned < MAX_SCANNED; scanned++) {
    const token: StyledToken | undefined = tokens[start + scanned * direction];
    if (!token) break;
    depth += depthChange(token);
    if (depth === 0) return token;
  }
  return undefined;
}

const matched = Decoration.mark({ class: 'cm-matchingBracket' });

function marksAtCursor(state: EditorState): DecorationSet {
  const { head, empty } = state.selection.main;
  const bracket = [tokenAt(state, head - 1), tokenAt(state, head)].find((token) => token?.style === 'bracket');
  const partner = empty && bracket && partnerOf(state, bracket);
  if (!bracket || !partner) return Decoration.none;
  return Decoration.set(
    [bracket, partner].map(({ from, to }) => matched.range(from, to)),
    true,
  );
}

export const bracketMatching = EditorView.decorations.compute(['selection', tokensField], marksAtCursor);
