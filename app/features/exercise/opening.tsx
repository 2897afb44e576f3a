// Every way into an exercise. The rest of the page reaches these through `withExercises`.
import {
  forStudents,
  HAND_IN_EXTENSION,
  readExercises,
  readHandIns,
  type ExerciseSet,
  type HandIn,
  type Practice,
} from '../../../coursework';
import { pragmasOf } from '../../../interpreter';
import { readSet } from '../../storage/exercises';
import { DRAFT } from '../../storage/keys';
import { openRepository, read } from '../../storage/repository';
import { leaveLink } from '../../storage/tab-state';
import { openDraft } from '../../stores/autosave';
import { closeCompare } from '../../stores/compare-store';
import { openSidePane } from '../../stores/layout-store';
import { reportMissingFile } from '../../stores/load-failure-store';
import { notify } from '../../stores/notice-store';
import { fileNamed, isSource, useProject } from '../../stores/project-store';
import { AuthorPane } from './author/author-pane';
import { beginDraft, changeDraft, editPart, useAuthor } from './author/author-store';
import { blankExercise, tidied, withExercisesAdded } from './author/draft-edits';
import { randomWord } from './author/new-ids';
import { closeExercise } from './editor-session';
import { HandedInPane } from './handed-in-pane';
import { PracticePane } from './practice-pane';
import { loadFilesOf, reportUnreadable } from './progress';
import { loadCourse, readEach, readSets } from './read-sets';
import { StudentPane } from './student-pane';
import { beginSet, beginTrial } from './student-store';

async function openAsStudent(set: ExerciseSet): Promise<void> {
  await loadFilesOf(set.exercises);
  beginSet(forStudents(set));
  openSidePane(<StudentPane />);
}

const showAuthor = (): void => openSidePane(<AuthorPane onTry={tryDraft} />);

function tryDraft(): void {
  const { key, set, at } = useAuthor.getState();
  beginTrial(key, forStudents(tidied(set)), at);
  function leave(): void {
    editPart('starter');
    showAuthor();
  }
  openSidePane(<StudentPane onLeaveTrial={leave} />);
}

function openAsAuthor(set: ExerciseSet, key = DRAFT + randomWord(), at = 0): void {
  leaveLink();
  beginDraft(key, set, at);
  showAuthor();
}

/** A draft that is never touched is never saved. */
export const writeNew = (): void =>
  openAsAuthor({ title: '', exercises: [blankExercise(useProject.getState().project.language)] });

export async function openCourse(): Promise<void> {
  const course = await loadCourse();
  if (!course) return;
  leaveLink();
  await openAsStudent(course);
}

/** A file with a solution or a check for grading in it opens for editing. Any other opens for a student to do. */
async function openExerciseFiles(files: readonly File[]): Promise<void> {
  const sets = await readSets(files);
  if (sets.length === 0) return;
  const set = sets.reduce((whole, { exercises }) => withExercisesAdded(whole, exercises));
  const isAuthors = set.exercises.some(
    ({ solution, checks }) => solution.length > 0 || checks.some((check) => check.gradingOnly),
  );
  leaveLink();
  if (!isAuthors) return openAsStudent(set);
  openAsAuthor(set);
  changeDraft({});
}

/** Each of these returns whether it opened anything. */
export async function openSaved(key: string): Promise<boolean> {
  const record = readSet(key);
  const set = readExercises(record?.text ?? '');
  if (!record || 'problem' in set) {
    if (read(key) !== undefined) reportUnreadable('This saved exercise', key);
    return false;
  }
  leaveLink();
  if (key.startsWith(DRAFT)) openAsAuthor(set, key, record.at);
  else await openAsStudent(set);
  return true;
}

export function openPractice(practice: Practice): void {
  closeExercise();
  openSidePane(<PracticePane key={randomWord()} practice={practice} />);
}

/** New questions, in the language and under the rules of the file in the editor. */
export function practise(): void {
  const { project, activeFile } = useProject.getState();
  const file = fileNamed(project, isSource(project, activeFile) ? activeFile : project.main);
  const [seed] = crypto.getRandomValues(new Uint16Array(1));
  openPractice({ language: project.language, pragmas: pragmasOf(file?.text ?? ''), seed });
}

function refuseLink(problem: string): false {
  notify({ topic: 'link', text: `This link cannot be opened. ${problem}` });
  return false;
}

export async function openExerciseLink(text: string): Promise<boolean> {
  const set = readExercises(text);
  if ('problem' in set) return refuseLink(set.problem);
  await openAsStudent(set);
  return true;
}

function showHandIns(handIns: readonly HandIn[]): void {
  closeCompare();
  openDraft(handIns[0].project);
  openSidePane(<HandedInPane key={randomWord()} handIns={handIns} />);
}

export function openHandInLink(text: string): boolean {
  const handIns = readHandIns(text);
  if ('problem' in handIns) return refuseLink(handIns.problem);
  showHandIns(handIns);
  return true;
}

async function openHandInFile(file: File): Promise<void> {
  const [handIns] = await readEach([file], readHandIns);
  if (!handIns) return;
  leaveLink();
  showHandIns(handIns);
}

/** A single hand-in opens for reading. Several, or one with its exercise, open for grading. */
export async function openFiles(files: readonly File[]): Promise<void> {
  await openRepository();
  if (!files.some(({ name }) => name.toLowerCase().endsWith(HAND_IN_EXTENSION))) return openExerciseFiles(files);
  if (files.length === 1) return openHandInFile(files[0]);
  import('./grading/grading-dialog').then(({ gradeFiles }) => gradeFiles(files), reportMissingFile);
}
