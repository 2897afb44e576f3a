// A set's marks, gathered into one line for each student.
import type { Exercise } from '../exercise/exercise';
import { groupBy } from './bundles';
import { scoreOf, type Row } from './row';

export interface Total {
  readonly student: string;
  /** For each exercise of the set, the row that counts, if there is one. */
  readonly rows: readonly (Row | undefined)[];
  readonly passed: number;
  readonly notes: readonly string[];
}

export const checksIn = (exercises: readonly Exercise[]): number =>
  exercises.reduce((sum, { checks }) => sum + checks.length, 0);

const rank = (row: Row): number => (row.marks ? scoreOf(row) : -1);

/** Anybody can type any name, so of several submissions the best counts: a forged one cannot lower a mark. */
function totalOf(exercises: readonly Exercise[], own: readonly Row[]): Total {
  const attempts = exercises.map((exercise) => own.filter((row) => row.exercise === exercise));
  const rows = attempts.map((each) => each.toSorted((a, b) => rank(b) - rank(a)).at(0));
  const repeated = attempts.flatMap(({ length }, index) => (length > 1 ? [index + 1] : []));
  const refused = own.filter(({ status }) => status !== 'marked').length;
  return {
    student: own[0].student,
    rows,
    passed: rows.reduce((sum, row) => sum + (row ? scoreOf(row) : 0), 0),
    notes: [
      ...(repeated.length > 0
        ? [`The best of several counts for exercise${repeated.length > 1 ? 's' : ''} ${repeated.join(', ')}.`]
        : []),
      ...(refused > 0 ? [`${refused} could not be marked.`] : []),
    ],
  };
}

/** Two students of one name stay apart if a course site has told them apart. */
export function totalsOf(exercises: readonly Exercise[], rows: readonly Row[]): Total[] {
  const students = groupBy(rows, ({ student, account = '' }) => `${account}\n${student.toLowerCase()}`);
  return [...students.values()].map((own) => totalOf(exercises, own));
}
