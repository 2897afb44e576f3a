import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { Button } from '../../components/button';
import { Prose } from '../../components/prose';
import { useProject } from '../../stores/project-store';
import { addFile, renameFile } from './file-actions';
import { completeName, problemWithName } from './file-edits';

interface Props {
  /** The file to rename. Without one, the name is for a new file. */
  readonly renamed?: string;
  onClose(): void;
}

export function NameDialog({ renamed, onClose }: Props): ReactNode {
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  const project = useProject((state) => state.project);
  const [typed, setTyped] = useState(renamed ?? '');
  const [problem, setProblem] = useState<string>();

  useEffect(() => dialog.current?.showModal(), []);

  function submit(): void {
    const name = completeName(project, typed);
    const found = problemWithName(project, name, renamed);
    setProblem(found);
    if (found) return;
    dialog.current?.close();
    if (renamed === undefined) addFile(name);
    else renameFile(renamed, name);
  }

  return (
    <dialog ref={dialog} className="name-dialog" aria-labelledby={`${id}-title`} onClose={onClose}>
      <h2 id={`${id}-title`}>{renamed === undefined ? 'New file' : 'Rename the file'}</h2>
      <label>
        File name
        <input
          className="text-box"
          autoCapitalize="off"
          spellCheck={false}
          aria-invalid={problem !== undefined}
          value={typed}
          onFocus={({ target }) => target.setSelectionRange(0, target.value.replace(/\.\w+$/, '').length)}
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
      <div className="name-dialog-buttons">
        <Button onClick={() => dialog.current?.close()}>Cancel</Button>
        <Button variant="primary" onClick={submit}>
          {renamed === undefined ? 'Create' : 'Rename'}
        </Button>
      </div>
    </dialog>
  );
}
