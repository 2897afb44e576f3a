// While an editor session lasts, the program in the editor is saved with its exercise, and not under Projects.
import { create } from 'zustand';
import type { Project } from '../../../interpreter';
import { leaveLink, rememberOpen } from '../../storage/tab-state';
import { openDraft, openWithoutAutosave, resumeSavedWork } from '../../stores/autosave';
import { closeCompare } from '../../stores/compare-store';
import { openFirstExample } from '../../stores/first-example';
import { closeSidePane } from '../../stores/layout-store';
import { blankProject, editProject, fileNamed, sameProject, useProject } from '../../stores/project-store';

/** `checked` is a copy of the student's program with a check's code added. */
export type SessionProgram = 'work' | 'checked' | 'starter' | 'solution';

interface EditorSession {
  readonly what: SessionProgram;
  /** The set or the draft that a reload should open. */
  readonly key: string;
  edited(project: Project): void;
}

/** The session ends when anything else is opened in the editor. */
export const useEditorSession = create<{ readonly session?: EditorSession }>(() => ({}));

let isEditFromOtherTab = false;

useProject.subscribe((now, before) => {
  const { session } = useEditorSession.getState();
  if (!session) return;
  if (now.id !== before.id) {
    useEditorSession.setState({ session: undefined });
    rememberOpen('exercise-open', undefined);
  } else if (now.project !== before.project && !isEditFromOtherTab) session.edited(now.project);
});

export function beginSession(project: Project, session: EditorSession): void {
  closeCompare();
  openWithoutAutosave(project);
  useEditorSession.setState({ session });
  rememberOpen('exercise-open', session.key);
}

/** Shows what another tab has made of the same program, so that neither tab saves over the other's work. */
export function showEditFromOtherTab(project: Project): void {
  const shown = useProject.getState();
  if (sameProject(shown.project, project)) return;
  isEditFromOtherTab = true;
  editProject(project, fileNamed(project, shown.activeFile)?.name ?? project.main);
  isEditFromOtherTab = false;
}

/** Closes the pane, and gives the editor back to the student's own projects. If they have none, it shows an example. */
export function closeExercise(): void {
  closeSidePane();
  if (!useEditorSession.getState().session) return;
  leaveLink();
  const { language } = useProject.getState().project;
  openDraft(blankProject());
  void resumeSavedWork().then((hasWork) => hasWork || openFirstExample(language, openDraft));
}
