import { create } from 'zustand';
import {
  titleOfSet,
  readExercises,
  solutionOf,
  starterOf,
  writeExercises,
  type Exercise,
  type ExerciseSet,
} from '../../../../coursework';
import type { Project } from '../../../../interpreter';
import { readSet, saveSet } from '../../../storage/exercises';
import { asVersion, cutsMuch, draftAsProject, type Version } from '../../../storage/history';
import { onChangeElsewhere, read, remove } from '../../../storage/repository';
import { keepVersion, keepVersionIfDue } from '../../../storage/versions';
import { dismiss, notify } from '../../../stores/notice-store';
import { beginSession, closeExercise, showEditFromOtherTab, useEditorSession } from '../editor-session';
import { currentExercise } from '../student-store';
import { withExercisesAdded, withSolution, withStarter } from './draft-edits';
import { freezeIds } from './new-ids';

export type Part = 'starter' | 'solution';

interface Author {
  readonly key: string;
  readonly set: ExerciseSet;
  readonly at: number;
}

/** Empty until a draft is opened, which is before anything reads it. */
export const useAuthor = create<Author>(() => ({}) as Author);

const { getState, setState } = useAuthor;

const exercise = (): Exercise => currentExercise(getState());

// An offer to undo ends with its draft. Between two parts of one draft there is no editor session for an instant.
useEditorSession.subscribe(() =>
  queueMicrotask(() => useEditorSession.getState().session?.key !== getState().key && dismiss('exercise-removed')),
);

/** Saves before the keystroke's event is over, so that no reload can come between the two. */
export function changeDraft(change: Partial<Pick<Author, 'set' | 'at'>>): void {
  setState(change);
  const { key, set, at } = getState();
  const text = writeExercises(set);
  const before = asVersion(key, read(key));
  if (before && readSet(key)?.text !== text) keepVersionIfDue(key, before, draftAsProject(text));
  saveSet(key, { title: titleOfSet(set), at, text });
}

export function changeExercise(change: Partial<Exercise>): void {
  const { set, at } = getState();
  changeDraft({ set: { ...set, exercises: set.exercises.with(at, { ...exercise(), ...change }) } });
}

const projectOf = (part: Part): Project => (part === 'starter' ? starterOf : solutionOf)(exercise());

export function editPart(part: Part): void {
  function edited(project: Project): void {
    // Deleting a whole program changes little of the draft, so the usual test for keeping a version would miss it.
    if (cutsMuch(projectOf(part), project)) keepVersion(getState().key);
    changeExercise((part === 'starter' ? withStarter : withSolution)(exercise(), project));
  }
  beginSession(projectOf(part), { what: part, key: getState().key, edited });
}

export function beginDraft(key: string, set: ExerciseSet, at: number): void {
  dismiss('exercise-removed');
  setState({ key, set, at: Math.min(at, set.exercises.length - 1) });
  editPart('starter');
}

export function chooseExercise(at: number, set = getState().set): void {
  changeDraft({ set, at });
  editPart('starter');
}

export function goBackTo({ project }: Version): void {
  const set = readExercises(project.files[0].text);
  if ('problem' in set)
    return notify({ topic: 'draft-version', text: `That version cannot be opened. ${set.problem}` });
  chooseExercise(Math.min(getState().at, set.exercises.length - 1), set);
}

export function addExercises(more: readonly Exercise[], at = getState().set.exercises.length): void {
  const { set } = getState();
  chooseExercise(Math.min(at, set.exercises.length), withExercisesAdded(set, more, at));
}

export function moveExercise(by: -1 | 1): void {
  const { set, at } = getState();
  changeDraft({
    set: { ...set, exercises: set.exercises.toSpliced(at, 1).toSpliced(at + by, 0, exercise()) },
    at: at + by,
  });
}

const offerUndo = (what: string, perform: () => void): void =>
  notify({ topic: 'exercise-removed', text: `${what} was removed.`, action: { label: 'Undo', perform } });

export function removeExercise(): void {
  const { set, at } = getState();
  const removed = exercise();
  chooseExercise(Math.max(0, at - 1), { ...set, exercises: set.exercises.toSpliced(at, 1) });
  offerUndo('The exercise', () => addExercises([removed], at));
}

export function removeItem(list: 'checks' | 'hints', index: number): void {
  const { id } = exercise();
  freezeIds();
  const items: readonly unknown[] = exercise()[list];
  changeExercise({ [list]: items.toSpliced(index, 1) });
  offerUndo(list === 'checks' ? 'The check' : 'The hint', () => {
    const { set } = getState();
    const restored = (each: Exercise): Exercise => ({
      ...each,
      [list]: (each[list] as readonly unknown[]).toSpliced(index, 0, items[index]),
    });
    changeDraft({ set: { ...set, exercises: set.exercises.map((each) => (each.id === id ? restored(each) : each)) } });
  });
}

export function removeDraft(): void {
  const { key, set, at } = getState();
  closeExercise();
  remove(key);
  offerUndo('The draft', () => saveSet(key, { title: titleOfSet(set), at, text: writeExercises(set) }));
}

// Two tabs on one draft show the same text, so neither saves over the other's work.
onChangeElsewhere((changedKey) => {
  const { key, at } = getState();
  const set = changedKey === key ? readExercises(readSet(key)?.text ?? '') : undefined;
  if (!set || 'problem' in set) return;
  setState({ set, at: Math.min(at, set.exercises.length - 1) });
  const what = useEditorSession.getState().session?.what;
  if (what === 'starter' || what === 'solution') showEditFromOtherTab(projectOf(what));
});
