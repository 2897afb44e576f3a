// What the instructor chooses, drops or pastes: the exercise, and the submissions.
import {
  decodeText,
  EXERCISE_EXTENSION,
  isClutter,
  MAX_UNPACKED_BYTES,
  readScheme,
  type Upload,
} from '../../../interpreter';
import { shelved } from '../exercise/shelf';
import { addUploads, cancel, chooseScheme, useMarking, type Draft } from './marking-store';

const UNREADABLE = 'The browser could not read it. If it has been moved or changed, choose it again.';

const refuse = (problem: string): void => useMarking.setState({ problem });

/** The bytes are kept, because a browser will not read a file again once it has changed. */
function uploadOf(path: string, size: number, open: () => Promise<File>): Upload {
  let bytes: Promise<Uint8Array> | undefined;
  const read = (): Promise<Uint8Array> =>
    (bytes ??= open()
      .then((file) => file.arrayBuffer())
      .then(
        (buffer) => new Uint8Array(buffer),
        () => Promise.reject(new Error(UNREADABLE)),
      ));
  return { path, size, read };
}

export const fileUpload = (file: File, path = file.webkitRelativePath || file.name): Upload =>
  uploadOf(path, file.size, async () => file);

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
      if (entries.length === 0) return uploads.flat();
      uploads.push(...(await Promise.all(entries.filter(({ name }) => !isClutter(name)).map(uploadsIn))));
    }
  } catch {
    return [uploadOf(path, 0, () => Promise.reject(new Error(UNREADABLE)))];
  }
}

/** `subject` is what the text was, for a message. Answers whether it could be used. */
export function takeScheme(text: string, subject: string, draft?: Draft): boolean {
  const scheme = readScheme(text);
  if ('problem' in scheme)
    refuse(`${subject} cannot be used${scheme.line ? `, because of line ${scheme.line}` : ''}. ${scheme.problem}`);
  else chooseScheme(scheme, draft);
  return !('problem' in scheme);
}

export function takeDraft(key: string): boolean {
  const text = shelved(key)?.text ?? '';
  return takeScheme(text, 'That draft', { key, text });
}

/** Marks that were made with a draft's earlier checks must not be exported. */
export function followDraft(): void {
  const { draft } = useMarking.getState();
  const now = draft && shelved(draft.key);
  if (!now || now.text === draft.text) return;
  cancel();
  useMarking.setState({ scheme: undefined, draft: undefined, rows: [] });
  takeDraft(draft.key);
}

export async function takeExerciseFile({ path, size, read }: Upload): Promise<void> {
  if (size > MAX_UNPACKED_BYTES) return refuse(`\`${path}\` is too large to be an exercise file.`);
  const decoded = await read().then(decodeText, () => ({ problem: UNREADABLE }));
  if ('problem' in decoded) refuse(`\`${path}\` cannot be used. ${decoded.problem}`);
  else takeScheme(decoded.text, `\`${path}\``);
}

/** Only an exercise file that is given by name is taken for the exercise: one inside a folder may be a student's. */
export async function takeFiles(chosen: readonly Upload[]): Promise<void> {
  const uploads = chosen.filter(({ path }) => !path.split('/').some(isClutter));
  const exercises = uploads.filter(
    ({ path }) => !path.includes('/') && path.toLowerCase().endsWith(EXERCISE_EXTENSION),
  );
  const exercise = exercises.length === 1 && !useMarking.getState().scheme ? exercises[0] : undefined;
  if (uploads.length === 0) return refuse('There are no files in what was chosen.');
  addUploads(uploads.filter((upload) => upload !== exercise));
  if (exercise) await takeExerciseFile(exercise);
}

export async function takeDrop({ items }: DataTransfer): Promise<void> {
  // The items can be asked for only until the event is over.
  const uploads = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? uploadsIn(entry) : file ? [fileUpload(file)] : [];
  });
  await takeFiles((await Promise.all(uploads)).flat());
}
