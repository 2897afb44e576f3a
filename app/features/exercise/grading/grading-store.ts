// Grading is kept here and not in its dialog, so that it carries on while the instructor reads a student's program.
import { create } from 'zustand';
import {
  automaticMarkOf,
  editKeyOf,
  gather,
  gradeAll,
  loadUploads,
  narrowedTo,
  readDeadline,
  readScheme,
  summaryOf,
  withEdits,
  withLateness,
  type CheckRunner,
  type Edit,
  type ExerciseSet,
  type Overview,
  type Row,
  type Scheme,
  type Upload,
} from '../../../../coursework';
import { readEdits, saveEdit, type StoredEdit } from '../../../storage/edited-marks';
import { loadGradingSession, saveGradingSession, type GradingSession } from '../../../storage/grading-session';
import { EDITED_MARK } from '../../../storage/keys';
import { onChangeElsewhere } from '../../../storage/repository';
import { announce } from '../../../stores/announcement-store';
import { Checker } from '../../../worker/checker';

interface Grading extends GradingSession {
  /** What `schemeText` says. */
  readonly scheme?: Scheme;
  readonly overview?: Overview;
  /** With the edits and the deadline applied. */
  readonly rows: readonly Row[];
  readonly edits: Readonly<Record<string, StoredEdit>>;
  readonly view: 'marks' | 'summary' | 'give-back';
  readonly phase: 'idle' | 'reading' | 'grading';
  /** Why the last thing that was chosen could not be used. */
  readonly problem?: string;
  /** The index of the row whose program was opened last. */
  readonly opened?: number;
}

export const useGrading = create<Grading>(() => ({
  only: '',
  uploads: [],
  rows: [],
  edits: {},
  view: 'marks',
  phase: 'idle',
}));

/** Each worker loads the language for itself and may fill its memory, and the page needs a core too. */
const MAX_WORKERS = 4;

/** Drawing a large class's table takes longer than grading a row, so it is redrawn only this often. */
const REDRAW_MS = 500;

/** Stops the grading that is under way. */
let stop = (): void => {};

export const setOf = ({ set }: Scheme, only: string): ExerciseSet => (only ? narrowedTo(set, only) : set);

const keyOf = ({ exercise, submission }: Row): string => JSON.stringify([exercise?.id, submission]);

/** Shows the rows with the instructor's edits, as they are stored, and deadline. */
function showRows(rows = useGrading.getState().rows): void {
  const edits = readEdits();
  const { due = '', scheme, only } = useGrading.getState();
  const exercises = scheme && setOf(scheme, only).exercises;
  useGrading.setState({ edits, rows: withEdits(withLateness(rows, readDeadline(due)), edits, exercises) });
}

onChangeElsewhere((key) => key.startsWith(EDITED_MARK) && showRows());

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
    if (undrawn && !stopped) showRows(undrawn);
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
    const isSettled = ({ marks }: Row): boolean => marks?.every(({ faulty }) => !faulty) ?? false;
    const known = new Map(before.filter(isSettled).map((row) => [keyOf(row), row.marks]));
    const { overview, rows: ungraded } = gather(uploads, setOf(scheme, only));
    const gathered = ungraded.map((row) => (row.status === 'marked' ? { ...row, marks: known.get(keyOf(row)) } : row));
    update({ overview, phase: 'grading', opened: undefined });
    showRows(gathered);
    await gradeAll(gathered, runners, (rows) => (undrawn = rows));
    draw();
    if (!stopped) announce(summaryOf(useGrading.getState().rows));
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
  showRows();
  if (!session || hasBegun()) return;
  const scheme = session.schemeText === undefined ? undefined : readScheme(session.schemeText);
  useGrading.setState({ ...session, scheme: scheme && 'set' in scheme ? scheme : undefined });
  void grade();
}

export function chooseScheme(scheme: Scheme, schemeText: string, draftKey?: string): void {
  // A corrected set is still marked for the same exercise, because otherwise the marks would be out of another total.
  const { only, scheme: before } = useGrading.getState();
  const { exercises } = scheme.set;
  const isAnother = before !== undefined && before.set.exercises[0].id !== exercises[0].id;
  change({
    scheme,
    schemeText,
    draftKey,
    only: exercises.some(({ id }) => id === only) ? only : '',
    rows: [],
    ...(isAnother && { columns: undefined }),
  });
}

export const gradeOnly = (only: string): void => change({ only, columns: undefined });

export const reportProblem = (problem: string): void => useGrading.setState({ problem });

export const selectRow = (opened: number): void => useGrading.setState({ opened });

export function clearScheme(): void {
  cancel();
  useGrading.setState({ scheme: undefined, schemeText: undefined, draftKey: undefined, rows: [] });
}

export const clearSubmissions = (): void =>
  change({ uploads: [], due: undefined, sheet: undefined, columns: undefined, view: 'marks' });

export const chooseView = (view: Grading['view']): void => useGrading.setState({ view });

/** None of these needs the checks to be run again. */
export function changeSettings(settings: Pick<Grading, 'due' | 'sheet' | 'columns'>): void {
  useGrading.setState({ problem: undefined, ...settings });
  saveGradingSession(useGrading.getState());
  showRows();
}

function changeEdit(row: Row, change: Partial<Edit>): void {
  const key = editKeyOf(row);
  const before = useGrading.getState().edits[key] as StoredEdit | undefined;
  const edit = { comment: '', ...before, ...change, about: `${row.student}, ${row.exercise?.title}` };
  saveEdit(key, edit.mark === undefined && edit.comment === '' ? undefined : edit);
  showRows();
}

/** With undefined, the automatic mark counts again. */
export function changeMark(row: Row, mark: number | undefined): void {
  const attempts = useGrading.getState().rows.filter((other) => editKeyOf(other) === editKeyOf(row));
  changeEdit(row, { mark, replaced: mark === undefined ? undefined : automaticMarkOf([...attempts, row]) });
}

export const changeComment = (row: Row, comment: string): void => changeEdit(row, { comment });

export function discardEdits(keys: readonly string[]): void {
  for (const key of keys) saveEdit(key, undefined);
  showRows();
}

/** A folder that is chosen again replaces what it held before. Loose files of one name may be different students'. */
export async function addUploads(chosen: readonly Upload[]): Promise<void> {
  stop();
  useGrading.setState({ phase: 'reading' });
  // The bytes are kept, because a browser will not read a file again once it has changed.
  const added = await loadUploads(chosen);
  const replaced = new Set(added.map(({ path }) => path).filter((path) => path.includes('/')));
  change({ uploads: [...useGrading.getState().uploads.filter(({ path }) => !replaced.has(path)), ...added] });
}
