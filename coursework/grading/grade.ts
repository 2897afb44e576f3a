import { isQuestion, type Check } from '../exercise/check';
import { isBlank, type Submission } from '../exercise/exercise';
import { isWaiting, markFrom, type Mark, type Row } from './row';

/** Runs one check at a time, in a worker or a process that enforces the limits. */
export type CheckRunner = (check: Check, submission: Submission) => Promise<Mark>;

const NO_PROGRAM: Mark = { passed: false, reason: 'The program is empty.' };

async function marksOf(checks: readonly Check[], submission: Submission, run: CheckRunner): Promise<Mark[]> {
  const marks: Mark[] = [];
  for (const check of checks) {
    // An empty program would pass every check of what it must not use.
    const mark = isBlank(submission) && !isQuestion(check) ? NO_PROGRAM : await run(check, submission);
    // A drawing's two sides are long lists of figures, and its reason names the first that differs.
    marks.push(markFrom(check.kind === 'drawing' ? { ...mark, expected: undefined, actual: undefined } : mark));
  }
  return marks;
}

/**
 * Runs the instructor's checks on each row that waits for them, each runner taking the next row when it is free.
 * `onProgress` is given all of the rows so far. To cancel, make the runners reject.
 */
export async function gradeAll(
  gathered: readonly Row[],
  runners: readonly CheckRunner[],
  onProgress: (rows: readonly Row[]) => void,
): Promise<readonly Row[]> {
  let rows = gathered;
  const queue = gathered.entries();
  async function work(run: CheckRunner): Promise<void> {
    for (const [index, row] of queue) {
      if (!isWaiting(row) || !row.exercise || !row.submission) continue;
      const marks = await marksOf(row.exercise.checks, row.submission, run);
      rows = rows.with(index, { ...row, marks });
      onProgress(rows);
    }
  }
  await Promise.all(runners.map(work));
  return rows;
}
