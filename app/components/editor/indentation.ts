import { indentLess, indentMore } from '@codemirror/commands';
import { getIndentUnit, indentOnInput, indentService, indentUnit } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import { keymap, ViewPlugin, type Command } from '@codemirror/view';
import type { Editing } from '../../../interpreter';

const CLOSING_BRACKET = /^\s*[}\])]$/;

export const indentation = (editing: Editing): Extension => [
  indentUnit.of(' '.repeat(editing.indentUnit)),
  indentService.of((context, position) => {
    const { doc } = context.state;
    const text = doc.toString();
    if (context.simulatedBreak !== position) return editing.indentation(text, doc.lineAt(position).from) ?? null;
    // Enter asks before it breaks the line. Between a pair of brackets it will break it twice.
    const rest = context.textAfterPos(position) === '' && position < doc.lineAt(position).to ? '\n' : '';
    return editing.indentation(`${text.slice(0, position)}\n${rest}${text.slice(position)}`, position + 1) ?? null;
  }),
  EditorState.languageData.of(() =>
    [CLOSING_BRACKET, editing.reindentsAfter ?? []].flat().map((pattern) => ({ indentOnInput: pattern })),
  ),
  indentOnInput(),
];

/** Spaces up to the next stop. A tab character is never typed, because layout rules forbid it. */
const insertSpaces: Command = (view) => {
  const { state } = view;
  const { head, empty } = state.selection.main;
  if (!empty) return indentMore(view);
  const unit = getIndentUnit(state);
  const spaces = ' '.repeat(unit - ((head - state.doc.lineAt(head).from) % unit));
  view.dispatch(state.replaceSelection(spaces), { scrollIntoView: true, userEvent: 'input' });
  return true;
};

/** Someone who arrives by Tab and presses it again is passing through, and must not be caught or change the text. */
const passingThrough = ViewPlugin.define((view) => {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const stay = (): void => view.setTabFocusMode(false);
  addEventListener(
    'keydown',
    ({ key }) => {
      if (key === 'Tab' && !view.hasFocus) view.setTabFocusMode(true);
      else if (!['Tab', 'Shift', 'Escape'].includes(key)) stay();
    },
    options,
  );
  addEventListener('pointerdown', stay, options);
  return { destroy: () => listening.abort() };
});

export const tabKey: Extension = [keymap.of([{ key: 'Tab', run: insertSpaces, shift: indentLess }]), passingThrough];
