import { decodeFile, MAX_UNPACKED_BYTES, type Project, type ProjectFile } from '../../../interpreter';
import { dismiss, notify } from '../../stores/notice-store';
import { fileNamed, useProject, withPlainLineEndings } from '../../stores/project-store';
import { reveal } from '../../stores/selection-store';
import { withExercises } from '../exercise/with-exercises';
import { importZips } from '../projects/transfer';
import { freeName, mainAfterOpening, tidyName, withFile, withFileRenamed, withoutFile } from '../../stores/file-edits';

const current = (): Project => useProject.getState().project;

const change = (project: Project, activeFile: string): void => useProject.setState({ project, activeFile });

export function addFile(name: string): void {
  change(withFile(current(), { name, text: '' }), name);
  reveal({ file: name, span: { from: 0, to: 0 } }, { focus: true });
}

export const renameFile = (from: string, to: string): void => change(withFileRenamed(current(), from, to), to);

export const makeMain = (name: string): void => change({ ...current(), main: name }, name);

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
  change(after, after.main);
  offerUndo(`deleted ${name}`, `\`${name}\` was deleted.`, () => {
    const project = current();
    const restored = { ...file, name: freeName(project, name) };
    const files = project.files.toSpliced(before.files.indexOf(file), 0, restored);
    change({ ...project, files, main: before.main === name ? restored.name : project.main }, restored.name);
  });
}

/** Answers the file's text, or a sentence on why it has none. */
export async function readChosenFile(file: File): Promise<ProjectFile | string> {
  const refusal = (reason: string): string => `\`${file.name}\` was not opened. ${reason}`;
  if (file.size > MAX_UNPACKED_BYTES) return refusal(`It is larger than ${MAX_UNPACKED_BYTES / 2 ** 20} MB.`);
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return refusal('The browser could not read it. If it is a folder, choose the files inside it.');
  const decoded = decodeFile(file.name, new Uint8Array(bytes));
  if ('problem' in decoded) return refusal(decoded.problem);
  return { name: tidyName(file.name), text: withPlainLineEndings(decoded.text) };
}

const isZip = ({ name }: File): boolean => /\.zip$/i.test(name);

const isExercise = ({ name }: File): boolean => /\.(exercise|handin)$/i.test(name);

/** Adds files from the student's disk to the project. A zip holds projects of its own, and so do exercises and hand-ins. */
export async function openFiles(chosen: readonly File[]): Promise<void> {
  const results = await Promise.all(chosen.filter((file) => !isZip(file) && !isExercise(file)).map(readChosenFile));
  if (chosen.some(isExercise)) void withExercises((exercises) => exercises.openFiles(chosen.filter(isExercise)));
  if (chosen.some(isZip)) void importZips(chosen.filter(isZip));
  const refusals = results.filter((result) => typeof result === 'string');
  const opened = results.filter((result) => typeof result !== 'string');
  if (refusals.length > 0) notify({ topic: 'refused', text: refusals.join(' ') });
  else dismiss('refused');
  if (opened.length === 0) return;

  const before = current();
  const project = opened.reduce(withFile, before);
  const main = mainAfterOpening(project, opened);
  change({ ...project, main }, opened.some((file) => file.name === main) ? main : opened[0].name);
  if (main !== before.main) notify({ topic: 'main', isNews: true, text: `Run now starts \`${main}\`.` });

  for (const { name, text } of opened) {
    const old = fileNamed(before, name);
    if (!old || old.text === text || old.text.trim() === '') continue;
    offerUndo(`replaced ${name}`, `The file that you opened replaced \`${name}\`.`, () =>
      change(withFile(current(), old), name),
    );
  }
}
