import type { Project } from '../../../interpreter';
import { readChosenFile } from '../../components/files';
import { freeName, mainAfterOpening, withFile, withFileRenamed, withoutFile } from '../../stores/file-edits';
import { dismiss, notify } from '../../stores/notice-store';
import { editProject, fileNamed, useProject } from '../../stores/project-store';
import { reveal } from '../../stores/selection-store';

const current = (): Project => useProject.getState().project;

export function addFile(name: string): void {
  editProject(withFile(current(), { name, text: '' }), name);
  reveal({ file: name, span: { from: 0, to: 0 } }, { focus: true });
}

export const renameFile = (from: string, to: string): void => editProject(withFileRenamed(current(), from, to), to);

export const makeMain = (name: string): void => editProject({ ...current(), main: name }, name);

/** The offer lasts as long as its project is open, or until it is dismissed: it holds the only copy of the text. */
function offerUndo(topic: string, text: string, undo: () => void): void {
  notify({ topic, text, action: { label: 'Undo', perform: undo } });
  const stop = useProject.subscribe(({ id }, before) => {
    if (id === before.id) return;
    dismiss(topic);
    stop();
  });
}

export function deleteFile(name: string): void {
  const before = current();
  const file = fileNamed(before, name);
  if (!file || before.files.length === 1) return;
  const after = withoutFile(before, name);
  editProject(after, after.main);
  offerUndo(`deleted ${name}`, `\`${name}\` was deleted.`, () => {
    const project = current();
    const restored = { ...file, name: freeName(project, name) };
    const files = project.files.toSpliced(before.files.indexOf(file), 0, restored);
    editProject({ ...project, files, main: before.main === name ? restored.name : project.main }, restored.name);
  });
}

/** Adds files from the student's disk to the project. */
export async function addChosenFiles(chosen: readonly File[]): Promise<void> {
  const results = await Promise.all(chosen.map(readChosenFile));
  const refusals = results.filter((result) => typeof result === 'string');
  const opened = results.filter((result) => typeof result !== 'string');
  if (refusals.length > 0) notify({ topic: 'refused', text: refusals.join(' ') });
  else dismiss('refused');
  if (opened.length === 0) return;

  const before = current();
  const project = opened.reduce(withFile, before);
  const main = mainAfterOpening(project, opened);
  editProject({ ...project, main }, opened.some((file) => file.name === main) ? main : opened[0].name);
  if (main !== before.main) notify({ topic: 'main', isNews: true, text: `Run now starts \`${main}\`.` });

  for (const { name, text } of opened) {
    const old = fileNamed(before, name);
    if (!old || old.text === text || old.text.trim() === '') continue;
    offerUndo(`replaced ${name}`, `The file that you opened replaced \`${name}\`.`, () =>
      editProject(withFile(current(), old), name),
    );
  }
}
