// What a class is graded against.
import type { Exercise, ExerciseSet } from '../exercise/exercise';
import { readExercises } from '../exercise/exercise-file';
import { formatNameOf, type Unreadable } from '../exercise/sections';
import { linksIn } from '../submissions/text/link-list';

export interface Scheme {
  readonly set: ExerciseSet;
  /** What the instructor should know before trusting the marks. */
  readonly warning?: string;
}

const STUDENTS_VERSION =
  'This is the students’ link, which leaves out any checks that are for grading only. To use those too, give the exercise file.';

/** Reads an exercise file, or a text with the students' link in it. */
export function readScheme(text: string): Scheme | Unreadable {
  const format = formatNameOf(text);
  const link = format ? undefined : linksIn(text)[0]?.link;
  if (format === 'hand-in' || link?.kind === 'hand-in')
    return { problem: 'This is a student’s hand-in. The exercise comes first, and the hand-ins after it.' };
  if (link?.kind === 'damaged') return { problem: link.message };
  if (link && link.kind !== 'exercise') return { problem: 'This link is not to an exercise.' };
  const set = readExercises(link?.text ?? text);
  if ('problem' in set) return set;
  if (set.exercises.every(({ checks }) => checks.length === 0))
    return { problem: 'This exercise has no checks, so there is nothing to mark.' };
  return { set, warning: link && STUDENTS_VERSION };
}

/** Plain programs are then taken to be for that exercise, and hand-ins for the rest of the set are not graded. */
export const narrowedTo = (set: ExerciseSet, id: string): ExerciseSet => ({
  ...set,
  exercises: set.exercises.filter((exercise) => exercise.id === id),
  leftOut: set.exercises.filter((exercise) => exercise.id !== id),
});

/** The exercise with this id, or else those with this title. */
export function exercisesCalled({ exercises }: ExerciseSet, name: string): Exercise[] {
  const identified = exercises.filter(({ id }) => id === name);
  return identified.length > 0
    ? identified
    : exercises.filter(({ title }) => title.toLowerCase() === name.toLowerCase());
}
