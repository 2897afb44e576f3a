import { describe, expect, it } from 'vitest';
import { newCheck, runCheck } from '..';
import { projectOf } from '../../interpreter/testing';

const attempt = (kind, fields, text, name = 'main.grace') =>
  runCheck({ ...newCheck(kind), ...fields }, { project: projectOf(text, name), answers: {} });

const DOUBLE = 'method double(n) { n + 21 }\nmethod isOdd(n) { true }';

describe('a bare assertion', () => {
  it.each([
    [
      'test "a" by { assert(double 21 == 42); assert(double 4 == 8) }',
      '`double 4 == 8` should be true, but `double 4` is `25`.',
    ],
    ['test "a" by { deny(isOdd 2) }', '`isOdd 2` should be false, but is true.'],
    [
      'testSuite {\n    test "a" by { for (0..30) do { n -> assert(double(n) > (2 * n)) } }\n}',
      '`double(n) > (2 * n)` should be true, but `double(n)` is `42`.',
    ],
  ])('is explained in %s', async (code, words) =>
    expect((await attempt('tests', { code }, DOUBLE)).reason).toBe(`Not every test passed. ${words}`),
  );

  it('is explained in Mother', async () =>
    expect(
      (await attempt('tests', { code: 'assert "aa" == twice("a")' }, 'def twice(s) { s }', 'main.mother')).reason,
    ).toBe('`"aa" == twice("a")` should be true, but `twice("a")` is `"a"`.'));
});

it.each([
  ['value', { expression: 'double 4', expected: '8' }],
  ['tests', { code: 'test "a" by { assert(double 4) shouldBe 8 }' }],
])('gives the line, the hint and the arguments of an error in a check of %s', async (kind, fields) => {
  const { reason, hint, place } = await attempt(kind, fields, 'method double(n) {\n    n.sqr\n}');
  expect(reason).toContain('failed on line 2');
  expect(hint).toMatch(/`sqrt`.* It happened in `double\(4\)`/);
  expect(place.file).toBe('main.grace');
});

describe('an output check that ignores questions', () => {
  const echo = (read, result = 'line') =>
    `import "io" as io\nrepeat 2 times {\n    def line = ${read}\n    print(${result})\n}`;
  const fields = { input: 'a\nb\n', expected: 'a\nb\n', ignoresQuestions: true };

  it.each(['io.ask "Name? "', 'io.ask "Hello.\\nName"', 'io.ask "Name?\\n"', 'io.ask ""', 'io.input.nextLine'])(
    'passes %s',
    async (read) => expect((await attempt('output', fields, echo(read))).reason).toBe(''),
  );

  it('passes a question in Mother', async () =>
    expect((await attempt('output', fields, '2.times { println(readLine("Name? ")) }', 'main.mother')).reason).toBe(
      '',
    ));

  it('still finds a wrong line, at its place among the questions', async () =>
    expect(await attempt('output', fields, echo('io.ask "Name? "', '"a"'))).toMatchObject({
      actual: 'a\na\n',
      wrongOutputAt: 14,
    }));

  it('is not the default', async () =>
    expect((await attempt('output', { ...fields, ignoresQuestions: false }, echo('io.ask "Name? "'))).hint).toContain(
      'counts the question',
    ));
});
