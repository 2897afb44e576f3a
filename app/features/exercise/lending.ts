// An exercise borrows the page's editor. Its program is kept with the exercise, and not under Projects.
import { create } from 'zustand';
import type { Project } from '../../../interpreter';
import { closeGuide } from '../../stores/layout-store';
import { blankProject, fileNamed, sameProject, useProject } from '../../stores/project-store';
import { closeCompare } from '../compare/compare-store';
import { leaveLink, openBorrowed, openDraft, resumeSavedWork } from '../projects/autosave';
import { forgetOpenKey, rememberOpenKey } from './shelf';

/** `checked` is a copy of the student's program with a check's code added. */
export type Lent = 'work' | 'checked' | 'starter' | 'solution';

interface Loan {
  readonly what: Lent;
  /** The record on the shelf that a reload should open. */
  readonly key: string;
  edited(project: Project): void;
}

/** The loan ends when anything else is opened in the editor. */
export const useLoan = create<{ readonly loan?: Loan }>(() => ({}));

let mirroring = false;

useProject.subscribe((now, before) => {
  const { loan } = useLoan.getState();
  if (!loan) return;
  if (now.id !== before.id) {
    useLoan.setState({ loan: undefined });
    forgetOpenKey();
  } else if (now.project !== before.project && !mirroring) loan.edited(now.project);
});

export function lend(project: Project, loan: Loan): void {
  closeCompare();
  openBorrowed(project);
  useLoan.setState({ loan });
  rememberOpenKey(loan.key);
}

/** Shows what another tab has made of the same program, so that neither tab saves over the other's work. */
export function mirror(project: Project): void {
  const shown = useProject.getState();
  if (sameProject(shown.project, project)) return;
  mirroring = true;
  useProject.setState({ project, activeFile: fileNamed(project, shown.activeFile)?.name ?? project.main });
  mirroring = false;
}

/** Closes the pane, and gives the editor back to the student's own projects. */
export function closeExercise(): void {
  closeGuide();
  if (!useLoan.getState().loan) return;
  leaveLink();
  openDraft(blankProject());
  resumeSavedWork();
}
