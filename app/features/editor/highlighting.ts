import type { Range } from '@codemirror/state';
import { Decoration, ViewPlugin, type DecorationSet, type EditorView, type ViewUpdate } from '@codemirror/view';
import { firstTokenAfter } from './relexing';
import { tokensField } from './tokens';

function marksInView({ state, viewport }: EditorView): DecorationSet {
  const tokens = state.field(tokensField);
  const marks: Range<Decoration>[] = [];
  for (let index = firstTokenAfter(tokens, viewport.from); tokens[index]?.from < viewport.to; index++) {
    const { from, to, style } = tokens[index];
    if (from < to) marks.push(Decoration.mark({ class: `token-${style}` }).range(from, to));
  }
  return Decoration.set(marks, true);
}

/** Colours come from the language's own lexer, so there is no second grammar to drift from the first. */
export const highlighting = ViewPlugin.define(
  (view) => ({
    marks: marksInView(view),
    update({ state, startState, viewportChanged }: ViewUpdate) {
      const relexed = state.field(tokensField) !== startState.field(tokensField, false);
      if (viewportChanged || relexed) this.marks = marksInView(view);
    },
  }),
  { decorations: (plugin) => plugin.marks },
);
