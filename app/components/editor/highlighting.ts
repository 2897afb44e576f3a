import type { Range } from '@codemirror/state';
import { Decoration, Direction, EditorView, ViewPlugin, type DecorationSet, type ViewUpdate } from '@codemirror/view';
import { hasRightToLeft } from '../bidi';
import { firstTokenAfter } from './relexing';
import { tokensField } from './tokens';

interface TokenMarks {
  readonly colours: DecorationSet;
  /** These keep right-to-left text from reordering the tokens around it. */
  readonly isolates: DecorationSet;
}

const isolate = Decoration.mark({ tagName: 'bdi', attributes: { dir: 'ltr' }, bidiIsolate: Direction.LTR });

function marksInView({ state, viewport }: EditorView): TokenMarks {
  const tokens = state.field(tokensField);
  const mayNeedIsolates = hasRightToLeft(state.sliceDoc(viewport.from, viewport.to));
  const colours: Range<Decoration>[] = [];
  const isolates: Range<Decoration>[] = [];
  for (let index = firstTokenAfter(tokens, viewport.from); tokens[index]?.from < viewport.to; index++) {
    const { from, to, style } = tokens[index];
    if (from < to) colours.push(Decoration.mark({ class: `token-${style}` }).range(from, to));
    if (mayNeedIsolates && hasRightToLeft(state.sliceDoc(from, to))) isolates.push(isolate.range(from, to));
  }
  return { colours: Decoration.set(colours, true), isolates: Decoration.set(isolates, true) };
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
  {
    decorations: (plugin) => plugin.marks.colours,
    provide(plugin) {
      const isolates = (view: EditorView): DecorationSet => view.plugin(plugin)?.marks.isolates ?? Decoration.none;
      // An outer decoration is not cut in two by an underline. The second facet gives the cursor the same order.
      return [EditorView.outerDecorations.of(isolates), EditorView.bidiIsolatedRanges.of(isolates)];
    },
  },
);
