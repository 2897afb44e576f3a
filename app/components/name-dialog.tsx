import { useState, type ReactNode } from 'react';
import { Button } from './button';
import { closeDialogAround, Dialog } from './dialog';
import { Prose } from './prose';

interface NameDialogProps {
  readonly title: string;
  readonly label: string;
  /** The word on the button. */
  readonly verb: string;
  readonly initial?: string;
  readonly placeholder?: string;
  problemWith(typed: string): string | undefined;
  onName(typed: string): void;
}

export function NameDialog(props: NameDialogProps): ReactNode {
  const [typed, setTyped] = useState(props.initial ?? '');
  const [problem, setProblem] = useState<string>();

  function submit(from: Element): void {
    const found = props.problemWith(typed);
    setProblem(found);
    if (found) return;
    closeDialogAround(from);
    props.onName(typed);
  }

  return (
    <Dialog title={props.title}>
      <label className="dialog-field">
        {props.label}
        <input
          className="text-box"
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
            submit(event.currentTarget);
          }}
        />
      </label>
      {problem && (
        <p role="alert">
          <Prose text={problem} />
        </p>
      )}
      <div className="dialog-buttons">
        <Button onClick={({ currentTarget }) => closeDialogAround(currentTarget)}>Cancel</Button>
        <Button variant="primary" onClick={({ currentTarget }) => submit(currentTarget)}>
          {props.verb}
        </Button>
      </div>
    </Dialog>
  );
}
