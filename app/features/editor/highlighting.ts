import type { Range } from '@codemirror/state';
import { Decoration, ViewPlugin, type DecorationSet, type EditorView, type ViewUpdate } from '@codemirror/view';
import { firstTokenAfter, tokensField } from './tokens';

function marksInView({ state, viewport }: EditorView): DecorationSet | undefined {
  const tokens = state.field(tokensField);
  if (!tokens) return undefined;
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
    marks: marksInView(view) ?? Decoration.none,
    update({ state, startState, changes, docChanged, viewportChanged }: ViewUpdate) {
      const relexed = state.field(tokensField) !== startState.field(tokensField, false);
      if (docChanged || viewportChanged || relexed) this.marks = marksInView(view) ?? this.marks.map(changes);
    },
  }),
  { decorations: (plugin) => plugin.marks },
);
