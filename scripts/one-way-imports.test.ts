import { ESLint } from 'eslint';
import { expect, it } from 'vitest';

const eslint = new ESLint();
const brokenRules = async (filePath, code) =>
  (await eslint.lintText(code, { filePath }))[0].messages.map(({ ruleId }) => ruleId);

it.each([
  ['app/editor/a.ts', '../../interpreter/engine/values'],
  ['cli/a.ts', '../app/store'],
  ['interpreter/engine/a.ts', '../languages/grace/selectors'],
  ['interpreter/languages/mother/a.ts', '../grace/selectors'],
  ['interpreter/languages/grace/a.ts', '../../session/run'],
  ['interpreter/source/a.ts', 'node:fs'],
  ['interpreter/session/a.ts', 'react'],
])('keeps %s from importing %s', async (file, specifier) => {
  expect(await brokenRules(file, `import '${specifier}';`)).toEqual(['architecture/one-way-imports']);
  expect(await brokenRules(file, `await import('${specifier}');`)).toEqual(['architecture/one-way-imports']);
});

it.each(['document.title', 'process.argv'])('keeps %s out of the interpreter', async (expression) =>
  expect(await brokenRules('interpreter/engine/a.ts', `export const a = ${expression};`)).toEqual(['no-undef']),
);

it('lets a host import the public surface', async () =>
  expect(await brokenRules('app/editor/a.ts', `import '../../interpreter';`)).toEqual([]));
