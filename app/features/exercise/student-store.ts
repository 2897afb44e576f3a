import { create } from 'zustand';
import {
  titleOfSet,
  questionKey,
  writeExercises,
  type CheckResult,
  type Exercise,
  type ExerciseSet,
  type Question,
  type Submission,
} from '../../../coursework';
import type { Project } from '../../../interpreter';
import { readSet, saveSet } from '../../storage/exercises';
import type { Version } from '../../storage/history';
import { SET } from '../../storage/keys';
import type { Progress } from '../../storage/progress-record';
import { onChangeElsewhere } from '../../storage/repository';
import { keepVersion, keepVersionIfDue } from '../../storage/versions';
import { sameProject } from '../../stores/project-store';
import { checker } from '../../worker/checker';
import { beginSession, showEditFromOtherTab, useEditorSession } from './editor-session';
import { freshProgress, loadFilesOf, loadProgress, progressKey, savedProgress, saveProgress } from './progress';

export interface Checking {
  /** The work as it was when Check was pressed. */
  readonly work: Submission;
  /** In the order of the checks. It grows as they finish. */
  readonly results: readonly CheckResult[];
}

export interface Student {
  readonly key: string;
  readonly set: ExerciseSet;
  readonly at: number;
  readonly progress: Progress;
  readonly checking?: Checking;
  /** Whether an author is previewing their draft. Then `key` is the draft's, and nothing is saved. */
  readonly isTrial: boolean;
}

/** Empty until a set is opened, which is before anything reads it. */
export const useStudent = create<Student>(() => ({}) as Student);

const { getState, setState } = useStudent;

export const currentExercise = ({ set, at }: Pick<Student, 'set' | 'at'> = getState()): Exercise => set.exercises[at];

function updateProgress(change: Partial<Progress>): void {
  const progress = { ...getState().progress, ...change, ...(change.work && { savedAt: Date.now() }) };
  setState({ progress });
  if (!getState().isTrial) saveProgress(currentExercise(), progress);
}

export function saveProgram(project: Project): void {
  const { work, savedAt = Date.now() } = getState().progress;
  if (!getState().isTrial) keepVersionIfDue(progressKey(currentExercise()), { savedAt, ...work }, project);
  updateProgress({ work: { ...work, project } });
}

export function showWork(): void {
  const { key, progress } = getState();
  beginSession(progress.work.project, { what: 'work', key, edited: saveProgram });
}

export function goToExercise(at: number): void {
  const { key, set, isTrial } = getState();
  const exercise = set.exercises[at];
  setState({ at, progress: isTrial ? freshProgress(exercise) : loadProgress(exercise), checking: undefined });
  if (!isTrial) saveSet(key, { title: titleOfSet(set), at, text: writeExercises(set) });
  showWork();
}

/** A set is known by its exercises, so a corrected link takes the place of the one before. */
export function beginSet(set: ExerciseSet): void {
  const key = SET + set.exercises.map(({ id }) => id).join(' ');
  setState({ key, set, at: 0, isTrial: false });
  goToExercise(Math.min(readSet(key)?.at ?? 0, set.exercises.length - 1));
}

export function beginTrial(key: string, set: ExerciseSet, at: number): void {
  setState({ key, set, at, isTrial: true });
  goToExercise(at);
}

export function answerQuestion(question: Question, answer: string): void {
  const { work } = getState().progress;
  updateProgress({ work: { ...work, answers: { ...work.answers, [questionKey(question)]: answer } } });
}

export const showHint = (): void => updateProgress({ hintsShown: getState().progress.hintsShown + 1 });

export const isUntouched = (exercise: Exercise, { project, answers }: Submission): boolean =>
  sameProject(project, freshProgress(exercise).work.project) && Object.keys(answers).length === 0;

/** The replaced work is kept, so that this can be undone, and the undoing can be undone too. */
function replaceWork(work: Submission): void {
  const { work: replaced } = getState().progress;
  if (!getState().isTrial) keepVersion(progressKey(currentExercise()));
  updateProgress({ work, passed: false, discarded: isUntouched(currentExercise(), replaced) ? undefined : replaced });
  setState({ checking: undefined });
  showWork();
}

export const startAgain = (): void => replaceWork(freshProgress(currentExercise()).work);

export function undoStartingAgain(): void {
  const { discarded } = getState().progress;
  if (discarded) replaceWork(discarded);
}

/** Answers to questions that were given since that version stay. */
export function goBackTo({ project, answers }: Version): void {
  updateProgress({ work: { project, answers: { ...getState().progress.work.answers, ...answers } }, passed: false });
  setState({ checking: undefined });
  showWork();
}

export async function checkWork(): Promise<void> {
  const { work } = getState().progress;
  let checking: Checking = { work, results: [] };
  setState({ checking });
  for (const check of currentExercise().checks) {
    const result = await checker.check(check, work);
    // The student may have moved on, or pressed Check again.
    if (getState().checking !== checking) return;
    checking = { work, results: [...checking.results, result] };
    setState({ checking });
  }
  updateProgress({ passed: checking.results.every(({ passed }) => passed) });
}

async function followOtherTab(key: string): Promise<void> {
  const changed = getState().set?.exercises.find((exercise) => progressKey(exercise) === key);
  if (!changed) return;
  await loadFilesOf([changed]);
  const progress = !getState().isTrial && changed === currentExercise() && savedProgress(changed);
  if (!progress) return;
  setState({ progress });
  const what = useEditorSession.getState().session?.what;
  if (what === 'work') showEditFromOtherTab(progress.work.project);
  if (what === 'checked') showWork();
}

onChangeElsewhere((key) => void followOtherTab(key));
