// Every way into an exercise. The rest of the page reaches these through `withExercises`.
import { forStudents, readExercises, readHandIn, type ExerciseSet } from '../../../interpreter';
import { lastingStorage } from '../../stores/browser-storage';
import { openGuide } from '../../stores/layout-store';
import { notify } from '../../stores/notice-store';
import { useProject } from '../../stores/project-store';
import { leaveLink, openDraft } from '../projects/autosave';
import { AuthorPane } from './author/author-pane';
import { beginDraft, changeDraft, editPart, useAuthor } from './author/author-store';
import { blankExercise, gathered, randomWord, tidied } from './author/draft-edits';
import { reportUnreadable } from './progress';
import { loadCourse, readSets } from './read-sets';
import { DRAFTS, shelved } from './shelf';
import { StudentPane } from './student-pane';
import { beginSet, beginTrial } from './student-store';

function study(set: ExerciseSet): void {
  beginSet(forStudents(set));
  openGuide(<StudentPane />);
}

const showAuthor = (): void => openGuide(<AuthorPane onTry={tryDraft} />);

function tryDraft(): void {
  const { key, set, at } = useAuthor.getState();
  beginTrial(key, forStudents(tidied(set)), at);
  function leave(): void {
    editPart('starter');
    showAuthor();
  }
  openGuide(<StudentPane onLeaveTrial={leave} />);
}

function write(set: ExerciseSet, key = DRAFTS + randomWord(), at = 0): void {
  leaveLink();
  beginDraft(key, set, at);
  showAuthor();
}

/** A draft that is never touched is never saved. */
export const writeNew = (): void =>
  write({ title: '', exercises: [blankExercise(useProject.getState().project.language)] });

export async function openCourse(): Promise<void> {
  const course = await loadCourse();
  if (!course) return;
  leaveLink();
  study(course);
}

/** A file with a solution or a check for grading in it is an author's. Any other is for doing. */
export async function openFiles(files: readonly File[]): Promise<void> {
  const sets = await readSets(files);
  if (sets.length === 0) return;
  const set = sets.reduce((whole, { exercises }) => gathered(whole, exercises));
  const isAuthors = set.exercises.some(
    ({ solution, checks }) => solution.length > 0 || checks.some((check) => check.gradingOnly),
  );
  leaveLink();
  if (!isAuthors) return study(set);
  write(set);
  changeDraft({});
}

/** Each of these answers whether it opened anything. */
export function openShelved(key: string): boolean {
  const record = shelved(key);
  const set = readExercises(record?.text ?? '');
  if (!record || 'problem' in set) {
    const text = lastingStorage.read(key);
    if (text !== undefined) reportUnreadable('This saved exercise', text);
    return false;
  }
  leaveLink();
  if (key.startsWith(DRAFTS)) write(set, key, record.at);
  else study(set);
  return true;
}

function refuseLink(problem: string): false {
  notify({ topic: 'link', text: `This link cannot be opened. ${problem}` });
  return false;
}

export function openExerciseLink(text: string): boolean {
  const set = readExercises(text);
  if ('problem' in set) return refuseLink(set.problem);
  study(set);
  return true;
}

export function openHandInLink(text: string): boolean {
  const handIn = readHandIn(text);
  if ('problem' in handIn) return refuseLink(handIn.problem);
  openDraft(handIn.project);
  const [name, exercise] = [handIn.name, handIn.exercise].map((each) => each.slice(0, 80).replaceAll('`', '’'));
  notify({ topic: 'link', isNews: true, text: `This is the hand-in of ${name} for the exercise \`${exercise}\`.` });
  return true;
}
