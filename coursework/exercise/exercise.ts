import type { Project, ProjectFile } from '../../interpreter/project/project';
import { pointsOf, sumOf, type Check } from './check';

export interface Exercise {
  /** Progress and hand-ins name it, so it stays the same when the rest is edited. */
  readonly id: string;
  readonly title: string;
  /** Markdown, as are the hints. */
  readonly instructions: string;
  /** The `id` of a row in the table of languages. */
  readonly language: string;
  /** The first is the one that is run. */
  readonly starter: readonly ProjectFile[];
  readonly checks: readonly Check[];
  readonly hints: readonly string[];
  /** The files in which the model solution differs from the starter. Students get none. */
  readonly solution: readonly ProjectFile[];
}

/** What a file or a link holds. A single exercise is a set of one, and needs no title. */
export interface ExerciseSet {
  readonly title: string;
  readonly exercises: readonly Exercise[];
  /** The rest of the set, while one of its exercises is graded alone. */
  readonly leftOut?: readonly Exercise[];
}

/** A student's work on one exercise. */
export interface Submission {
  readonly project: Project;
  /** By the `questionKey` of each question. */
  readonly answers: Readonly<Record<string, string>>;
}

/** The points of all the checks of these exercises. */
export const maximumOf = (...exercises: readonly Exercise[]): number =>
  sumOf(exercises.flatMap(({ checks }) => checks.map(pointsOf)));

export const titleOfSet = ({ title, exercises }: ExerciseSet): string =>
  title ||
  `${exercises[0].title || 'Untitled exercise'}${exercises.length > 1 ? ` and ${exercises.length - 1} more` : ''}`;

/** One exercise that is marked alone goes by its own title, and not by its set's. */
export const titleOfWork = (set: ExerciseSet): string =>
  titleOfSet(set.exercises.length === 1 ? { ...set, title: '' } : set);

export const isBlank = ({ project }: Submission): boolean =>
  project.files.some(({ name, text }) => name === project.main && text.trim() === '');

export const starterOf = ({ language, starter }: Exercise): Project => ({
  language,
  files: starter,
  main: starter[0].name,
});

export function solutionOf(exercise: Exercise): Project {
  const files = new Map([...exercise.starter, ...exercise.solution].map((file) => [file.name, file]));
  return { ...starterOf(exercise), files: [...files.values()] };
}

export const forStudents = ({ title, exercises }: ExerciseSet): ExerciseSet => ({
  title,
  exercises: exercises.map((exercise) => ({
    ...exercise,
    checks: exercise.checks.filter(({ gradingOnly }) => !gradingOnly),
    solution: [],
  })),
});
