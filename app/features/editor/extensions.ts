import { hasNextSnippetField } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { lintKeymap } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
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
import { bracketMatching } from '../../components/editor/brackets';
import { gutters } from './breakpoints';
import { completion } from './completion';
import { highlighting } from '../../components/editor/highlighting';
import { hover } from './hover';
import { indentation, tabKey } from '../../components/editor/indentation';
import { lockedText } from './locked-text';
import { failureMark, pointedMark, stepMark } from '../../components/editor/marks';
import { pointing } from './pointing';
import { shiftedKeys } from '../../components/editor/shifted-keys';
import { editingFacet, tokenising } from '../../components/editor/tokens';
import { wrapping } from '../../components/editor/wrapping';

/** Holds a file's language, which arrives after the file is first shown. */
export const languageSlot = new Compartment();

/** CodeMirror takes a click on a completion's hole for itself, and selects the hole without taking the focus. */
const focusOnHoles = EditorView.domEventObservers({
  mousedown(_, view) {
    if (!view.hasFocus && hasNextSnippetField(view.state)) view.focus();
  },
});

export const editingKeys: Extension = [shiftedKeys, tabKey, keymap.of([...defaultKeymap, ...historyKeymap])];

/** What needs only the text itself. */
export const typingSupport = (editing: Editing): Extension => [
  editingFacet.of(editing),
  EditorState.languageData.of(() => [{ commentTokens: { line: editing.lineComment } }]),
  tokenising,
  highlighting,
  bracketMatching,
  indentation(editing),
];

export const languageSupport = (editing: Editing): Extension => [typingSupport(editing), hover, pointing];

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
  // Tabs and odd spaces look like plain ones, and pasted text is full of them. Controls of direction are unseen.
  highlightSpecialChars({ addSpecialChars: /[\u00a0\u2000-\u200d\u202a-\u202f\u2060\u2068\u3000]/ }),
  wrapping,
  placeholder('Write here, or choose one of the Examples.'),
  completion,
  focusOnHoles,
  search({ top: true }),
  keymap.of(searchKeymap),
  tooltips({ position: 'fixed' }),
  pointedMark.extension,
  stepMark.extension,
  failureMark.extension,
  editingKeys,
  keymap.of(lintKeymap),
  EditorView.contentAttributes.of({ 'aria-describedby': 'editor-help', tabindex: '0' }),
];
