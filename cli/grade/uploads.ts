// The files that the arguments of `grade` stand for.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { isClutter, textUpload, type Upload } from '../../coursework';
import type { GradeCommand } from '../arguments';
import { errorCode, CommandError } from '../exit';
import { inputLines } from '../streams';

export const isLink = (argument: string): boolean =>
  /^https?:\/\/|(^|#)(handin|exercise|v)\d+=|#code=/.test(argument) && !existsSync(argument);

const pathOf = (file: string): string => file.split(path.sep).join('/');

const refused = (file: string, why: string): Upload => ({
  path: pathOf(file),
  size: 0,
  read: () => Promise.reject(new Error(why)),
});

const whyUnreadable = (error: unknown): string => `It could not be read (${errorCode(error)}).`;

function fileUpload(file: string, size: number): Upload {
  async function read(): Promise<Uint8Array> {
    try {
      return readFileSync(file);
    } catch (error) {
      throw new Error(whyUnreadable(error), { cause: error });
    }
  }
  return { path: pathOf(file), size, read };
}

/** A symbolic link among a student's files could lead to the model solution, so only one that was named is followed. */
function uploadsAt(file: string): Upload[] {
  try {
    const status = statSync(file);
    if (status.isFile()) return [fileUpload(file, status.size)];
    if (!status.isDirectory()) return [refused(file, 'It is a device or a pipe. To read standard input, write `-`.')];
    const entries = readdirSync(file, { withFileTypes: true }).filter(({ name }) => !isClutter(name));
    if (entries.length === 0) return [textUpload(pathOf(file), '')];
    return entries.flatMap((entry) => {
      const inner = path.join(file, entry.name);
      return entry.isSymbolicLink()
        ? [refused(inner, 'It is a symbolic link, which is not followed.')]
        : uploadsAt(inner);
    });
  } catch (error) {
    return [refused(file, whyUnreadable(error))];
  }
}

function chosenUploads(file: string): Upload[] {
  const chosenDepth = path.dirname(file).split(path.sep).filter(Boolean).length;
  return uploadsAt(file).map((upload) => ({ ...upload, chosenDepth }));
}

export function uploadsOf({ exercise, submissions, gradebook, filled, feedback, edits }: GradeCommand): Upload[] {
  const links = submissions.filter(isLink);
  const files = submissions.filter((argument) => argument !== '-' && !isLink(argument));
  const missing = files.find((file) => !existsSync(file));
  if (missing !== undefined) throw new CommandError('There is no file or folder of this name.', missing);
  const uploads = [
    ...files.flatMap((file) => chosenUploads(path.resolve(file))),
    ...(links.length > 0 ? [textUpload('links', links.join('\n'))] : []),
    ...(submissions.includes('-') ? [textUpload('stdin', [...inputLines(() => {})].join('\n'))] : []),
  ];
  // A file may be named twice, and the instructor's own files may be in the class's folder.
  const byPath = new Map(uploads.map((upload) => [upload.path, upload]));
  for (const own of [exercise, gradebook, filled, feedback, edits]) if (own) byPath.delete(pathOf(path.resolve(own)));
  return [...byPath.values()];
}
