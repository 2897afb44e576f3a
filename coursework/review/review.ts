// What Check tells an author: how each check does on the starter and the solution, and which near misses get through.
import type { CheckResult } from '../checks/result';
import { fieldOf, isQuestion, type Check, type CheckField, type CheckKind } from '../exercise/check';
import { solutionOf, starterOf, type Exercise, type Submission } from '../exercise/exercise';
import { MAX_CHECK_MS, MAX_NEAR_MISS_MS } from '../limits';
import type { NearMiss, nearMissesOf } from './near-misses';

export interface Survivor extends NearMiss {
  /** Set if it passes the checks that students get, but fails one that is for grading only. */
  readonly failsGradingOnly: boolean;
}

export interface NearMissReport {
  readonly tried: number;
  /** False if there were too many to try in the time. */
  readonly isComplete: boolean;
  readonly survivors: readonly Survivor[];
}

export interface Review {
  readonly exercise: Exercise;
  /** One for each check that has been run so far. */
  readonly rows: readonly Readonly<Record<'starter' | 'solution', CheckResult>>[];
  /** Absent until they have been tried, which they are only if the solution passes. */
  readonly nearMisses?: NearMissReport;
  readonly isFinished: boolean;
}

/** The page and the command each have their own way to run a check within limits. */
export interface Reviewer {
  run(check: Check, submission: Submission, limitMs?: number): Promise<CheckResult>;
  nearMissesOf(exercise: Exercise): Promise<Awaited<ReturnType<typeof nearMissesOf>> | undefined>;
}

/** Many near misses loop for ever. One that takes this much longer than the solution is taken to. */
const limitFor = (solutionMs: number): number => Math.min(MAX_CHECK_MS, 500 + 5 * solutionMs);

async function tryNearMisses(
  exercise: Exercise,
  { run, nearMissesOf }: Reviewer,
  limitMs: number,
): Promise<NearMissReport> {
  const deadline = Date.now() + MAX_NEAR_MISS_MS;
  const { nearMisses = [], isSample = true } = (await nearMissesOf(exercise)) ?? {};
  const checks = exercise.checks
    .filter((check) => !isQuestion(check))
    .sort((a, b) => Number(a.gradingOnly) - Number(b.gradingOnly));
  async function firstFailed(submission: Submission): Promise<Check | undefined> {
    for (const check of checks) if (!(await run(check, submission, limitMs)).passed) return check;
  }
  const hasVisibleChecks = checks.some(({ gradingOnly }) => !gradingOnly);
  const survivors: Survivor[] = [];
  let tried = 0;
  for (const nearMiss of nearMisses) {
    if (Date.now() > deadline) break;
    const failed = await firstFailed({ project: nearMiss.project, answers: {} });
    if (!failed || (failed.gradingOnly && hasVisibleChecks))
      survivors.push({ ...nearMiss, failsGradingOnly: failed !== undefined });
    tried++;
  }
  return { tried, isComplete: !isSample && tried === nearMisses.length, survivors };
}

/** Yields the review as it grows. The last one is finished. */
export async function* reviewsOf(exercise: Exercise, reviewer: Reviewer): AsyncGenerator<Review> {
  const starter = { project: starterOf(exercise), answers: {} };
  const solution = { project: solutionOf(exercise), answers: {} };
  let rows: Review['rows'] = [];
  let slowest = 0;
  for (const check of exercise.checks) {
    const onStarter = await reviewer.run(check, starter);
    const start = Date.now();
    // A question has no answer key to get wrong, so it is sound as long as it can be asked.
    const onSolution = isQuestion(check)
      ? { ...onStarter, passed: onStarter.expected !== undefined }
      : await reviewer.run(check, solution);
    slowest = Math.max(slowest, Date.now() - start);
    rows = [...rows, { starter: onStarter, solution: onSolution }];
    yield { exercise, rows, isFinished: false };
  }
  const isWorthTrying =
    exercise.solution.length > 0 && !exercise.checks.every(isQuestion) && rows.every((row) => row.solution.passed);
  const nearMisses = isWorthTrying ? await tryNearMisses(exercise, reviewer, limitFor(slowest)) : undefined;
  yield { exercise, rows, nearMisses, isFinished: true };
}

/** A check with one of these blank asks nothing, or asks that the program do nothing. */
const ESSENTIAL_FIELDS: Readonly<Partial<Record<CheckKind, readonly CheckField[]>>> = {
  output: ['expected'],
  drawing: ['expected'],
  value: ['expression', 'expected'],
  tests: ['code'],
  uses: ['construct'],
  avoids: ['construct'],
  parse: ['text'],
  declaration: ['text', 'name'],
  prediction: ['text', 'step', 'ask'],
};

const isEmpty = (check: Check): boolean =>
  ESSENTIAL_FIELDS[check.kind]?.some((name) => fieldOf(check, name).trim() === '') ?? false;

const numbersOf = (flags: readonly boolean[]): number[] => flags.flatMap((flag, at) => (flag ? [at + 1] : []));

const checksNumbered = (numbers: readonly number[]): string =>
  `check${numbers.length > 1 ? 's' : ''} ${numbers.join(', ')}`;

/** Why an exercise may not be ready to give out. `review` is undefined if it has not been checked as it is now. */
export function concernsAbout({ checks, solution }: Exercise, review: Review | undefined): string[] {
  if (checks.length === 0) return ['It has no checks.'];
  const rows = review?.rows ?? [];
  const empty = numbersOf(checks.map(isEmpty));
  const failed = numbersOf(rows.map((row) => !row.solution.passed));
  const runs = rows.filter((_, at) => !checks[at].gradingOnly && !isQuestion(checks[at]));
  const passing = review?.nearMisses?.survivors.filter(({ failsGradingOnly }) => !failsGradingOnly).length ?? 0;
  return [
    empty.length > 0 && `Something is left empty in ${checksNumbered(empty)}.`,
    !review?.isFinished && 'It has not been checked as it is now.',
    failed.length > 0 &&
      (solution.length > 0 || checks.every(isQuestion)
        ? `The solution fails ${checksNumbered(failed)}.`
        : 'It has no solution.'),
    review?.isFinished && runs.length > 0 && runs.every((row) => row.starter.passed) && 'The starter passes already.',
    passing > 0 && `${passing === 1 ? '1 near miss passes' : `${passing} near misses pass`} every check.`,
  ].filter((concern) => typeof concern === 'string');
}

export function describeNearMisses({ tried, isComplete, survivors }: NearMissReport): string {
  const passing = survivors.filter(({ failsGradingOnly }) => !failsGradingOnly).length;
  const late = survivors.length - passing;
  return [
    `${tried === 1 ? '1 near miss was' : `${tried} near misses were`} tried${isComplete ? '' : ', which is not all of them'}.`,
    passing > 0 ? `${passing} still ${passing === 1 ? 'passes' : 'pass'}.` : tried > 0 && 'None passes.',
    late > 0 && `${late} ${late === 1 ? 'is' : 'are'} caught only by a check for grading.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export const describeSurvivor = ({ project, file, line, change }: Survivor): string =>
  `Line ${line}${project.files.length > 1 ? ` of ${file}` : ''}: ${change}.`;
