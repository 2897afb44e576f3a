// The parts of the editor that a reader has no use for. They are downloaded when someone starts to use it.
import { hasNextSnippetField } from '@codemirror/autocomplete';
import { search, searchKeymap } from '@codemirror/search';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { completion } from './completion';

export { startCompletion } from '@codemirror/autocomplete';
export { openSearchPanel } from '@codemirror/search';

/** CodeMirror takes a click on a completion's hole for itself, and selects the hole without taking the focus. */
const focusOnHoles = EditorView.domEventObservers({
  mousedown(_, view) {
    if (!view.hasFocus && hasNextSnippetField(view.state)) view.focus();
  },
});

export const writingAids: Extension = [completion, focusOnHoles, search({ top: true }), keymap.of(searchKeymap)];
