import { setDiagnostics, type Diagnostic as LintDiagnostic } from '@codemirror/lint';
import type { Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Diagnostic } from '../../../interpreter';
import { withDirectionMarks } from '../bidi';
import { helpLink } from './help-link';
import { element, proseElement } from './prose-element';

/** A pasted file of another language is wrong on every line, and marking them all would slow each keystroke. */
const MAX_MARKED = 200;

function forLint({ code, span, severity, message, hint, fixes = [] }: Diagnostic, doc: Text): LintDiagnostic {
  return {
    from: Math.min(span.from, doc.length),
    to: Math.min(span.to, doc.length),
    severity,
    message,
    renderMessage: () =>
      element(
        'div',
        '',
        proseElement(message),
        hint ? proseElement(hint, 'editor-aside') : '',
        helpLink(`message:${code}`, 'Explain'),
      ),
    actions: fixes.map(({ title, edits }) => ({
      name: withDirectionMarks(title.replaceAll('`', '')),
      apply(view) {
        // The edits are measured against the text that was analysed.
        if (view.state.doc.eq(doc)) view.dispatch({ changes: edits, userEvent: 'replace' });
        view.focus();
      },
    })),
  };
}

export function showDiagnostics(view: EditorView, diagnostics: readonly Diagnostic[]): void {
  const marked = diagnostics.slice(0, MAX_MARKED).map((diagnostic) => forLint(diagnostic, view.state.doc));
  view.dispatch(setDiagnostics(view.state, marked));
}
