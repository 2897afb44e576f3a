// These spawn the built command, so `npm run build` must come first. `npm test` sees to that.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import manifest from '../../package.json';

const COMMAND = path.resolve(manifest.bin['grace-playground']);
const folder = mkdtempSync(path.join(tmpdir(), 'grace-repl-'));
afterAll(() => rmSync(folder, { recursive: true }));

const repl = (input, ...args) =>
  spawnSync(process.execPath, [COMMAND, 'repl', ...args], { cwd: folder, input, encoding: 'utf8' });

describe('repl', () => {
  it('reads piped lines, joins unfinished ones, and carries on after an error', () => {
    const { stdout, stderr, status } = repl('3 + 4 * 2\r\nmethod f(n) {\n\n    n * 2\n}\nmissing\n1.foo\nf 4\nf(');
    expect([stdout, status]).toEqual(['11\n8\n', 0]);
    expect(stderr.match(/^entry \d:\d+:\d+: error/gm)).toEqual([
      'entry 3:1:1: error',
      'entry 4:1:1: error',
      'entry 6:1:2: error',
    ]);
  });

  it('runs a file first, giving it its input, and then sees its names', () => {
    writeFileSync(path.join(folder, 'ask.mother'), 'def name = readLine("Name? ")\nprintln "Hello, $name"\nnull.foo');
    const { stdout, stderr } = repl('Ann\nname.length()\n', 'ask.mother');
    expect(stdout).toBe('Name? Hello, Ann\n3\n');
    expect(stderr).toContain('ask.mother:3:');
  });

  it('takes a language, and ends when an entry exits', () => {
    expect(repl('7 / 2\nEXIT 4\n1\n', '--language', 'zimbu')).toMatchObject({ stdout: '3\n', status: 4 });
  });

  it.each([
    [['--language', 'c'], 'There is no language `c`'],
    [['--language', 'zimbu', 'bad.grace'], 'it is not in Zimbu'],
    [['bad.grace'], 'bad.grace:1:'],
  ])('refuses %j', (args, words) => {
    writeFileSync(path.join(folder, 'bad.grace'), 'print(');
    expect(repl('1\n', ...args)).toMatchObject({ stdout: '', stderr: expect.stringContaining(words), status: 2 });
  });
});
