// What a class got wrong: the checks that most of it failed, and who gave the same wrong answer.
import type { Check } from '../exercise/check';
import type { Exercise } from '../exercise/exercise';
import { groupBy } from '../group-by';
import type { Row } from './row';
import { totalsOf } from './totals';

export interface WrongAnswer {
  /** Without the number of the line, which differs between programs that have the same fault. */
  readonly reason: string;
  readonly actual?: string;
  readonly rows: readonly Row[];
}

export interface CommonFailure {
  readonly exercise: Exercise;
  readonly check: Check;
  /** The check's place in its exercise, from 1. */
  readonly number: number;
  readonly failed: number;
  /** How many students' work it was run on. */
  readonly tried: number;
  /** The commonest first. */
  readonly answers: readonly WrongAnswer[];
}

function wrongAnswers(rows: readonly Row[], at: number, { kind }: Check): WrongAnswer[] {
  const answers = rows.flatMap((row) => {
    const mark = row.marks?.[at];
    if (!mark || mark.passed) return [];
    // What a stopped program had printed depends on when it was stopped, and a construct's place is no answer.
    const hasAnswer = !mark.stopped && kind !== 'uses' && kind !== 'avoids';
    const reason = mark.reason.replace(/^(The program [^.]*?) on line \d+( of .*?)?\.(?= |$)/, '$1.');
    return [{ row, reason, actual: hasAnswer ? mark.actual?.trimEnd() : undefined }];
  });
  return [...groupBy(answers, ({ reason, actual }) => JSON.stringify([reason, actual])).values()]
    .map((alike) => ({ reason: alike[0].reason, actual: alike[0].actual, rows: alike.map(({ row }) => row) }))
    .sort((a, b) => b.rows.length - a.rows.length);
}

/** Each check that anybody failed, the most failed first. A student counts once, by the work that their mark is for. */
export function commonFailures(exercises: readonly Exercise[], rows: readonly Row[]): CommonFailure[] {
  const totals = totalsOf(exercises, rows);
  const failures = exercises.flatMap((exercise, place) => {
    const marked = totals.flatMap((total) => total.rows[place] ?? []).filter(({ marks }) => marks);
    return exercise.checks.map((check, at) => {
      const answers = wrongAnswers(marked, at, check);
      const failed = answers.reduce((sum, answer) => sum + answer.rows.length, 0);
      return { exercise, check, number: at + 1, failed, tried: marked.length, answers };
    });
  });
  return failures.filter(({ failed }) => failed > 0).sort((a, b) => b.failed - a.failed);
}
