// What the instructor adds to the automatic marks: changed marks, comments and a deadline.
import type { Exercise } from '../exercise/exercise';
import { distinctBy, groupBy } from '../group-by';
import { isAfter } from '../submissions/dates';
import { earnedBy, fractionOf, isWaiting, studentKeyOf, type Edit, type Row } from './row';
import { bestOf } from './totals';

/** By `editKeyOf`. */
export type Edits = Readonly<Record<string, Edit>>;

/** Names the exercise and the student, and nothing that marking again, more files or other checks could change. */
export const editKeyOf = ({ exercise, student, account }: Row): string =>
  JSON.stringify([exercise?.id, (account?.name ?? student).toLowerCase(), account?.site, account?.identifier]);

/** "3/5" or "none", for one student's attempts at one exercise. It is undefined until they have all been marked. */
export function automaticMarkOf(attempts: readonly Row[]): string | undefined {
  const best = bestOf(attempts);
  if (!best || attempts.some(isWaiting)) return undefined;
  return best.marks ? fractionOf(best, earnedBy(best)) : 'none';
}

/** Work that is for no exercise of a set, such as a PDF, can be given a mark for any that its student has no row for. */
export function standInsFor(rows: readonly Row[], exercises: readonly Exercise[]): Row[] {
  const real = rows.filter(({ isStandIn }) => !isStandIn);
  const taken = new Set(real.map(editKeyOf));
  const strays = real.filter(({ exercise }) => !exercise);
  return distinctBy(strays, studentKeyOf)
    .flatMap((stray) => exercises.map((exercise) => ({ ...stray, exercise, isStandIn: true })))
    .filter((row) => !taken.has(editKeyOf(row)));
}

/** A row that has no edit, and had none, stays the same object. Stand-ins that have an edit come after the rest. */
export function withEdits(before: readonly Row[], edits: Edits, exercises: readonly Exercise[] = []): Row[] {
  const standIns = standInsFor(before, exercises).filter((row) => editKeyOf(row) in edits);
  const rows = [...before.filter(({ isStandIn }) => !isStandIn), ...standIns];
  const attempts = groupBy(rows, editKeyOf);
  return rows.map((row) => {
    const key = editKeyOf(row);
    const edit = row.exercise && (edits[key] as Edit | undefined);
    if (!edit && !row.edit) return row;
    return { ...row, edit: edit && { ...edit, automatic: automaticMarkOf(attempts.get(key) ?? []) } };
  });
}

function latenessOf({ account }: Row, deadline: number | undefined): Row['lateness'] {
  if (account?.isLate) return 'late';
  if (deadline === undefined || account?.date === undefined) return undefined;
  const isLate = isAfter(deadline, account.date);
  if (isLate === undefined) return 'unclear';
  return isLate ? 'late' : undefined;
}

export const withLateness = (rows: readonly Row[], deadline: number | undefined): Row[] =>
  rows.map((row) => {
    const lateness = latenessOf(row, deadline);
    return lateness === row.lateness ? row : { ...row, lateness };
  });
