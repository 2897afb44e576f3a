import { create } from 'zustand';
import { languageOfFile, languages, type Project, type ProjectFile } from '../../interpreter';

/** The passage that cannot be edited in each file. `true` locks the whole file. */
export type Locks = ReadonlyMap<string, string | true>;

interface ProjectState {
  /** Changes when another project is opened, and not when this one is edited. */
  readonly id: number;
  /** Immutable: every edit makes a new one. Its line endings are all LF, as the editor's are. */
  readonly project: Project;
  /** The name of the file in the editor. */
  readonly activeFile: string;
  readonly locks?: Locks;
}

export function blankProject(language = languages[0]): Project {
  const main = `main${language.extensions[0]}`;
  return { language: language.id, files: [{ name: main, text: '' }], main };
}

export const useProject = create<ProjectState>(() => {
  const project = blankProject();
  return { id: 0, project, activeFile: project.main };
});

export const fileNamed = (project: Project, name: string): ProjectFile | undefined =>
  project.files.find((file) => file.name === name);

export const sameProject = (a: Project, b: Project): boolean =>
  a === b ||
  (a.language === b.language &&
    a.main === b.main &&
    a.files.length === b.files.length &&
    a.files.every(({ name, text }) => fileNamed(b, name)?.text === text));

export function showFile(name: string): void {
  if (fileNamed(useProject.getState().project, name)) useProject.setState({ activeFile: name });
}

export function setText(name: string, text: string): void {
  useProject.setState(({ project }) => ({
    project: { ...project, files: project.files.map((file) => (file.name === name ? { name, text } : file)) },
  }));
}

/** The other files of a project are data for its programs to read. */
export const isSource = (project: Project, name: string): boolean =>
  name === project.main || languageOfFile(name) !== undefined;

/** The editor counts every line ending as one unit, so spans agree with it only if the text does too. */
export const withPlainLineEndings = (text: string): string => text.replace(/\r\n?/g, '\n');

export function openProject(project: Project, activeFile = project.main): void {
  const files = project.files.map(({ name, text }) => ({ name, text: withPlainLineEndings(text) }));
  useProject.setState(({ id }) => ({ id: id + 1, project: { ...project, files }, activeFile, locks: undefined }));
}

/** Changes the open project, where `openProject` would put another in its place. */
export const editProject = (project: Project, activeFile: string): void => useProject.setState({ project, activeFile });

/** The locks hold until another project is opened. */
export const lockText = (locks: Locks): void => useProject.setState({ locks });
