// Grading is kept here and not in its dialog, so that it carries on while the instructor reads a student's program.
import { create } from 'zustand';
import {
  gather,
  gradeAll,
  loadUploads,
  narrowedTo,
  readScheme,
  summaryOf,
  type CheckRunner,
  type ExerciseSet,
  type Overview,
  type Row,
  type Scheme,
  type Upload,
} from '../../../../coursework';
import { loadGradingSession, saveGradingSession, type GradingSession } from '../../../storage/grading-session';
import { announce } from '../../../stores/announcement-store';
import { Checker } from '../checker';

interface Grading extends GradingSession {
  /** What `schemeText` says. */
  readonly scheme?: Scheme;
  readonly overview?: Overview;
  readonly rows: readonly Row[];
  readonly phase: 'idle' | 'reading' | 'grading';
  /** Why the last thing that was chosen could not be used. */
  readonly problem?: string;
  /** The index of the row whose program was opened last. */
  readonly opened?: number;
}

export const useGrading = create<Grading>(() => ({ only: '', uploads: [], rows: [], phase: 'idle' }));

/** Each worker loads the language for itself and may fill its memory, and the page needs a core too. */
const MAX_WORKERS = 4;

/** Drawing a large class's table takes longer than grading a row, so it is redrawn only this often. */
const REDRAW_MS = 500;

/** Stops the grading that is under way. */
let stop = (): void => {};

export const setOf = ({ set }: Scheme, only: string): ExerciseSet => (only ? narrowedTo(set, only) : set);

const keyOf = ({ exercise, submission }: Row): string => JSON.stringify([exercise?.id, submission]);

/** Grades the rows that have no marks yet. */
export async function grade(): Promise<void> {
  stop();
  const { scheme, only, uploads, rows: before } = useGrading.getState();
  if (!scheme || uploads.length === 0) return useGrading.setState({ overview: undefined, rows: [], phase: 'idle' });
  const count = Math.min(MAX_WORKERS, navigator.hardwareConcurrency || 1);
  const checkers = Array.from({ length: count }, () => new Checker());
  let stopped = false;
  let undrawn: readonly Row[] | undefined;
  function draw(): void {
    if (undrawn) update({ rows: undrawn });
    undrawn = undefined;
  }
  const redrawing = setInterval(draw, REDRAW_MS);
  stop = () => {
    draw();
    clearInterval(redrawing);
    stopped = true;
    for (const checker of checkers) checker.stop();
  };
  const update = (change: Partial<Grading>): void => void (stopped || useGrading.setState(change));
  const runners = checkers.map(
    (checker): CheckRunner =>
      (check, submission) =>
        stopped ? Promise.reject(new Error('The marking was cancelled.')) : checker.check(check, submission),
  );

  try {
    const known = new Map(before.filter(({ marks }) => marks).map((row) => [keyOf(row), row.marks]));
    const { overview, rows: ungraded } = gather(uploads, setOf(scheme, only));
    const gathered = ungraded.map((row) => (row.status === 'marked' ? { ...row, marks: known.get(keyOf(row)) } : row));
    update({ overview, rows: gathered, phase: 'grading', opened: undefined });
    const rows = await gradeAll(gathered, runners, (rows) => (undrawn = rows));
    if (!stopped) announce(summaryOf(rows));
  } catch (error) {
    update({ problem: `The marking could not go on. ${String(error)}` });
  }
  if (!stopped) cancel();
}

/** The marks so far are kept. */
export function cancel(): void {
  stop();
  useGrading.setState({ phase: 'idle' });
}

function change(changes: Partial<Grading>): void {
  stop();
  useGrading.setState({ problem: undefined, ...changes });
  saveGradingSession(useGrading.getState());
  void grade();
}

/** Carries on with the session of an earlier visit, unless this visit has begun one of its own. */
export async function restoreSession(): Promise<void> {
  const hasBegun = (): boolean => {
    const { scheme, uploads, phase } = useGrading.getState();
    return scheme !== undefined || uploads.length > 0 || phase !== 'idle';
  };
  const session = hasBegun() ? undefined : await loadGradingSession();
  if (!session || hasBegun()) return;
  const scheme = session.schemeText === undefined ? undefined : readScheme(session.schemeText);
  useGrading.setState({ ...session, scheme: scheme && 'set' in scheme ? scheme : undefined });
  void grade();
}

export const chooseScheme = (scheme: Scheme, schemeText: string, draftKey?: string): void =>
  change({ scheme, schemeText, draftKey, only: '', rows: [] });

export const gradeOnly = (only: string): void => change({ only });

export const reportProblem = (problem: string): void => useGrading.setState({ problem });

export const selectRow = (opened: number): void => useGrading.setState({ opened });

export function clearScheme(): void {
  cancel();
  useGrading.setState({ scheme: undefined, schemeText: undefined, draftKey: undefined, rows: [] });
}

export const clearSubmissions = (): void => change({ uploads: [] });

/** A folder that is chosen again replaces what it held before. Loose files of one name may be different students'. */
export async function addUploads(chosen: readonly Upload[]): Promise<void> {
  stop();
  useGrading.setState({ phase: 'reading' });
  // The bytes are kept, because a browser will not read a file again once it has changed.
  const added = await loadUploads(chosen);
  const replaced = new Set(added.map(({ path }) => path).filter((path) => path.includes('/')));
  change({ uploads: [...useGrading.getState().uploads.filter(({ path }) => !replaced.has(path)), ...added] });
}
