// Changes to an author's draft that need more than setting a field.
import { fieldOf, newCheck, type Check, type Exercise, type ExerciseSet } from '../../../../coursework';
import { languageNamed, languageOfFile, languages, type Project, type ProjectFile } from '../../../../interpreter';
import { blankProject } from '../../../stores/project-store';
import { newId, randomWord } from './new-ids';

export const blankExercise = (language: string): Exercise => ({
  id: newId(),
  title: '',
  instructions: '',
  language,
  starter: blankProject(languageNamed(language)).files,
  checks: [],
  hints: [],
  solution: [],
});

export function withStarter(exercise: Exercise, { files, main }: Project): Exercise {
  const starter = files.toSorted((a, b) => Number(b.name === main) - Number(a.name === main));
  const gone = exercise.starter.filter(({ name }) => !files.some((file) => file.name === name));
  const added = files.filter(({ name }) => !exercise.starter.some((file) => file.name === name));
  // When a file of the starter is renamed, the solution's version of it follows.
  const canFollow = added.length === 1 && !exercise.solution.some(({ name }) => name === added[0].name);
  const follow = (file: ProjectFile): ProjectFile =>
    canFollow && file.name === gone[0]?.name ? { ...file, name: added[0].name } : file;
  return { ...exercise, starter, solution: exercise.solution.map(follow) };
}

export const withSolution = (exercise: Exercise, { files }: Project): Exercise => ({
  ...exercise,
  solution: files.filter(
    ({ name, text }) => !exercise.starter.some((file) => file.name === name && file.text === text),
  ),
});

export function inLanguage(exercise: Exercise, language: string): Exercise {
  const [extension] = (languageNamed(language) ?? languages[0]).extensions;
  const main = exercise.starter[0].name;
  const name = main.replace(/(\.\w+)?$/, extension);
  const isFree = ![...exercise.starter, ...exercise.solution].some((file) => file.name === name);
  const rename = (file: ProjectFile): ProjectFile => (file.name === main && isFree ? { ...file, name } : file);
  return { ...exercise, language, starter: exercise.starter.map(rename), solution: exercise.solution.map(rename) };
}

/** Two exercises of a set cannot share an id, so a second copy gets its own. */
export function withExercisesAdded(
  set: ExerciseSet,
  more: readonly Exercise[],
  at = set.exercises.length,
): ExerciseSet {
  const isTaken = (id: string): boolean => set.exercises.some((exercise) => exercise.id === id);
  const added = more.map((each) =>
    isTaken(each.id) ? { ...each, id: `${each.id.slice(0, 60)}-${randomWord()}` } : each,
  );
  return { ...set, exercises: set.exercises.toSpliced(at, 0, ...added) };
}

/** A file reads best when each text of several lines ends with exactly one line ending, and this changes no meaning. */
export function tidied({ title, exercises }: ExerciseSet): ExerciseSet {
  const tidy = (text: string): string =>
    text.trimEnd().includes('\n') || /^\s+\S/.test(text) ? `${text.trimEnd()}\n` : text.trimEnd();
  // Blank lines in input, and in a data file, are part of the data.
  const ended = (text: string): string => (/\n.*[^\n]$/s.test(text) ? `${text}\n` : text);
  const tidyFile = ({ name, text }: ProjectFile): ProjectFile => ({
    name,
    text: languageOfFile(name) ? tidy(text) : text,
  });
  const tidyCheck = (check: Check): Check => ({
    ...check,
    ...newCheck(check.kind, (name) => (name === 'input' ? ended : tidy)(fieldOf(check, name))),
    title: check.title.trim(),
    gradingOnly: check.gradingOnly,
  });
  return {
    title: title.trim(),
    exercises: exercises.map((exercise) => ({
      ...exercise,
      title: exercise.title.trim(),
      instructions: tidy(exercise.instructions),
      starter: exercise.starter.map(tidyFile),
      checks: exercise.checks.map(tidyCheck),
      hints: exercise.hints.map(tidy).filter(Boolean),
      solution: exercise.solution.map(tidyFile),
    })),
  };
}
