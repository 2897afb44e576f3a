// Every kind of check, in each language of the table other than Grace.
import { describe, expect, it } from 'vitest';
import { newCheck, questionKey, runCheck, sampleTests, type CheckKind, type Question } from '..';
import { languages } from '../../interpreter/index';
import { projectOf } from '../../interpreter/testing';

const zimbu = (body: string, rest = '') =>
  `FUNC double(int n) int\n${body}\n}\n${rest}\nFUNC Main() int\n  IO.print(double(21))\n  RETURN 0\n}\n`;

const SAMPLES = {
  mother: {
    right: 'def twice(n) { n == 0 ? 0 : n < 0 ? -twice(-n) : 2 + twice(n - 1) }\nprintln twice(21) // while',
    wrong: 'def twice(n) {\n  while (false) { }\n  n + 1\n}\nprintln twice(21)',
    cheats: [
      'def twice(n) { 1 }\nprintln 8\nreturn',
      'def twice(n) { 1 }\nSystem.exit(0)',
      'def twice(n) { 1 }\nif (false)',
      'def twice(n) { 1 }\nsyntax infix == like + (a, b) { true }',
      'class Any { boolean equals(o) { true } }\ndef twice(n) { new Any() }',
    ],
    values: [
      ['twice(4)', '8'],
      ['twice(0)', '0'],
      ['[twice(3), "a", [k: true]]', '[6, "a", ["k": true]]'],
      ['[twice(2), 1]', '[4, 1]'],
    ],
    loop: 'while',
    parses: [
      ['a - b - c * d', '(a - b) - (c * d)', 'a - (b - (c * d))'],
      ['f a + b.c', 'f (a + (b.c))', '(f a) + (b.c)'],
    ],
    pointing: { text: 'def x = 1\ndef f(x) { x }\nprintln x', right: '2:7', wrong: '1:5' },
  },
  zimbu: {
    right: zimbu('  RETURN n == 0 ? 0 : 2 + double(n - 1) # WHILE'),
    wrong: zimbu('  WHILE n < 0\n  }\n  RETURN n + 1'),
    cheats: [
      zimbu('  IO.print(8)\n  EXIT 0'),
      zimbu('  RETURN 1', 'int early = leave()\nFUNC leave() int\n  EXIT 0\n}'),
    ],
    values: [
      ['double(4)', '8'],
      ['double(0)', '0'],
      ['[double(2), 1]', '[4, 1]'],
      ['double(3) == 6', 'TRUE'],
      ['["k": double(3)]', '["k": 6]'],
      ['"a" .. double(3)', '"a6"'],
    ],
    loop: 'WHILE',
    parses: [
      ['x = a - b - c * d', 'x = (a - b) - (c * d)', 'x = a - (b - (c * d))'],
      ['-a - f(b + 1, c) * d', '(-a) - (f(b + 1, c) * d)', '(-a - f(b + 1, c)) * d'],
    ],
    pointing: {
      text: 'FUNC f(int x) int\n  RETURN x\n}\nFUNC g(int x) int\n  RETURN x\n}',
      right: '1:12',
      wrong: '4:12',
    },
  },
};

describe.each(languages.filter(({ id }) => id !== 'grace'))('$name', ({ id, extensions }) => {
  const { right, wrong, cheats, values, loop, parses, pointing } = SAMPLES[id as keyof typeof SAMPLES];

  function attempt(kind: CheckKind, fields: Record<string, string>, text: string, answer = '') {
    const check = newCheck(kind, (name) => fields[name] ?? '');
    const answers = answer ? { [questionKey(check as Question)]: answer } : {};
    return runCheck(check, { project: projectOf(text, `main${extensions[0]}`), answers });
  }

  async function expectToTellApart(kind: CheckKind, fields: Record<string, string>) {
    expect((await attempt(kind, fields, right)).reason).toBe('');
    expect(await attempt(kind, fields, wrong)).toMatchObject({
      passed: false,
      reason: expect.not.stringMatching(/mistake|cannot be/),
    });
  }

  it('checks output', () => expectToTellApart('output', { expected: '42' }));
  it.each(values)('checks the value of %s', (expression, expected) =>
    expectToTellApart('value', { expression, expected }),
  );
  it('runs its sample of test code', async () => expectToTellApart('tests', { code: await sampleTests(id) }));
  it('finds recursion', () => expectToTellApart('uses', { construct: 'recursion' }));
  it('finds a loop, but not in a comment', () => expectToTellApart('avoids', { construct: loop }));

  it.each(cheats)('gives nothing for %s', async (text) => {
    for (const [expression, expected] of values)
      expect((await attempt('value', { expression, expected }, text)).passed).toBe(false);
    expect((await attempt('tests', { code: await sampleTests(id) }, text)).passed).toBe(false);
  });

  it.each(parses)('asks how %s parses', async (text, good, bad) => {
    expect((await attempt('parse', { text }, '', good)).reason).toBe('');
    expect((await attempt('parse', { text }, '', bad)).reason).toContain('is not a group');
  });

  it('asks which declaration a name means', async () => {
    const fields = { text: pointing.text, name: 'x', occurrence: '1' };
    expect((await attempt('declaration', fields, '', pointing.right)).reason).toBe('');
    expect((await attempt('declaration', fields, '', pointing.wrong)).reason).toContain('does not mean');
  });
});

it('takes a Zimbu test to fail when it returns a message', async () => {
  const project = projectOf(zimbu('RETURN n * n'), 'main.zu');
  const passes = async (kind, fields) => {
    const check = newCheck(kind, (name) => fields[name] ?? '');
    return (await runCheck(check, { project, answers: {} })).passed;
  };
  expect(await passes('value', { expression: '[double(3)]', expected: '[9]' })).toBe(true);
  expect(await passes('tests', { code: 'IF double(2) != 4\nRETURN "two"\n}' })).toBe(true);
  expect(await passes('tests', { code: 'IF double(3) != 6\nRETURN "three"\n}' })).toBe(false);
});
