import { MapMode, RangeSet, StateEffect, StateField, type Extension } from '@codemirror/state';
import { EditorView, GutterMarker, keymap, lineNumberMarkers, lineNumbers } from '@codemirror/view';

const toggle = StateEffect.define<number>();

/** The starts of the marked lines, in order. A mark follows its line through edits, and goes when the line does. */
export const breakpointLines = StateField.define<readonly number[]>({
  create: () => [],
  update(starts, { changes, docChanged, effects, startState, newDoc }) {
    if (docChanged && starts.length > 0) {
      const moved = starts.flatMap((start) => {
        const { text } = startState.doc.lineAt(start);
        const firstWord = start + text.length - text.trimStart().length;
        const wiped =
          changes.touchesRange(start + text.length) === 'cover' &&
          changes.mapPos(firstWord, 1, MapMode.TrackAfter) === null;
        return wiped ? [] : [newDoc.lineAt(changes.mapPos(firstWord, 1)).from];
      });
      starts = [...new Set(moved)];
    }
    for (const effect of effects) {
      if (!effect.is(toggle)) continue;
      const others = starts.filter((start) => start !== effect.value);
      starts = others.length < starts.length ? others : [...starts, effect.value].sort((a, b) => a - b);
    }
    return starts;
  },
});

const dot = new (class extends GutterMarker {
  override elementClass = 'editor-breakpoint';
})();

function toggleAt(view: EditorView, offset: number): boolean {
  const { from, number } = view.state.doc.lineAt(offset);
  const change = view.state.field(breakpointLines).includes(from) ? 'removed from' : 'set on';
  view.dispatch({ effects: [toggle.of(from), EditorView.announce.of(`Breakpoint ${change} line ${number}`)] });
  return true;
}

/** Line numbers, on which a click sets or removes a breakpoint. */
export const gutters: Extension = [
  breakpointLines,
  lineNumbers({ domEventHandlers: { mousedown: (view, line) => toggleAt(view, line.from) } }),
  lineNumberMarkers.from(breakpointLines, (starts) => RangeSet.of(starts.map((start) => dot.range(start)))),
  keymap.of([{ key: 'F9', run: (view) => toggleAt(view, view.state.selection.main.head) }]),
];
