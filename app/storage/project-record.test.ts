import { expect, it } from 'vitest';
import { decodeRecord, encodeRecord, titleOf } from './project-record';
// Students have records in this form, so the sample never changes.
import version1 from './samples/version-1.json';
import version2 from './samples/version-2.json';
import version3 from './samples/version-3.json';

const project = {
  language: 'grace',
  files: [
    { name: 'main.grace', text: 'import "shapes" as shapes\nprint(shapes.sides ≥ 3)\n' },
    { name: 'shapes.grace', text: 'def sides is public = 4\n' },
  ],
  main: 'main.grace',
};
const record = { id: '31415-92653', savedAt: 1790000000000, project, activeFile: 'shapes.grace' };
const changed = (change) => decodeRecord({ ...version1, ...change });

it('opens the frozen sample of version 1', () => expect(decodeRecord(version1)).toEqual(record));
it('opens the frozen sample of version 2', () =>
  expect(decodeRecord(version2)).toMatchObject({ id: '27182-81828', name: 'Lab 3', deletedAt: 1790000060000 }));
it('opens the frozen sample of version 3, which it writes only for a project with a walkthrough', () => {
  const read = decodeRecord(version3);
  expect(encodeRecord(read)).toEqual(version3);
  expect(encodeRecord(record).version).toBe(2);
});
it('reads back what it writes', () => expect(decodeRecord(encodeRecord(record))).toEqual(record));

it('tells a newer record from a damaged one', () => {
  expect(changed({ version: 4, project: 'of another shape' })).toBe('newer');
  expect(changed({ project: { ...project, language: 'one from the future' } })).toBe('newer');
  for (const value of ['', null, [], {}, JSON.stringify(version1).slice(0, 100)])
    expect(decodeRecord(value)).toBe('damaged');
});

it('refuses a record whose parts disagree', () => {
  expect(changed({ activeFile: 'gone.grace' })).toBe('damaged');
  expect(changed({ project: { ...project, main: 'gone.grace' } })).toBe('damaged');
  expect(changed({ project: { ...project, files: [...project.files, project.files[0]] } })).toBe('damaged');
});

it('names a project after its first words', () => {
  const titled = (text) => titleOf({ project: { ...project, files: [{ name: 'main.grace', text }] } });
  expect(titled('\n// Lab 3\nprint 1')).toBe('Lab 3');
  expect(titled(' \n')).toBe('Empty program');
  expect(titled('a'.repeat(99))).toBe(`${'a'.repeat(47)}…`);
});
