import { useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { closeDialog, useLayout } from '../stores/layout-store';
import { Button } from './button';
import { Dialog } from './dialog';
import { Prose } from './prose';

interface NameDialogProps {
  readonly title: string;
  readonly label: string;
  /** The word on the button. */
  readonly verb: string;
  readonly initial?: string;
  readonly placeholder?: string;
  problemWith(typed: string): string | undefined | Promise<string | undefined>;
  onName(typed: string): void;
}

export function NameDialog(props: NameDialogProps): ReactNode {
  const [typed, setTyped] = useState(props.initial ?? '');
  const [problem, setProblem] = useState<string>();

  function submit(): void {
    const found = props.problemWith(typed);
    if (!(found instanceof Promise)) return conclude(found);
    // The dialog may be cancelled while the answer is on its way.
    const { dialog } = useLayout.getState();
    void found.then((problem) => useLayout.getState().dialog === dialog && conclude(problem));
  }

  function conclude(found: string | undefined): void {
    setProblem(found);
    if (found) return;
    // While the dialog is open it holds the focus, which `onName` may want to move.
    flushSync(closeDialog);
    props.onName(typed);
  }

  return (
    <Dialog title={props.title}>
      <label className="dialog-field">
        {props.label}
        <input
          className="text-box"
          autoFocus
          autoCapitalize="off"
          spellCheck={false}
          aria-invalid={problem !== undefined}
          placeholder={props.placeholder}
          value={typed}
          onFocus={({ target }) => target.setSelectionRange(0, target.value.replace(/\.[a-z]+$/i, '').length)}
          onChange={(event) => setTyped(event.target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
            event.preventDefault();
            submit();
          }}
        />
      </label>
      {problem && (
        <p role="alert">
          <Prose text={problem} />
        </p>
      )}
      <div className="dialog-buttons">
        <Button onClick={closeDialog}>Cancel</Button>
        <Button variant="primary" onClick={submit}>
          {props.verb}
        </Button>
      </div>
    </Dialog>
  );
}
