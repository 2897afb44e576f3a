// A set's marks, gathered into one line for each student.
import { sumOf } from '../exercise/check';
import type { Exercise } from '../exercise/exercise';
import { groupBy } from '../group-by';
import { earnedBy, hasStaleEdit, markOf, studentKeyOf, type Account, type Row } from './row';

export interface Total {
  readonly student: string;
  readonly account?: Account;
  /** For each exercise of the set, the row that counts, if there is one. */
  readonly rows: readonly (Row | undefined)[];
  /** In points. Absent if none of the student's work has a mark. */
  readonly mark?: number;
  /** All of the student's rows, with those that do not count. */
  readonly own: readonly Row[];
  readonly notes: readonly string[];
}

/** Anybody can type any name, so of several submissions the best counts: a forged one cannot lower a mark. */
export const bestOf = (attempts: readonly Row[]): Row | undefined =>
  attempts.toSorted((a, b) => (earnedBy(b) ?? -1) - (earnedBy(a) ?? -1)).at(0);

const isRefused = (row: Row): boolean => row.status !== 'marked' && !row.isStandIn && markOf(row) === undefined;

function totalOf(exercises: readonly Exercise[], own: readonly Row[]): Total {
  const attempts = exercises.map((exercise) => own.filter((row) => row.exercise === exercise));
  const rows = attempts.map(bestOf);
  const marks = rows.flatMap((row) => (row && markOf(row)) ?? []);
  const repeated = attempts.flatMap(({ length }, index) => (length > 1 ? [index + 1] : []));
  const refused = own.filter(isRefused).length;
  return {
    student: own[0].student,
    account: own[0].account,
    rows,
    own,
    mark: marks.length > 0 ? sumOf(marks) : undefined,
    notes: [
      ...(own.some(({ lateness }) => lateness === 'late') ? ['Late.'] : []),
      ...(own.some(hasStaleEdit) ? ['The automatic mark has changed under an edit.'] : []),
      ...(repeated.length > 0
        ? [`The best of several counts for exercise${repeated.length > 1 ? 's' : ''} ${repeated.join(', ')}.`]
        : []),
      ...(refused > 0 ? [`${refused} could not be marked.`] : []),
      ...new Set(own.flatMap(({ choiceNotes = [] }) => choiceNotes)),
    ],
  };
}

/** The notes, and then the reasons that work could not be marked, which the totals' CSV leaves out. */
export const remarksOnTotal = ({ notes, own }: Total): string[] => [
  ...notes,
  ...new Set(own.filter(isRefused).flatMap((row) => row.notes.slice(0, 1))),
];

/** The student's name, with the site's identifier if another student has the same name. */
export function distinctNameOf(total: Total, all: readonly Total[]): string {
  const { student, account } = total;
  const isShared = all.some((other) => other !== total && other.student === student);
  return isShared && account?.identifier ? `${student} (${account.identifier})` : student;
}

export function totalsOf(exercises: readonly Exercise[], rows: readonly Row[]): Total[] {
  return [...groupBy(rows, studentKeyOf).values()].map((own) => totalOf(exercises, own));
}

/** The instructor's comments. In a set, each follows its exercise's title. */
export const commentsOn = ({ rows }: Total): string =>
  rows
    .flatMap((row) => {
      const comment = row?.edit?.comment.trim();
      return comment ? [rows.length > 1 ? `${row?.exercise?.title}: ${comment}` : comment] : [];
    })
    .join('\n');
