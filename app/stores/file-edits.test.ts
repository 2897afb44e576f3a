import { expect, it } from 'vitest';
import {
  completeName,
  freeName,
  mainAfterOpening,
  problemWithName,
  withFile,
  withFileRenamed,
  withoutFile,
} from './file-edits';

const project = {
  language: 'grace',
  files: [
    { name: 'main.grace', text: 'import "util" as util' },
    { name: 'data.txt', text: '' },
    { name: 'util.grace', text: '' },
  ],
  main: 'main.grace',
};

it('completes a typed name', () => {
  const names = [' stack ', 'Stack.GRACE', 'notes.TXT', 'v1.0/stack'].map((name) => completeName(project, name));
  expect(names).toEqual(['stack.grace', 'Stack.grace', 'notes.TXT', 'v1.0/stack.grace']);
});

it.each(['', '../up.grace', '/root.grace', 'a//b.grace', 'a:b.grace', 'UTIL.grace', 'a'.repeat(101)])(
  'refuses the name "%s"',
  (name) => expect(problemWithName(project, name)).toBeDefined(),
);

it('lets a file keep its name in another case', () =>
  expect(problemWithName(project, 'Util.grace', 'util.grace')).toBeUndefined());

it('keeps a file to run through renaming and deleting', () => {
  expect(withFileRenamed(project, 'main.grace', 'game.grace').main).toBe('game.grace');
  expect(withoutFile(project, 'main.grace').main).toBe('util.grace');
});

it('numbers a name that is taken', () => expect(freeName(project, 'util.grace')).toBe('util-2.grace'));

it('runs an opened program, but not an opened module or data', () => {
  const mainAfter = (...opened) => mainAfterOpening(opened.reduce(withFile, project), opened);
  expect(mainAfter({ name: 'util.grace', text: '' }, { name: 'more.txt', text: '' })).toBe('main.grace');
  expect(mainAfter({ name: 'a.grace', text: '' }, { name: 'b.grace', text: 'import "a" as a' })).toBe('b.grace');
});
