import { expect, it } from 'vitest';
import { checkBracketing } from './bracketing';

const check = (language, text, answer, rules = '') =>
  checkBracketing({ kind: 'parse', text: rules + text }, language, rules + answer);

it.each([
  ['grace', 'a + b * c - d', '((a + b) * c) - d', 'strictly from left to right'],
  ['grace', 'a - b - c * d', 'a - (b - (c * d))', 'operators of one level grouped to the right'],
  ['grace', 'a + b * c - d', '(a + b) * (c - d)', 'two levels swapped, as if `-` and `+` bound tighter than `*`'],
  ['grace', 'a * b - c * d - e', 'a * (b - (c * (d - e)))', 'strictly from right to left'],
  ['grace', 'print "a" ++ b ++ c', 'print (("a" ++ b) ++ c)', 'an argument that runs on'],
  ['grace', 'x + abs 2 * y', 'x + (abs (2 * y))', 'an argument that runs on'],
  ['grace', '-a + b', '-(a + b)', 'a prefix operator that takes too much'],
  ['grace', 'a + b.size', '(a + b).size', 'strictly from left to right'],
  ['grace', 'def x = (a - b) + c * d', 'def x = ((a - b) + c) * d', 'strictly from left to right'],
  ['mother', 'x = a + b * c', 'x = (a + b) * c', 'strictly from left to right'],
  ['mother', 'a + b ** c ** d', 'a + ((b ** c) ** d)', 'every operator grouped to the left'],
  [
    'mother',
    'a || b && c == d || e',
    '((a || b) && ((c == d) || e))',
    'two levels swapped, as if `||` bound tighter than `&&`',
  ],
  ['zimbu', 'x = a & b == c', 'x = a & (b == c)', 'two levels swapped, as if `==` bound tighter than `&`'],
  ['zimbu', 'x = !a && b || c', 'x = (!(a && b)) || c', 'a prefix operator that takes too much'],
])('in %s, names the misreading of %s as %s', async (language, text, answer, rule) =>
  expect((await check(language, text, answer)).hint).toContain(rule),
);

it('takes the right rule from the pragmas', async () => {
  const { hint } = await check('grace', 'a + b * c', 'a + (b * c)', '#pragma operators left +; left *\n');
  expect(hint).toBe(
    'You seem to have read it with two levels swapped, as if `*` bound tighter than `+`. The parser’s rule: `+` binds tighter than `*`, so `a + b` is grouped first.',
  );
});

it('gives both trees', async () => {
  const { trees } = await check('grace', 'a + b * c', '(a + b) * c');
  const outline = (nodes) => nodes.map(({ label, parent }) => `${label}${parent ?? ''}`).join(' ');
  expect(outline(trees.expected)).toBe('+ a0 *0 b2 c2');
  expect(outline(trees.actual)).toBe('* +0 a1 b1 c0');
});

it('points at the first difference when no rule fits', async () => {
  const { reason, hint, trees } = await check('grace', 'a - b - c - d - e', '(a - (b - c)) - (d - e)');
  expect(reason).toBe('`(b - c)` is not a group that the parser makes.');
  expect(hint).toBe('The parser’s rule: `-` groups to the left, so `a - b` is grouped first.');
  expect(trees).toBeUndefined();
});

it.each(['a + () b * c', 'a (+) b * c', '(a +) b * c', 'a + b * c ()', '() a + b * c'])(
  'has no rule for %s',
  async (answer) =>
    expect(await check('grace', 'a + b * c', answer)).toMatchObject({
      passed: false,
      reason: expect.stringContaining('not a group'),
    }),
);
