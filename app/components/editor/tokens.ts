import { Facet, StateEffect, StateField, type EditorState, type Extension } from '@codemirror/state';
import { ViewPlugin } from '@codemirror/view';
import type { Editing, StyledToken } from '../../../interpreter';
import { firstTokenAfter, relexLines } from './relexing';

export const editingFacet = Facet.define<Editing, Editing | undefined>({ combine: ([editing]) => editing });

/** Lexing all of a longer text would be felt at each keystroke, so that waits for a pause in the typing. */
const MAX_EAGER_LENGTH = 4_000;
const PAUSE_MS = 500;

const relex = StateEffect.define<null>();

const lex = (state: EditorState): readonly StyledToken[] =>
  state.facet(editingFacet)?.highlight(state.doc.toString()) ?? [];

/** In the order of the text. */
export const tokensField = StateField.define<readonly StyledToken[]>({
  create: lex,
  update(tokens, { state, changes, effects }) {
    if (effects.some((effect) => effect.is(relex))) return lex(state);
    const editing = state.facet(editingFacet);
    if (changes.empty || !editing) return tokens;
    return state.doc.length <= MAX_EAGER_LENGTH ? lex(state) : relexLines(tokens, changes, state.doc, editing);
  },
});

const lexInPauses = ViewPlugin.define((view) => {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return {
    update({ docChanged, state }) {
      if (!docChanged) return;
      clearTimeout(timer);
      if (state.doc.length > MAX_EAGER_LENGTH)
        timer = setTimeout(() => view.dispatch({ effects: relex.of(null) }), PAUSE_MS);
    },
    destroy: () => clearTimeout(timer),
  };
});

export const tokenising: Extension = [tokensField, lexInPauses];

/** The token that holds the unit at the offset. */
export function tokenAt(state: EditorState, offset: number): StyledToken | undefined {
  const tokens = state.field(tokensField, false) ?? [];
  const token = tokens.at(firstTokenAfter(tokens, offset));
  return token && token.from <= offset ? token : undefined;
}
