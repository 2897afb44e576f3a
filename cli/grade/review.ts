// `check` on an exercise file does what Check does in the page.
import {
  concernsAbout,
  describeNearMisses,
  describeSurvivor,
  nearMissesOf,
  readExercises,
  reviewsOf,
  weaknessesIn,
  type Review,
  type Reviewer,
} from '../../coursework';
import { CommandError, EXIT } from '../exit';
import { readMainFile } from '../files';
import { printable, STDOUT, writeAll } from '../streams';
import { Checker } from './checker';

function linesAbout(review: Review): string[] {
  const { exercise, rows, nearMisses } = review;
  const failures = rows.flatMap(({ solution }, at) =>
    solution.passed ? [] : [`  Check ${at + 1}: ${solution.reason}`],
  );
  // The near misses are described in full below.
  const concerns = concernsAbout(exercise, { ...review, nearMisses: undefined });
  const verdict = [
    ...(concerns.length > 0 ? concerns : ['The solution passes.']),
    ...(nearMisses ? [describeNearMisses(nearMisses)] : []),
  ];
  const survivors = (nearMisses?.survivors ?? []).map(
    (survivor) =>
      `  ${describeSurvivor(survivor)}${survivor.failsGradingOnly ? ' Only a check for grading catches it.' : ''}`,
  );
  return [`${exercise.title}: ${verdict.join(' ')}`, ...failures, ...survivors];
}

const print = (lines: readonly string[]): void =>
  writeAll(STDOUT, lines.map((line) => `${printable(line)}\n`).join(''));

/** Returns the exit status. A near miss that passes does not affect it, because that may do just what the solution does. */
export async function reviewExercises(files: readonly string[], pragmas: readonly string[]): Promise<number> {
  const checker = new Checker(pragmas);
  const reviewer: Reviewer = { run: checker.run, nearMissesOf: (exercise) => nearMissesOf(exercise, pragmas) };
  let solutionsPass = true;
  try {
    for (const file of files) {
      const set = readExercises(readMainFile(file));
      if ('problem' in set) throw new CommandError(printable(set.problem), `${file}:${set.line}`);
      for (const exercise of set.exercises) {
        for await (const review of reviewsOf(exercise, reviewer)) {
          if (review.isFinished) print(linesAbout(review));
          solutionsPass &&= review.rows.every(({ solution }) => solution.passed);
        }
      }
      print(await weaknessesIn(set));
    }
  } finally {
    checker.close();
  }
  return solutionsPass ? EXIT.success : EXIT.failedRun;
}
