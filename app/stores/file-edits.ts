// Changes to the set of files in a project, as plain functions.
import { languageNamed, languageOfFile, type Project, type ProjectFile } from '../../interpreter';
import { fileNamed } from './project-store';

const MAX_NAME_LENGTH = 100;

/** Imports add the extension in lower case, so a source file is kept under that spelling. */
export const tidyName = (name: string): string =>
  languageOfFile(name) ? name.replace(/\.\w+$/, (extension) => extension.toLowerCase()) : name;

/** A typed name with no extension gets that of the project's language. */
export function completeName(project: Project, typed: string): string {
  const name = tidyName(typed.trim());
  return name === '' || /\.[^/]*$/.test(name) ? name : name + (languageNamed(project.language)?.extensions[0] ?? '');
}

export function problemWithName(project: Project, name: string, renamed?: string): string | undefined {
  if (name === '') return 'Give the file a name.';
  if (name.length > MAX_NAME_LENGTH) return `A name can have at most ${MAX_NAME_LENGTH} characters.`;
  if (/[\\:*?"<>|`\p{C}]/u.test(name)) return 'A name cannot contain backticks or any of `\\ : * ? " < > |`.';
  if (name.split('/').some((part) => part === '' || part.startsWith('.'))) {
    return 'Each part of a name must start with something other than `.` or `/`.';
  }
  // Most disks ignore case, so names that differ only in it would clash when downloaded.
  const taken = project.files.find((file) => file.name !== renamed && file.name.toLowerCase() === name.toLowerCase());
  return taken && `There is already a file called \`${taken.name}\`.`;
}

/** Adds the file, or replaces the one of that name. */
export const withFile = (project: Project, file: ProjectFile): Project => ({
  ...project,
  files: fileNamed(project, file.name)
    ? project.files.map((old) => (old.name === file.name ? file : old))
    : [...project.files, file],
});

export const withFileRenamed = (project: Project, from: string, to: string): Project => ({
  ...project,
  files: project.files.map((file) => (file.name === from ? { ...file, name: to } : file)),
  main: project.main === from ? to : project.main,
});

export function withoutFile(project: Project, name: string): Project {
  const files = project.files.filter((file) => file.name !== name);
  const nextMain = files.find((file) => languageOfFile(file.name)) ?? files[0];
  return { ...project, files, main: project.main === name ? nextMain.name : project.main };
}

/** The name itself if it is free, or else one with a number before the extension. */
export function freeName(project: Project, name: string): string {
  let candidate = name;
  for (let number = 2; fileNamed(project, candidate); number++) candidate = name.replace(/(\.\w+)?$/, `-${number}$1`);
  return candidate;
}

/** Whether a file is a program in its own right, rather than data or a module that another file names. */
export function standsAlone(project: Project, name: string): boolean {
  const spellings = [name, name.replace(/\.\w+$/, '')];
  const namesIt = (other: ProjectFile): boolean =>
    other.name !== name && spellings.some((spelling) => other.text.includes(`"${spelling}"`));
  return languageOfFile(name)?.id === project.language && !project.files.some(namesIt);
}

/** Someone who opens a program means to run it. */
export const mainAfterOpening = (project: Project, opened: readonly ProjectFile[]): string =>
  opened.find(({ name }) => standsAlone(project, name))?.name ?? project.main;
