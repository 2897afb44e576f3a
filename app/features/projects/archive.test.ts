import { readFileSync } from 'node:fs';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { BACKUP, MAX_ARCHIVE_FILES, packProjects, unpackProjects } from './archive';

const zipOf = (texts) =>
  zipSync(Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, strToU8(text)])));
const unpack = (texts) => unpackProjects(zipOf(texts), 'Week 1.zip');
const lab = {
  name: 'Lab 3: a/b',
  project: {
    language: 'grace',
    files: [
      { name: 'game.grace', text: 'print "≥ 🙂"\n' },
      { name: 'data/words.txt', text: '' },
      { name: 'main.grace', text: 'print 1' },
    ],
    main: 'game.grace',
  },
};

it('opens the frozen sample of version 1', () =>
  expect(unpackProjects(readFileSync(new URL('samples/archive-1.zip', import.meta.url)), '')).toEqual({
    projects: [lab],
    skipped: [],
  }));

it('reads back what it writes, in folders that any disk accepts', () => {
  const projects = [lab, { ...lab, name: 'lab 3 a b' }, { ...lab, name: '../..' }, { ...lab, name: 'NUL' }];
  const zip = packProjects([...projects, { project: lab.project }]);
  expect(unpackProjects(zip, '').projects).toEqual([...projects, { project: lab.project }]);
  const folders = new Set(Object.keys(unzipSync(zip)).map((path) => path.split('/')[0]));
  expect([...folders]).toEqual(['Lab 3 a b', 'lab 3 a b (2)', 'project', 'project NUL', 'print']);
});

it('makes a project of any zipped folder', () => {
  const files = { 'x/lab/util.grace': '', 'x/lab/Game.GRACE': 'import "util" as u\r\n', 'x/lab/a.exe': '\0\0\0\x01' };
  const { projects, skipped } = unpack({ ...files, 'x/.git/HEAD': 'ref' });
  expect(projects).toMatchObject([{ name: 'lab', project: { main: 'Game.grace' } }]);
  expect(projects[0].project.files[1].text).toBe('import "util" as u\n');
  expect(skipped).toEqual(['x/lab/a.exe']);
  expect(unpack({ 'a.grace': '', 'main.grace': '' }).projects).toMatchObject([
    { name: 'Week 1', project: { main: 'main.grace' } },
  ]);
});

it('carries an image as its own bytes', () => {
  const { projects } = unpack({ 'main.grace': '', 'a.png': '\0\0\0\x01' });
  expect(projects[0].project.files[1].text).toBe('data:image/png;base64,AAAAAQ==');
  expect([...unzipSync(packProjects(projects))['Week 1/a.png']]).toEqual([0, 0, 0, 1]);
});

it('opens the files beside a damaged manifest', () =>
  expect(unpack({ 'a/.grace-playground.json': '{"ver', 'a/b.grace': 'print 1' }).projects).toMatchObject([
    { name: 'a', project: { main: 'b.grace' } },
  ]));

it('reads the backup in a zip of everything, and the projects beside a damaged one', () => {
  const zip = readFileSync(new URL('samples/export-all-2.zip', import.meta.url));
  const { backup, skipped } = unpackProjects(zip, '');
  expect([backup.records.get('exercise-student'), skipped]).toEqual([{ version: 1, name: 'Zoë Ng' }, []]);
  const withBackup = (text) => unpackProjects(zipSync({ ...unzipSync(zip), [BACKUP]: strToU8(text) }), '');
  expect(withBackup('{"vers')).toMatchObject({ backup: 'damaged', projects: [{ name: 'Lab 3' }, {}] });
  expect(withBackup('{"version":2}').problem).toContain('newer version');
});

it('says why nothing opens', () => {
  expect(unpack({ 'notes.txt': 'hello' }).problem).toContain('no program');
  expect(unpack({ '.grace-playground.json': '{"version":2}', 'a.grace': '' }).problem).toContain('newer version');
  const many = (length) => unpack(Object.fromEntries(Array.from({ length }, (_, n) => [`f${n}.grace`, ''])));
  expect(many(MAX_ARCHIVE_FILES).projects).toHaveLength(1);
  expect(many(MAX_ARCHIVE_FILES + 1).problem).toContain('2,000 files');
});
