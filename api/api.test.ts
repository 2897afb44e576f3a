import { describe, expect, it } from 'vitest';
import { check, parse, run } from './index';

const zimbu = (body) => `FUNC Main() int\n${body}\n}\n`;

it('parses to plain data', async () => {
  const result = await parse('a + b * c');
  expect(result).toEqual(JSON.parse(JSON.stringify(result)));
  expect(result.reading.trim()).toBe('a + (b * c)');
  expect(result.tree.children[0].children.map(({ label }) => label)).toEqual(['a', '*']);
  expect(await parse('(a +')).toEqual({ ok: false, tree: expect.anything(), diagnostics: expect.any(Array) });
});

it('locates a mistake in an imported file, in the text as it was given', async () => {
  const { ok, diagnostics } = await check('import "a/b" as b', { files: { './a/b.grace': 'print 1\r\nprint(nope)' } });
  expect(ok).toBe(false);
  expect(diagnostics).toMatchObject([{ file: 'a/b.grace', line: 2, column: 7, span: { from: 15, to: 19 } }]);
});

describe('a run', () => {
  it('has input and files', async () => {
    const source = 'import "io" as io\nimport "b" as b\nprint(b.twice(io.input.getline))\nio.error.write "oh"';
    expect(await run(source, { input: 'ab\r\n', files: { 'b.grace': 'method twice(s) { s ++ s }' } })).toEqual({
      status: 'finished',
      exitCode: 0,
      output: 'abab\n',
      errorOutput: 'oh',
      diagnostics: [],
    });
  });

  it('can be one of several under way, in any language', async () => {
    const results = await Promise.all([
      run('print 1', { timeLimit: 60_000 }),
      run('println 2', { language: 'mother' }),
      run(zimbu('IO.print(3)\nRETURN 4'), { name: 'three.zu' }),
    ]);
    expect(results.map(({ output, exitCode }) => [output, exitCode])).toEqual([
      ['1\n', 0],
      ['2\n', 0],
      ['3\n', 4],
    ]);
  });

  it('is rejected, or fails, with a diagnostic', async () => {
    expect(await run('print 1\nnope')).toMatchObject({ status: 'rejected', output: '', diagnostics: [{ line: 2 }] });
    expect(await run('print 1\n[].first')).toMatchObject({
      status: 'failed',
      output: '1\n',
      diagnostics: [{ line: 2 }],
    });
  });

  it.each([
    ['grace', 'try { while { true } do { } } catch { e -> print 1 } finally { print 2 }'],
    ['grace', 'repeat 1e15 times { }'],
    ['grace', '(1..1e15).do { n -> }'],
    ['mother', 'for (;;) { }'],
    ['zimbu', zimbu('WHILE TRUE\n}\nRETURN 0')],
  ])('stops at its time limit: %s, %j', async (language, source) =>
    expect(await run(source, { language, timeLimit: 20 })).toMatchObject({ status: 'stopped', output: '' }),
  );
});

it.each([
  [[1], 'The source must be a string'],
  [['', 'mother'], 'must be an object'],
  [['', { language: 'cobol' }], 'grace, mother, zimbu'],
  [['', { timeout: 5 }], 'no option "timeout"'],
  [['', { timeLimit: NaN }], 'greater than 0'],
  [['', { files: { '../a': '' } }], 'not a relative file name'],
  [['', { files: { 'main.grace': 'print 1' } }], 'Set the option "name"'],
])('refuses the arguments %j', (args, message) => expect(run(...args)).rejects.toThrow(message));
