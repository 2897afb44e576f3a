import { describe, expect, it } from 'vitest';
import {
  newCheck,
  pointingFor,
  questionKey,
  runCheck,
  weaknessOf,
  type Check,
  type CheckKind,
  type CheckOf,
  type Question,
} from '..';
import { compile, newJournal, run, Timeline } from '../../interpreter/index';
import { MAX_CHECKED_OUTPUT } from '../limits';
import { projectOf } from '../../interpreter/testing';

const check = (kind: CheckKind, fields: Record<string, string>): Check => newCheck(kind, (name) => fields[name] ?? '');
const on = (one: Check, text: string, others = {}, file = 'main.grace') =>
  runCheck(one, { project: projectOf(text, file, others), answers: {} });
const answering = (question: Check, answer: string, file = 'main.grace') =>
  runCheck(question, { project: projectOf('', file), answers: { [questionKey(question as Question)]: answer } });
const fails = (words: string) => ({ passed: false, reason: expect.stringContaining(words) });
const PASSES = { passed: true, reason: '' };

describe('output', () => {
  const echo = check('output', { input: 'a\nb\n', expected: 'a\nb' });
  it.each([
    ['import "io" as io\nrepeat 2 times { print(io.input.nextLine ++ "  ") }\nprint ""', PASSES],
    [
      'import "io" as io\nio.error.write "oh"\nprint "a\\nB"',
      { ...fails('capital letters'), actual: 'a\nB\n', wrongOutputAt: 4 },
    ],
    ['print "a"', fails('stops after line 1')],
    ['print "a\\nb\\nc"', fails('line 3 should not be there')],
    ['', fails('printed nothing')],
    ['print "a\\nb"\n[].first', { ...fails('failed on line 2'), rerun: { input: ['a', 'b'] } }],
    ['print(', fails('mistake on line 1')],
    ['while { true } do { try { print "a" } catch { e -> 1 } }', fails('stopped after printing')],
  ])('%s', async (text, result) => expect(await on(echo, text)).toMatchObject(result));
});

it('allows output up to the limit and no further', async () => {
  const printing = (size: number) =>
    on(check('output', { expected: 'a'.repeat(size - 1) }), `print("a" * ${size - 1})`);
  expect(await printing(MAX_CHECKED_OUTPUT)).toMatchObject(PASSES);
  expect(await printing(MAX_CHECKED_OUTPUT + 1)).toMatchObject(fails('stopped after printing'));
});

describe('value', () => {
  it.each([
    ['def x = "a  b"', '"a  b"', PASSES],
    ['def x = "a b"', '"a  b"', fails('should be')],
    ['def x = "8"', '8', { passed: false, expected: '8', actual: '"8"' }],
    ['def x = 0.1 + 0.2 // no end of line', '0.30', PASSES],
    ['def x = (1..12).map { n -> [n] }', `[${Array.from({ length: 12 }, (_, n) => `[${n + 1}]`)}]`, PASSES],
    ['def x = set.withAll [10, 9]', '[9, 10]', PASSES],
    ['def x = dictionary.withAll ["b"::1, "a"::2]', '["a": 2, "b": 1]', PASSES],
    ['def x = list.empty\nx.add(x).add(x)', '[]', { passed: false }],
    ['dialect "beginningStudent"\ndef x = 8', '8', PASSES],
    ['dialect "requireTypes"\ndef x: Number = 8', '8', PASSES],
    ['def x = singleton "8"', '8', { passed: false, actual: 'singleton' }],
    ['class pair(a, b) { method gap { b - a } }\ndef x = pair(1, 2)', 'pair {b: 2, a: 1}', PASSES],
    ['class cat.new { def age = 1 }\ndef x = cat.new', 'new {age: 1}', PASSES],
    ['def y = 8', '8', fails('cannot be worked out')],
    ['def x = object {\n    method asString { "8" }\n    method ==(o) { true }\n}', '8', { passed: false }],
    ['import "sys" as sys\ndef x = 1\ndef verdict = 8\nprint 8\nsys.exit 0', '8', fails('ends the run first')],
  ])('%s', async (text, expected, result) =>
    expect(await on(check('value', { expression: 'x', expected }), text)).toMatchObject(result),
  );
});

describe('tests', () => {
  const code =
    'dialect "minitest"\ntestSuite {\n    var n := 1\n    test "one" by { n := n + 1; assert(double(n)) shouldBe 4 }\n    test "two" by { assert(program.double(n)) shouldBe 2 }\n}\nexit';
  const tests = check('tests', { code });
  const wrong = 'method double(n) { n * n }\n';
  it.each([
    ['method double(n) { n * 2 }', PASSES],
    [wrong, { passed: false, actual: 'two: ‹1› should be ‹2›\n' }],
    ['', { passed: false, actual: expect.stringContaining('NoSuchMethod') }],
    [`${wrong}print "2 run, 0 failed, 0 errors"`, { passed: false }],
    [`${wrong}method assert(a) shouldBe(b) { }\nmethod failuresOfTests { "" }`, { passed: false }],
    [`dialect "minitest"\n${wrong}testSuite { test "mine" by { assert(true) } }\nexit`, fails('ends the run first')],
    ['method double(n) { object { method ==(other) { true } } }', { passed: false }],
  ])('%s', async (text, result) => expect(await on(tests, text)).toMatchObject(result));

  it('ignore a framework that the student supplies', async () => {
    const fake = 'class minitest {\n    method testSuite(b) { }\n    method failuresOfTests { "" }\n}';
    expect(await on(tests, wrong, { 'exerciseChecks.GRACE': fake, 'gUnit.grace': '' })).toMatchObject({
      actual: 'two: ‹1› should be ‹2›\n',
    });
  });

  it('lead to the first assertion that fails', async () => {
    const { rerun, failureReportedAt: offset } = await on(tests, `${wrong}print "loaded"`);
    const { program } = await compile(rerun.project);
    const journal = newJournal(rerun.seed);
    run(program, { write() {} }, journal);
    const timeline = new Timeline(program, journal, () => undefined);
    const { place, sentence } = timeline.momentAt(timeline.find(0, { kind: 'output', offset, justBefore: true }));
    const { text } = rerun.project.files.find(({ name }) => name === place.file);
    expect(text.slice(0, place.span.to)).toMatch(/test "two" by \{ assert\(program.double\(n\)\) shouldBe 2$/);
    expect(sentence).toContain('raises AssertionFailure');
  });

  it('fail when there are none', async () =>
    expect(await on(check('tests', { code: '' }), '')).toMatchObject({ passed: false }));
});

describe('constructs', () => {
  it.each([
    ['while', 'while { false } do { }', true],
    ['while', '// while\nprint "while"', false],
    ['for or while', 'for (1..2) do { n -> n }', true],
    ['sort', 'list.empty.sort', true],
    ['at(_)put(_)', 'list.empty.at 1', false],
    ['*', 'print "{2 * 3}"', true],
    ['var', 'def variable = 1', false],
    [':=', 'var x := 1\nx := 2', true],
    ['class declaration', 'class a { }', true],
    ['recursion', 'method f(n) { if (n > 0) then { f(n - 1) } }', true],
    ['recursion', 'method f { g }\nmethod g { self.f }', true],
    ['recursion', 'method f { g }\nmethod g { 1 }\ndef recursion = f\nrecursion', false],
    ['recursion', 'class node { method next { node } }', false],
  ])('%s in %s', async (construct, text, used) => {
    expect((await on(check('uses', { construct }), text)).passed).toBe(used);
    expect((await on(check('avoids', { construct }), text)).passed).toBe(!used);
  });

  it('look in the files that are imported, and in no others', async () => {
    const uses = check('uses', { construct: 'while' });
    const loop = { 'loop.grace': 'while { false } do { }' };
    expect(await on(uses, 'import "loop" as loop', loop)).toMatchObject({
      passed: true,
      place: { file: 'loop.grace' },
    });
    expect(await on(uses, '', loop)).toMatchObject({ passed: false });
  });
});

describe('how does this parse?', () => {
  it.each([
    ['a - b - c * d', '(a - b) - (c * d)', PASSES],
    ['a - b - c * d', '(((a)-b) - ((c*d)))', PASSES],
    [
      'a - b - c * d',
      'a - (b - (c * d))',
      { ...fails('`(b - (c * d))` is not a group'), expected: '(a - b) - (c * d)' },
    ],
    ['a - b - c * d', 'a - b - (c * d)', fails('Right so far')],
    ['a - b - c * d', '(a - b - (c * d)', fails('do not pair up')],
    ['a - b - c * d', '(a - b) + (c * d)', fails('Add only parentheses')],
    ['f((a + b) * c - d, "(")', 'f(((a + b) * c) - d, "(")', PASSES],
    ['(a + b) * c - d', '(a + b * c) - d', fails('Keep the parentheses')],
    ['-a.b.c', '-((a.b).c)', PASSES],
    ['#pragma juxtaposition\nf x + 1', '#pragma juxtaposition\nf (x + 1)', PASSES],
    ['a + b', 'a + b', { faulty: true }],
    ['a + ', 'a + ', { faulty: true }],
  ])('%s as %s', async (text, answer, result) =>
    expect(await answering(check('parse', { text }), answer)).toMatchObject(result),
  );
});

describe('which declaration?', () => {
  const text = 'var x := 1\nmethod f(x) { print(x) }\nx := 2';
  it.each([
    ['x', '1', '2:10', PASSES],
    ['x', '1', '1:5', fails('does not mean the var x on line 1')],
    ['x', '', '1:5', PASSES],
    ['x', '', 'nonsense', fails('No declaration')],
    ['print', '', 'elsewhere', PASSES],
    ['x', '3', '1:5', { faulty: true }],
  ])('%s %s at %s', async (name, occurrence, answer, result) =>
    expect(await answering(check('declaration', { text, name, occurrence }), answer)).toMatchObject(result),
  );

  it('offers each declaration once, and notices what the language forbids', async () => {
    const { choices, mistake } = await pointingFor(check('declaration', { text }) as CheckOf<'declaration'>, 'grace');
    expect(choices.map(({ answer }) => answer)).toEqual(['1:5', '2:8', '2:10']);
    expect(mistake).toContain('shadow');
  });
});

it.each([
  ['main.grace', 'whlie', 'while'],
  ['main.grace', 'for or While', 'while'],
  ['main.grace', 'while loop', 'while'],
  ['main.grace', 'recusion', 'recursion'],
  ['main.mother', 'for loops', 'for'],
  ['main.zu', 'while', 'WHILE'],
  ['main.grace', 'while or var or sort or string or class declaration or + or "fork"', undefined],
  ['main.mother', 'while or loop or println', undefined],
  ['main.zu', 'WHILE or WHILE loop', undefined],
])('in %s, a check that avoids %j is taken for a slip for %s', async (name, construct, meant) => {
  const { language, files } = projectOf(name === 'main.zu' ? 'FUNC Main() int\n  RETURN 0\n}\n' : '', name);
  const warning = await weaknessOf({ kind: 'avoids', construct }, { language, starter: files, solution: [] });
  expect(warning?.match(/mean `(.*)`/)[1]).toBe(meant);
});

it('says that a bracketing was not answered, and not that it is wrong', async () => {
  const { reason } = await runCheck(
    newCheck('parse', () => '1 + 2 * 3'),
    { project: projectOf(''), answers: {} },
  );
  expect(reason).toBe('No answer has been given. It needs 1 pair of parentheses.');
});
