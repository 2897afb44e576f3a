// A set's marks, gathered into one line for each student.
import type { Exercise } from '../exercise/exercise';
import { groupBy } from '../group-by';
import { scoreOf, studentKeyOf, type Account, type Row } from './row';

export interface Total {
  readonly student: string;
  readonly account?: Account;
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
    account: own[0].account,
    rows,
    passed: rows.reduce((sum, row) => sum + (row ? scoreOf(row) : 0), 0),
    notes: [
      ...(repeated.length > 0
        ? [`The best of several counts for exercise${repeated.length > 1 ? 's' : ''} ${repeated.join(', ')}.`]
        : []),
      ...(refused > 0 ? [`${refused} could not be marked.`] : []),
      ...new Set(own.flatMap(({ choiceNotes = [] }) => choiceNotes)),
    ],
  };
}

/** The student's name, with the site's identifier if another student has the same name. */
export function distinctNameOf(total: Total, all: readonly Total[]): string {
  const { student, account } = total;
  const isShared = all.some((other) => other !== total && other.student === student);
  return isShared && account?.identifier ? `${student} (${account.identifier})` : student;
}

export function totalsOf(exercises: readonly Exercise[], rows: readonly Row[]): Total[] {
  return [...groupBy(rows, studentKeyOf).values()].map((own) => totalOf(exercises, own));
}
