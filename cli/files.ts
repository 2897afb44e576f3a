import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import {
  decodeFile,
  languageOfFile,
  languages,
  MAX_ELEMENTS,
  UnreadableFile,
  type FileReader,
  type LanguageEntry,
  type Project,
} from '../interpreter';
import { errorCode, CommandError } from './exit';

export interface ProgramOnDisk {
  /** It holds the main file alone. The others are read when they are wanted. */
  readonly project: Project;
  readonly readFile: FileReader;
  readonly listFolder: (name: string) => readonly string[] | undefined;
  /** The main file's folder, as the user wrote it. */
  readonly folder: string;
  /** The path of a file that has been read, spelt as it is on the disk. */
  readonly pathOf: (name: string) => string;
}

// Enough for the longest string in UTF-16. Anything larger is refused before it is read into memory.
const MAX_FILE_BYTES = 2 * MAX_ELEMENTS;

const isMissing = (error: unknown): boolean => ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG'].includes(errorCode(error) ?? '');

export function openProgram(file: string): ProgramOnDisk {
  const main = path.basename(file);
  const folder = path.dirname(file);
  const text = readMainFile(file);
  const language = languageOfFile(main);
  if (!language) {
    const endings = languages.map(({ name, extensions }) => `\`${extensions[0]}\` for ${name}`).join(', ');
    throw new CommandError(`The end of a program's name must say which language it is in: ${endings}.`);
  }

  return {
    project: { language: language.id, files: [{ name: main, text }], main },
    readFile: memoised((name) =>
      name === main ? text : isMainInOtherCase(name, file) ? undefined : readInside(folder, name),
    ),
    listFolder: memoised((name) => listInside(folder, name)),
    folder,
    pathOf: (name) => name.split('/').reduce((parent, part) => path.join(parent, entryFor(parent, part)), folder),
  };
}

/** A program with no text, which can import the files of the current folder. */
export function emptyProgram({ id, extensions }: LanguageEntry): ProgramOnDisk {
  const main = `prompt${extensions[0]}`;
  return {
    project: { language: id, files: [{ name: main, text: '' }], main },
    readFile: memoised((name) => readInside('.', name)),
    listFolder: memoised((name) => listInside('.', name)),
    folder: '.',
    pathOf: (name) => name,
  };
}

/** A disk that ignores case would offer `Logo.grace` as `logo.grace`, in place of the library's module. */
function isMainInOtherCase(name: string, mainFile: string): boolean {
  const isNamesake = name.toLowerCase() === path.basename(mainFile).toLowerCase();
  return isNamesake && !listInside(path.dirname(mainFile), '')?.includes(name);
}

/** A replay must see the disk as the run first saw it. */
function memoised<T>(look: (name: string) => T): (name: string) => T {
  const seen = new Map<string, T>();
  return (name) => {
    if (!seen.has(name)) seen.set(name, look(name));
    return seen.get(name) as T;
  };
}

/** The user named this file, so it may be anywhere. */
export function readMainFile(file: string): string {
  try {
    return readText(file, 'This file');
  } catch (error) {
    throw new CommandError(
      isMissing(error) ? 'There is no file of this name.' : unreadable(error, 'This file').message,
      file,
    );
  }
}

function readInside(folder: string, name: string): string | undefined {
  try {
    return readText(locateInside(folder, name), `\`${name}\``);
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw unreadable(error, `\`${name}\``);
  }
}

function listInside(folder: string, name: string): string[] | undefined {
  try {
    return readdirSync(locateInside(folder, name)).sort();
  } catch (error) {
    if (error instanceof UnreadableFile || errorCode(error)) return undefined;
    throw error;
  }
}

/** Returns a real path, with no symbolic link left in it. */
function locateInside(folder: string, name: string): string {
  const root = realpathSync(folder);
  let file = root;
  // Checking each part keeps a program from learning, through a linked folder, even which files exist outside.
  for (const part of name.split('/')) {
    file = realpathSync(path.join(file, entryFor(file, part)));
    if (!path.join(file, path.sep).startsWith(path.join(root, path.sep)))
      throw new UnreadableFile(`\`${name}\` leads out of the program's folder, and a program cannot leave it.`);
  }
  return file;
}

/** Finds `shapes.GRACE` when `shapes.grace` is wanted. */
function entryFor(folder: string, wanted: string): string {
  if (existsSync(path.join(folder, wanted)) || !existsSync(folder)) return wanted;
  const { name } = path.parse(wanted);
  const matches = (entry: string): boolean => entry.startsWith(name) && entry.toLowerCase() === wanted.toLowerCase();
  return readdirSync(folder).find(matches) ?? wanted;
}

function readText(file: string, subject: string): string {
  const status = statSync(file);
  if (status.isDirectory()) throw new UnreadableFile(`${subject} is a folder, so it cannot be opened.`);
  if (!status.isFile()) throw new UnreadableFile(`${subject} is a device or a pipe, so it cannot be opened.`);
  if (status.size > MAX_FILE_BYTES)
    throw new UnreadableFile(`${subject} is larger than ${MAX_FILE_BYTES / 1e6} MB, so it cannot be opened.`);
  const decoded = decodeFile(file, readFileSync(file));
  if ('problem' in decoded) throw new UnreadableFile(decoded.problem.replace('This file', () => subject));
  return decoded.text;
}

function unreadable(error: unknown, subject: string): Error {
  if (error instanceof UnreadableFile) return error;
  const code = errorCode(error);
  // Anything else, such as an overflow of the JavaScript stack, is not the file's fault.
  if (code === undefined) throw error;
  if (code === 'EACCES' || code === 'EPERM') return new UnreadableFile(`${subject} is not one that you may read.`);
  return new UnreadableFile(`${subject} could not be read (${code}).`);
}
