// What the instructor chooses, drops or pastes: the exercise, and the submissions.
import {
  EXERCISE_EXTENSION,
  foldersOfClutter,
  isClutter,
  readGradebook,
  readScheme,
  textUpload,
  type Upload,
} from '../../../../coursework';
import { decodeText, MAX_UNPACKED_BYTES } from '../../../../interpreter';
import { readSet } from '../../../storage/exercises';
import { addUploads, changeSettings, chooseScheme, clearScheme, reportProblem, useGrading } from './grading-store';

const UNREADABLE = 'The browser could not read it. If it has been moved or changed, choose it again.';

const unreadable = (): Promise<never> => Promise.reject(new Error(UNREADABLE));

export const fileUpload = (file: File, path = file.webkitRelativePath || file.name): Upload => ({
  path,
  size: file.size,
  read: () => file.arrayBuffer().then((buffer) => new Uint8Array(buffer), unreadable),
});

async function uploadsIn(entry: FileSystemEntry): Promise<Upload[]> {
  const path = entry.fullPath.slice(1);
  try {
    if (entry.isFile)
      return [fileUpload(await new Promise<File>((entry as FileSystemFileEntry).file.bind(entry)), path)];
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const uploads: Upload[][] = [];
    // A browser lists a folder a hundred entries at a time.
    for (;;) {
      const entries = await new Promise<FileSystemEntry[]>(reader.readEntries.bind(reader));
      if (entries.length === 0) return uploads.length > 0 ? uploads.flat() : [textUpload(path, '')];
      uploads.push(...(await Promise.all(entries.filter(({ name }) => !isClutter(name)).map(uploadsIn))));
    }
  } catch {
    return [{ path, size: 0, read: unreadable }];
  }
}

/** `subject` is what the text was, for a message. Returns whether it could be used. */
export function chooseSchemeText(text: string, subject: string, draftKey?: string): boolean {
  const scheme = readScheme(text);
  if ('problem' in scheme)
    reportProblem(
      `${subject} cannot be used${scheme.line ? `, because of line ${scheme.line}` : ''}. ${scheme.problem}`,
    );
  else chooseScheme(scheme, text, draftKey);
  return !('problem' in scheme);
}

export function chooseDraft(key: string): boolean {
  const text = readSet(key)?.text ?? '';
  return chooseSchemeText(text, 'That draft', key);
}

/** Marks that were made with a draft's earlier checks must not be exported. */
export function followDraft(): void {
  const { draftKey, schemeText } = useGrading.getState();
  const now = draftKey && readSet(draftKey);
  if (!now || now.text === schemeText) return;
  clearScheme();
  chooseDraft(draftKey);
}

export async function chooseExerciseFile({ path, size, read }: Upload): Promise<void> {
  if (size > MAX_UNPACKED_BYTES) return reportProblem(`\`${path}\` is too large to be an exercise file.`);
  const decoded = await read().then(decodeText, () => ({ problem: UNREADABLE }));
  if ('problem' in decoded) reportProblem(`\`${path}\` cannot be used. ${decoded.problem}`);
  else chooseSchemeText(decoded.text, `\`${path}\``);
}

/** Returns why it cannot be used, if it cannot. */
async function takeSheet({ path, size, read }: Upload): Promise<string | undefined> {
  if (size > MAX_UNPACKED_BYTES) return `\`${path}\` is too large to be a gradebook.`;
  const bytes = await read().catch(() => undefined);
  const gradebook = bytes ? readGradebook(bytes) : { problem: UNREADABLE };
  if ('problem' in gradebook)
    return `\`${path}\` cannot be used${gradebook.line ? `, because of line ${gradebook.line}` : ''}. ${gradebook.problem}`;
  changeSettings({ sheet: bytes && { name: path, bytes }, columns: undefined });
}

export async function chooseSheet(upload: Upload): Promise<void> {
  const problem = await takeSheet(upload);
  if (problem) reportProblem(problem);
}

/** A gradebook that is dropped with the class is no submission. A sheet of students' links is. */
async function isGradebook({ path, size, read }: Upload): Promise<boolean> {
  if (!/^[^/]*\.(csv|tsv|xls)$/i.test(path) || size > MAX_UNPACKED_BYTES) return false;
  const gradebook = await read().then(readGradebook, () => undefined);
  if (!gradebook || 'problem' in gradebook) return false;
  return gradebook.markColumns.length > 0 || !/#\w+=/.test(gradebook.sheet.text);
}

/** An exercise file sets the exercise only if it was chosen directly. One inside a folder may be a student's. */
export async function addFiles(chosen: readonly Upload[]): Promise<void> {
  const uploads = [
    ...chosen.filter(({ path }) => !path.split('/').some(isClutter)),
    ...foldersOfClutter(chosen.map(({ path }) => path)).map((path) => textUpload(path, '')),
  ];
  const exercises = uploads.filter(
    ({ path }) => !path.includes('/') && path.toLowerCase().endsWith(EXERCISE_EXTENSION),
  );
  const exercise = exercises.length === 1 && !useGrading.getState().scheme ? exercises[0] : undefined;
  if (uploads.length === 0) return reportProblem('There are no files in what was chosen.');
  const areSheets = await Promise.all(uploads.map(isGradebook));
  const sheet = uploads.find((_, at) => areSheets[at]);
  await addUploads(uploads.filter((upload) => upload !== exercise && upload !== sheet));
  if (sheet) await chooseSheet(sheet);
  if (exercise) await chooseExerciseFile(exercise);
}

export async function addDropped({ items }: DataTransfer): Promise<void> {
  // The items can be asked for only until the event is over.
  const uploads = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    const file = item.getAsFile();
    return entry?.isDirectory ? uploadsIn(entry) : file ? [fileUpload(file)] : [];
  });
  await addFiles((await Promise.all(uploads)).flat());
}
