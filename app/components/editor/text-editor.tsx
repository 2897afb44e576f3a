import { history } from '@codemirror/commands';
import { Compartment, Transaction } from '@codemirror/state';
import { drawSelection, EditorView, lineNumbers, placeholder } from '@codemirror/view';
import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import { languageNamed, type Span } from '../../../interpreter';
import { pointedMark } from './marks';
import { editingKeys, typingSupport } from './typing';
import { wrapping } from './wrapping';

const languageSlot = new Compartment();

interface TextEditorProps {
  readonly label: string;
  readonly language: string;
  readonly text: string;
  readonly lit?: Span;
  onChange(text: string): void;
}

/** A small editor that colours and indents, and knows nothing of the project. */
export function TextEditor({ label, language, text, lit, onChange }: TextEditorProps): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const changed = useEffectEvent((typed: string) => typed !== text && onChange(typed));

  useEffect(() => {
    const editor = new EditorView({
      parent: parent.current ?? undefined,
      extensions: [
        languageSlot.of([]),
        lineNumbers(),
        history(),
        drawSelection(),
        wrapping,
        placeholder('Write any text here.'),
        pointedMark.extension,
        editingKeys,
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && changed(state.doc.toString())),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [label]);

  useEffect(() => {
    const { current: editor } = view;
    if (!editor || editor.state.doc.toString() === text) return;
    editor.dispatch({
      changes: { from: 0, to: editor.state.doc.length, insert: text },
      annotations: Transaction.addToHistory.of(false),
    });
  }, [label, text]);

  useEffect(() => {
    let wanted = true;
    // Without its download the editor is plain, but works.
    languageNamed(language)
      ?.loadEditing()
      .then(
        ({ editing }) =>
          wanted && view.current?.dispatch({ effects: languageSlot.reconfigure(typingSupport(editing)) }),
      )
      .catch(() => undefined);
    return () => {
      wanted = false;
    };
  }, [label, language]);

  useEffect(() => {
    const { current: editor } = view;
    const span = lit && lit.to <= text.length ? lit : undefined;
    const scroll = span && !editor?.hasFocus ? [EditorView.scrollIntoView(span.from)] : [];
    editor?.dispatch({ effects: [pointedMark.set.of(span), ...scroll] });
  }, [label, lit, text]);

  return <div className="editor compare-editor" ref={parent} />;
}
