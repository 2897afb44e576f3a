import { Facet, StateEffect, StateField, type EditorState, type Extension } from '@codemirror/state';
import { ViewPlugin } from '@codemirror/view';
import type { Editing, StyledToken } from '../../../interpreter';

export const editingFacet = Facet.define<Editing, Editing | undefined>({ combine: ([editing]) => editing });

/** A longer text takes more than a frame to lex, so it is lexed only in the pauses of typing. */
const MAX_EAGER_LENGTH = 100_000;
const PAUSE_MS = 250;

const relex = StateEffect.define<null>();

const lex = (state: EditorState): readonly StyledToken[] =>
  state.facet(editingFacet)?.highlight(state.doc.toString()) ?? [];

/** In the order of the text. Undefined while a long text waits for a pause. */
export const tokensField = StateField.define<readonly StyledToken[] | undefined>({
  create: lex,
  update(tokens, { state, docChanged, effects }) {
    if (effects.some((effect) => effect.is(relex))) return lex(state);
    if (!docChanged) return tokens;
    return state.doc.length <= MAX_EAGER_LENGTH ? lex(state) : undefined;
  },
});

const lexInPauses = ViewPlugin.define((view) => {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function schedule(): void {
    clearTimeout(timer);
    if (!view.state.field(tokensField)) timer = setTimeout(() => view.dispatch({ effects: relex.of(null) }), PAUSE_MS);
  }
  schedule();
  return { update: schedule, destroy: () => clearTimeout(timer) };
});

export const tokenising: Extension = [tokensField, lexInPauses];

/** The index of the first token that ends after the offset. */
export function firstTokenAfter(tokens: readonly StyledToken[], offset: number): number {
  let [low, high] = [0, tokens.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (tokens[middle].to <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The token that holds the unit at the offset. */
export function tokenAt(state: EditorState, offset: number): StyledToken | undefined {
  const tokens = state.field(tokensField, false) ?? [];
  const token = tokens.at(firstTokenAfter(tokens, offset));
  return token && token.from <= offset ? token : undefined;
}
