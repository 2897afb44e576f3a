import { Prec, type Extension } from '@codemirror/state';
import { EditorView, runScopeHandlers } from '@codemirror/view';

/**
 * With Caps Lock on, Shift makes a letter small, and CodeMirror then overlooks the Shift: Ctrl+Shift+Z would undo.
 * So it is given the key again as a capital.
 */
export const shiftedKeys: Extension = Prec.highest(
  EditorView.domEventHandlers({
    keydown({ key, keyCode, shiftKey, ctrlKey, metaKey, altKey }, view) {
      const isShiftedShortcut = shiftKey && (ctrlKey || metaKey);
      if (!isShiftedShortcut || !/^[a-z]$/.test(key)) return false;
      const capital = { key: key.toUpperCase(), keyCode, shiftKey, ctrlKey, metaKey, altKey };
      return runScopeHandlers(view, new KeyboardEvent('keydown', capital), 'editor');
    },
  }),
);
