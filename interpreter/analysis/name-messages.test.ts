import { expect, it } from 'vitest';
import { applyFix } from '../index';
import { attempt, projectOf } from '../testing';

const FILES = ['main.grace', 'main.mother', 'main.zu'];

const inMain = (body, above = '') => `${above}FUNC Main() int\n${body}\nRETURN 0\n}\n`;

const diagnosticsOf = async (text, file) => (await attempt(projectOf(text, file))).diagnostics;

// Each row has one mistake in Grace, Mother and Zimbu. Blank lines keep the declarations on the same line in all three.
const MISTAKES = [
  [
    'unknown-name',
    'Nothing here is called `totl`.',
    ['def total = 1\nprint(totl)', 'def total = 1\nprintln totl', inMain('int total\nIO.print(totl)')],
  ],
  ['foreign-name', 'Nothing here is called `True`.', ['print(True)', 'println True', inMain('IO.print(True)')]],
  [
    'undeclared-assignment',
    'No variable called `score` has been declared here.',
    ['score := 1', 'score = 1', inMain('score = 1')],
  ],
  [
    'out-of-scope',
    '`step` cannot be seen from here: it is declared on line 3, inside a block.',
    [
      '\nif (true) then {\n    def step = 1\n}\nprint(step)',
      '\nif (true) {\ndef step = 1\n}\nprintln step',
      inMain('IF TRUE\nint step\n}\nIO.print(step)'),
    ],
  ],
  [
    'declared-twice',
    '`n` is already declared in this file, on line 1.',
    ['var n := 1\nvar n := 2', 'def n = 1\ndef n = 2', inMain('', 'int n\nint n\n')],
  ],
  [
    'wrong-argument-count',
    '`show` takes one argument, but was given two.',
    [
      'method show(n) { n }\nshow(1, 2)',
      'def show(n) { n }\nshow(1, 2)',
      inMain('show(1, 2)', 'PROC show(int n)\n}\n'),
    ],
  ],
];

it.each(MISTAKES)('%s reads the same in every language', async (code, message, texts) => {
  for (const [index, file] of FILES.entries())
    expect(await diagnosticsOf(texts[index], file), file).toMatchObject([{ code, message }]);
});

it.each(MISTAKES.slice(0, 3))('%s has a fix that works in every language', async (_code, _message, texts) => {
  for (const [index, file] of FILES.entries()) {
    const [{ fixes }] = await diagnosticsOf(texts[index], file);
    expect(await diagnosticsOf(applyFix(texts[index], fixes[0]), file), file).toEqual([]);
  }
});

it("offers the program's own name beside the advice on a foreign one", async () => {
  const [{ hint }] = await diagnosticsOf(inMain('int lenght\nIO.print(length)'), 'main.zu');
  expect(hint).toBe('The size of a string, a list or a dict is `x.Size()`. Did you mean `lenght`?');
});
