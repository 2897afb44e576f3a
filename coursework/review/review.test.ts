import { afterEach, expect, it, vi } from 'vitest';
import { concernsAbout, describeSurvivor, nearMissesOf, newCheck, reviewsOf, runCheck } from '..';
import { MAX_NEAR_MISS_MS } from '../limits';

const valueCheck = (expression, expected) => ({ ...newCheck('value'), expression, expected });

const exerciseOf = (language, name, text, checks) => ({
  id: 'a',
  title: 'A',
  language,
  starter: [{ name, text: '' }],
  solution: [{ name, text }],
  checks,
});

async function reviewed(exercise, run = runCheck) {
  let last;
  for await (const review of reviewsOf(exercise, { run, nearMissesOf })) last = review;
  return last;
}

const GRACE = 'method fee(n) {\n    def base = 5\n    if (n >= 10) then { return base + n }\n    base\n}';

afterEach(() => vi.useRealTimers());

it.each([
  ['grace', 'main.grace', GRACE],
  ['mother', 'main.mother', 'def fee(n) {\n  def base = 5\n  if (n >= 10) return base + n\n  base\n}'],
  [
    'zimbu',
    'main.zu',
    'FUNC fee(int n) int\n  int base = 5\n  IF n >= 10\n    RETURN base + n\n  }\n  RETURN base\n}\nFUNC Main() int\n  RETURN 0\n}',
  ],
])('finds the boundary that the checks miss in %s', async (language, name, text) => {
  const weak = exerciseOf(language, name, text, [valueCheck('fee(1)', '5'), valueCheck('fee(20)', '25')]);
  const inFee = async (exercise) =>
    (await reviewed(exercise)).nearMisses.survivors.filter(({ line }) => line < 8).map(describeSurvivor);
  expect(await inFee(weak)).toEqual(
    ['n > 10', 'n >= 11', 'n >= 9'].map((code) => `Line 3: \`${code}\` instead of \`n >= 10\`.`),
  );
  expect(
    await inFee({ ...weak, checks: [...weak.checks, valueCheck('fee(9)', '5'), valueCheck('fee(10)', '15')] }),
  ).toEqual([]);
  const changes = (await nearMissesOf(weak)).nearMisses.map(({ change }) => change).join('\n');
  expect(changes).toContain('`base - n` instead of `base + n`');
  expect(changes).toMatch(/^`if .* is left out$/im);
});

it('ignores a near miss that does not compile, and the lines that the starter has too', async () => {
  const exercise = exerciseOf('grace', 'main.grace', `${GRACE}\nprint(fee 77)`, []);
  const { nearMisses } = await nearMissesOf({
    ...exercise,
    starter: [{ name: 'main.grace', text: 'print(fee 77)\n' }],
  });
  expect(nearMisses.map(({ change }) => change).join()).not.toMatch(/77|`def base = 5` is left out/);
});

it('stops when its time is up, and says so', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const slowly = (check, submission) => (vi.advanceTimersByTime(MAX_NEAR_MISS_MS * 0.6), runCheck(check, submission));
  const { nearMisses } = await reviewed(exerciseOf('grace', 'main.grace', GRACE, [valueCheck('fee(1)', '5')]), slowly);
  expect(nearMisses).toMatchObject({ tried: 2, isComplete: false });
});

it('has concerns about an exercise that is unchecked, has an empty check, or whose solution fails', async () => {
  const exercise = exerciseOf('grace', 'main.grace', GRACE, [valueCheck('fee(1)', '6'), newCheck('tests')]);
  expect(concernsAbout(exercise, undefined)).toEqual([
    'Something is left empty in check 2.',
    'It has not been checked as it is now.',
  ]);
  expect(concernsAbout(exercise, await reviewed(exercise))).toContain('The solution fails checks 1, 2.');
});
