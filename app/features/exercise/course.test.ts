import { describe, expect, it } from 'vitest';
import {
  CHECK_FIELDS,
  describeSurvivor,
  nearMissesOf,
  pointingFor,
  reviewsOf,
  forStudents,
  isQuestion,
  questionKey,
  runCheck,
  solutionOf,
  starterOf,
} from '../../../coursework';
import { compile } from '../../../interpreter';
import type { Exercise } from '../../../coursework';
import type { Project } from '../../../interpreter';
import { course } from './course';

/** For each exercise, a beginner's mistake: what the solution has, and what a student might write instead. */
const MISTAKES: Record<string, [string, string]> = {
  printing: ['morning!', 'morning.'],
  arithmetic: ['secondsInHour * 24 * 7', '604800'],
  variables: ['right := spare', 'right := left'],
  input: ['name.asUpper', 'name'],
  choices: ['>= 100', '> 100'],
  while: ['count > 0', 'count >= 0'],
  for: ['1..height', '1..3'],
  drawing: ['120', '60'],
  methods: ['max(0, grams - 100)', '(grams - 100)'],
  recursion: ['digitSum(n ÷ 10)', '(n ÷ 10)'],
  lists: ['readings.first', '0'],
  blocks: ['> 3', '>= 3'],
  dictionaries: ['soFar + 1', '1'],
  exceptions: ['NobodyThere.raise', 'return'],
  objects: ['reset { entered := 0 }', 'reset { 0 }'],
  classes: ['class tank(capacity) {\n    var water := 0', 'var water := 0\nclass tank(capacity) {'],
  inheritance: ['method price is override', 'method cost'],
};

/** The near misses that do just what their solution does, so that no check can catch them. */
const EQUIVALENTS: Record<string, string[]> = {
  drawing: ['Line 3: `4` instead of `3`.'],
  recursion: ['Line 2: `n < 9` instead of `n < 10`.'],
  lists: ['Line 4: `each >= best` instead of `each > best`.'],
};

/** For each question, a right answer and a wrong one. */
const ANSWERS: Record<string, [string, string][]> = {
  grouping: [
    ['(10 - 4) - 3', '10 - (4 - 3)'],
    ['2 + ((12 / 3) * 2)', '2 + (12 / (3 * 2))'],
    ['(("tea".size) * 2) + 1', '("tea".size) * (2 + 1)'],
  ],
  scope: [
    ['2:14', '1:13'],
    ['3:9', '1:5'],
    ['1:5', '3:9'],
  ],
  tracing: [
    ['9', '4'],
    ['16', '12'],
  ],
};

async function failures({ checks }: Exercise, project: Project): Promise<string[]> {
  const reasons = [];
  for (const check of checks) reasons.push((await runCheck(check, { project, answers: {} })).reason);
  return reasons.filter(Boolean);
}

it('has fifteen exercises or more, with every kind of check among them', () => {
  expect(course.exercises.length).toBeGreaterThanOrEqual(15);
  const kinds = course.exercises.flatMap(({ checks }) => checks.map(({ kind }) => kind));
  expect(new Set(kinds)).toEqual(new Set(Object.keys(CHECK_FIELDS)));
});

it('keeps the ids that released hand-ins and saved work refer to', () =>
  expect(course.exercises.map(({ id }) => id.replace(/^first-course-/, '/')).join('')).toBe(
    '/printing/arithmetic/grouping/variables/input/choices/while/for/drawing/methods/scope/recursion/lists/blocks/dictionaries/exceptions/objects/classes/inheritance/tracing',
  ));

it.each([
  [4, 'def spare = left\nleft := right\nright := spare', 'left := "knife"\nright := "fork"', 1],
  [5, 'io.input.nextLine', 'io.ask "What is your name? "', 0],
])('in exercise %i, takes %j written as %j to fail %i checks', async (number, from, to, count) => {
  const exercise = course.exercises[number - 1];
  const solution = solutionOf(exercise);
  const [{ name, text }] = solution.files;
  expect(text).toContain(from);
  expect(await failures(exercise, { ...solution, files: [{ name, text: text.replace(from, to) }] })).toHaveLength(
    count,
  );
});

describe.each(
  course.exercises.map((exercise, index) => [exercise.id.replace('first-course-', ''), exercise, index] as const),
)('%s', (name, exercise, index) => {
  if (exercise.checks.every(isQuestion)) {
    it('takes the right answers and refuses the wrong', async () => {
      for (const [at, question] of exercise.checks.filter(isQuestion).entries()) {
        const marks = ANSWERS[name][at].map((answer) =>
          runCheck(question, { project: starterOf(exercise), answers: { [questionKey(question)]: answer } }),
        );
        expect((await Promise.all(marks)).map(({ passed }) => passed)).toEqual([true, false]);
      }
    });
    it('shows only programs that are right', async () => {
      expect((await compile(starterOf(exercise))).diagnostics).toEqual([]);
      for (const check of exercise.checks)
        if (check.kind === 'declaration') expect((await pointingFor(check, exercise.language)).mistake).toBeUndefined();
    });
    return;
  }

  it('passes its solution', async () => expect(await failures(exercise, solutionOf(exercise))).toEqual([]));

  it('lets no near miss past the checks that students get', { timeout: 60_000 }, async () => {
    let last;
    for await (const review of reviewsOf(exercise, { run: runCheck, nearMissesOf })) last = review;
    expect(last.nearMisses.tried).toBeGreaterThan(0);
    expect(last.nearMisses.survivors.map(describeSurvivor)).toEqual(EQUIVALENTS[name] ?? []);
  });

  it('shows students that the starter and a mistake are wrong, though both can be run', async () => {
    const solution = solutionOf(exercise);
    const mistaken = {
      ...solution,
      files: solution.files.map(({ name: file, text }) => ({ name: file, text: text.replace(...MISTAKES[name]) })),
    };
    for (const project of [starterOf(exercise), mistaken]) {
      const reasons = await failures(forStudents(course).exercises[index], project);
      expect(reasons).not.toEqual([]);
      expect(reasons.join()).not.toContain('has a mistake');
    }
  });
});
