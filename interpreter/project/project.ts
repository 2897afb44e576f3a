export interface ProjectFile {
  /** With its extension, and with `/` between folders. */
  readonly name: string;
  readonly text: string;
}

export interface Project {
  /** The `id` of a row in the table of languages. */
  readonly language: string;
  readonly files: readonly ProjectFile[];
  /** The name of the file that is run. */
  readonly main: string;
  /** The pragmas that `--pragma` turns on in all of its files. They are never saved. */
  readonly pragmas?: readonly string[];
  /** Notes on the program, as text in a format of their own. They have no effect on a run. */
  readonly walkthrough?: string;
}

/**
 * Returns the text of a project's file, or undefined if it has none of that name. The name is already normalised and
 * stays inside the project. It throws an `UnreadableFile` for a file that is there but cannot be used.
 */
export type FileReader = (name: string) => string | undefined;

/** Its message is one sentence for the user. */
export class UnreadableFile extends Error {}

export const readerOf =
  (project: Project): FileReader =>
  (name) =>
    project.files.find((file) => file.name === name)?.text;

/** Adds lines to the end of the main file, after a blank one. */
export const withEnding = (project: Project, lines: string): Project => ({
  ...project,
  files: project.files.map(({ name, text }) => ({ name, text: name === project.main ? `${text}\n\n${lines}` : text })),
});

/** Lists the names directly inside one of the project's folders, the root being ''. */
export const listerOf =
  (project: Project) =>
  (folder: string): string[] | undefined => {
    const prefix = folder && `${folder}/`;
    const inside = project.files.filter(({ name }) => name.startsWith(prefix));
    return inside.length > 0
      ? [...new Set(inside.map(({ name }) => name.slice(prefix.length).split('/')[0]))]
      : undefined;
  };

/** Resolves a path as written in the file `from`. Returns undefined for one that leaves the project. */
export function resolvePath(path: string, from = ''): string | undefined {
  if (/^([\\/~]|[a-z][a-z0-9+.-]*:)/i.test(path) || path.includes('\0')) return undefined;
  const folders = from.split('/').slice(0, -1);
  for (const part of path.split(/[\\/]/)) {
    if (part === '..') {
      if (folders.pop() === undefined) return undefined;
    } else if (part !== '.' && part !== '') folders.push(part);
  }
  return folders.join('/');
}
