// What every editor of the page has, whatever text it holds.
import { defaultKeymap, historyKeymap } from '@codemirror/commands';
import { EditorState, Prec, type Extension } from '@codemirror/state';
import { EditorView, keymap, runScopeHandlers } from '@codemirror/view';
import type { Editing } from '../../../interpreter';
import { bracketMatching } from './brackets';
import { highlighting } from './highlighting';
import { indentation, tabKey } from './indentation';
import { editingFacet, tokenising } from './tokens';
import './editor.css';

/**
 * With Caps Lock on, Shift makes a letter small, and CodeMirror then overlooks the Shift: Ctrl+Shift+Z would undo.
 * So it is given the key again as a capital.
 */
const shiftedKeys: Extension = Prec.highest(
  EditorView.domEventHandlers({
    keydown({ key, keyCode, shiftKey, ctrlKey, metaKey, altKey }, view) {
      const isShiftedShortcut = shiftKey && (ctrlKey || metaKey);
      if (!isShiftedShortcut || !/^[a-z]$/.test(key)) return false;
      const capital = { key: key.toUpperCase(), keyCode, shiftKey, ctrlKey, metaKey, altKey };
      return runScopeHandlers(view, new KeyboardEvent('keydown', capital), 'editor');
    },
  }),
);

export const editingKeys: Extension = [shiftedKeys, tabKey, keymap.of([...defaultKeymap, ...historyKeymap])];

/** Colours, brackets and indentation. These need only the text, and not the worker. */
export const typingSupport = (editing: Editing): Extension => [
  editingFacet.of(editing),
  EditorState.languageData.of(() => [{ commentTokens: { line: editing.lineComment } }]),
  tokenising,
  highlighting,
  bracketMatching,
  indentation(editing),
];
