import { ESLint } from 'eslint';
import { expect, it } from 'vitest';

const eslint = new ESLint();
const brokenRules = async (filePath, code) =>
  (await eslint.lintText(code, { filePath }))[0].messages.map(({ ruleId }) => ruleId);

it.each([
  ['app/editor/a.ts', '../../interpreter/engine/values'],
  ['app/features/run/a.ts', '../compare/columns'],
  ['app/features/exercise/grading/a.ts', '../../editor/editor'],
  ['app/features/run/a.ts', '../../layout/toolbar'],
  ['app/features/run/a.ts', '../../start'],
  ['app/components/a.ts', '../features/run/run-controls'],
  ['app/stores/run/a.ts', '../../layout/panes'],
  ['app/storage/a.ts', '../features/projects/transfer'],
  ['app/worker/a.ts', '../features/timeline/messages'],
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

it.each([
  ['app/editor/a.ts', '../../interpreter'],
  ['app/start.ts', './features/examples/catalogue'],
  ['app/layout/a.ts', '../features/run/run-controls'],
  ['app/features/exercise/grading/a.ts', '../checker'],
  ['app/features/run/a.ts', '../../stores/compare-store'],
  ['app/components/a.ts', '../stores/project-store'],
])('lets %s import %s', async (file, specifier) =>
  expect(await brokenRules(file, `import '${specifier}';`)).toEqual([]),
);
