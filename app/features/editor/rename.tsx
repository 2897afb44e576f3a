// F2 renames the name at the cursor, in every file.
import type { Extension } from '@codemirror/state';
import { keymap, type EditorView } from '@codemirror/view';
import { applyFix, loadReference, methodNames, type Edit } from '../../../interpreter';
import { NameDialog } from '../../components/name-dialog';
import { openDialog } from '../../stores/layout-store';
import { notify } from '../../stores/notice-store';
import { fileNamed, setText, useProject } from '../../stores/project-store';
import { fetchRenaming } from '../../worker/analysis-client';

type Edits = ReadonlyMap<string, readonly Edit[]>;

const tell = (text: string): void => notify({ topic: 'rename', isNews: true, text });

function textAfter(file: string, edits: readonly Edit[]): string {
  return applyFix(fileNamed(useProject.getState().project, file)?.text ?? '', { title: '', edits });
}

const changesLockedText = (edits: Edits): boolean =>
  [...edits].some(([file, each]) => {
    const lock = useProject.getState().locks?.get(file);
    return lock === true || (lock !== undefined && !textAfter(file, each).includes(lock));
  });

function apply(edits: Edits, view: EditorView): void {
  const { activeFile } = useProject.getState();
  for (const [file, each] of edits) {
    if (file === activeFile) view.dispatch({ changes: each, userEvent: 'rename' });
    else setText(file, textAfter(file, each));
  }
  view.focus();
  const others = [...edits.keys()].filter((file) => file !== activeFile);
  if (others.length > 0) tell(`It was also renamed in ${others.join(', ')}. Each file has its own undo.`);
}

async function askForName(view: EditorView): Promise<void> {
  const { project, activeFile: file } = useProject.getState();
  const { from, to } = view.state.selection.main;
  const place = { file, span: { from, to } };
  const libraryNames = methodNames(await loadReference(project.language));
  const found = await fetchRenaming(project, libraryNames, place);
  if (useProject.getState().project !== project) return;
  if ('refusal' in found) return tell(found.refusal);

  let edits: Edits = new Map();
  async function problemWith(typed: string): Promise<string | undefined> {
    const renaming = await fetchRenaming(project, libraryNames, place, typed);
    if ('refusal' in renaming) return renaming.refusal;
    if (useProject.getState().project !== project) return 'The program has changed. Close this, and press F2 again.';
    ({ edits } = renaming);
    return changesLockedText(edits) ? 'The check uses this name, so it cannot be changed.' : undefined;
  }
  const props = { title: 'Rename', label: 'New name', verb: 'Rename', initial: found.name, problemWith };
  openDialog(<NameDialog {...props} onName={() => apply(edits, view)} />);
}

export const renaming: Extension = keymap.of([
  {
    key: 'F2',
    run(view) {
      askForName(view).catch(() => tell('Renaming could not be loaded. Check your connection, and try again.'));
      return true;
    },
  },
]);
