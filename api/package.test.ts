// Uses the packed package as another project would. It packs what the last build left in dist/.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { build } from 'vite';
import { expect, it, onTestFinished } from 'vitest';
import manifest from '../package.json';

const [, EXAMPLE] = /```js\n([^]*?)```/.exec(readFileSync('docs/api.md', 'utf8'));
const EXPECTED = [...EXAMPLE.matchAll(/console\.log.*\/\/ (.*\n)/g)].map(([, line]) => line).join('');

const WRONG_USE = `
// @ts-expect-error There is no such language.
await run('', { language: 'cobol' });
`;

it('runs the manual’s example in Node and in a Vite build, and type-checks it', async () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'grace-package-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const inFolder = (name) => path.join(folder, name);
  const execute = (command, ...args) => execFileSync(command, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });

  // npm runs `prepare` even with --ignore-scripts, and that would rebuild dist/ while other tests use it.
  for (const name of ['api', 'dist/api']) cpSync(name, inFolder(`source/${name}`), { recursive: true });
  writeFileSync(inFolder('source/package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const tarball = execute('npm', 'pack', './source', '--silent', '--offline').trim();
  mkdirSync(inFolder(`node_modules/${manifest.name}`), { recursive: true });
  execute('tar', '-xzf', tarball, '--strip-components=1', '-C', `node_modules/${manifest.name}`);
  writeFileSync(inFolder('package.json'), '{ "type": "module" }');
  writeFileSync(inFolder('example.js'), EXAMPLE);
  writeFileSync(inFolder('typed.ts'), EXAMPLE + WRONG_USE);

  expect(EXPECTED).not.toBe('');
  expect(execute(process.execPath, 'example.js')).toBe(EXPECTED);

  await build({
    root: folder,
    configFile: false,
    logLevel: 'error',
    build: {
      modulePreload: false,
      rolldownOptions: { input: inFolder('example.js'), output: { entryFileNames: 'bundle.js' } },
    },
  });
  expect(execute(process.execPath, 'dist/bundle.js')).toBe(EXPECTED);

  const tsc = path.resolve('node_modules/typescript/bin/tsc');
  const options = ['--noEmit', '--strict', '--skipDefaultLibCheck', '--module', 'nodenext'];
  expect(execute(process.execPath, tsc, ...options, 'typed.ts')).toBe('');
});
