import type { Extension, Range } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin, type DecorationSet, type ViewUpdate } from '@codemirror/view';

const HANG = 2;
/** Deeper than this, a narrow editor would have no room left for the text. */
const MAX_HANG = 22;

function hangsInView({ state, viewport }: EditorView): DecorationSet {
  const hangs: Range<Decoration>[] = [];
  for (let at = viewport.from; at <= viewport.to;) {
    const { from, to, text } = state.doc.lineAt(at);
    const hang = Math.min(MAX_HANG, text.search(/[^ ]|$/) + HANG);
    // Tab stops are measured from the hang, which would draw a tab too narrow.
    if (!text.includes('\t')) hangs.push(Decoration.line({ attributes: { style: `--hang: ${hang}ch` } }).range(from));
    at = to + 1;
  }
  return Decoration.set(hangs);
}

/** Indentation has meaning, so the rest of a long line is drawn further in than its start, as a continuation is. */
export const wrapping: Extension = [
  EditorView.lineWrapping,
  ViewPlugin.define(
    (view) => ({
      hangs: hangsInView(view),
      update({ docChanged, viewportChanged }: ViewUpdate) {
        if (docChanged || viewportChanged) this.hangs = hangsInView(view);
      },
    }),
    { decorations: (plugin) => plugin.hangs },
  ),
];
