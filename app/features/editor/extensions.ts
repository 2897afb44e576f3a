import { hasNextSnippetField } from '@codemirror/autocomplete';
import { history } from '@codemirror/commands';
import { lintKeymap } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { Compartment, type Extension } from '@codemirror/state';
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  placeholder,
  tooltips,
} from '@codemirror/view';
import type { Editing } from '../../../interpreter';
import { failureMark, pointedMark, stepMark } from '../../components/editor/marks';
import { editingKeys, typingSupport } from '../../components/editor/typing';
import { wrapping } from '../../components/editor/wrapping';
import { fetchCompletionsAt } from '../../worker/analysis-client';
import { gutters } from './breakpoints';
import { completion } from '../../components/editor/completion';
import { unreachedShading } from './coverage';
import { hover, pointing } from './hover';
import { lockedText } from './locked-text';
import { renaming } from './rename';
import { uses } from './uses';

/** Holds a file's language, which arrives after the file is first shown. */
export const languageSlot = new Compartment();

/** CodeMirror takes a click on a completion's placeholder for itself, and selects it without taking the focus. */
const focusOnPlaceholders = EditorView.domEventObservers({
  mousedown(_, view) {
    if (!view.hasFocus && hasNextSnippetField(view.state)) view.focus();
  },
});

export const languageSupport = (editing: Editing): Extension => [
  typingSupport(editing),
  hover,
  pointing,
  uses,
  renaming,
];

/** Holds what depends on a file's name, so that the rest of its state outlasts a renaming. */
export const nameSlot = new Compartment();

export const nameSupport = (file: string): Extension => [
  lockedText(file),
  EditorView.contentAttributes.of({ 'aria-label': `Text of ${file}` }),
];

export const extensionsFor = (file: string): Extension => [
  languageSlot.of([]),
  gutters,
  history(),
  nameSlot.of(nameSupport(file)),
  drawSelection(),
  highlightActiveLine(),
  highlightActiveLineGutter(),
  // Tabs and odd spaces look like plain ones, and pasted text is full of them. Direction marks are invisible.
  highlightSpecialChars({ addSpecialChars: /[\u00a0\u2000-\u200d\u202a-\u202f\u2060\u2068\u3000]/ }),
  wrapping,
  placeholder('Write here, or choose one of the Examples.'),
  completion(fetchCompletionsAt),
  focusOnPlaceholders,
  search({ top: true }),
  keymap.of(searchKeymap),
  tooltips({ position: 'fixed' }),
  pointedMark.extension,
  stepMark.extension,
  unreachedShading,
  failureMark.extension,
  editingKeys,
  keymap.of(lintKeymap),
  EditorView.contentAttributes.of({ 'aria-describedby': 'editor-help', tabindex: '0' }),
];
