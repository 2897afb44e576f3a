import { create } from 'zustand';
import { languages, type Project, type ProjectFile } from '../../interpreter';

interface ProjectState {
  /** Names the record that this project is saved in. */
  readonly id: string;
  /** Immutable: every edit makes a new one. Its line endings are all LF, as the editor's are. */
  readonly project: Project;
  /** The name of the file in the editor. */
  readonly activeFile: string;
}

export function blankProject(language = languages[0]): Project {
  const main = `main${language.extensions[0]}`;
  return { language: language.id, files: [{ name: main, text: '' }], main };
}

export const useProject = create<ProjectState>(() => {
  const project = blankProject();
  return { id: '', project, activeFile: project.main };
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
