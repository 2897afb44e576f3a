import { readExercises, type ExerciseSet } from '../../../coursework';

const files = import.meta.glob<string>('./course/*.exercise', { query: '?raw', import: 'default', eager: true });

/** In the order of the files' names. */
export const course: ExerciseSet = {
  title: 'A first course in Grace',
  exercises: Object.entries(files).flatMap(([path, text]) => {
    const set = readExercises(text);
    if ('problem' in set) throw new Error(`${path}:${set.line}: ${set.problem}`);
    return set.exercises;
  }),
};
