// All of a student's work at once: migrating it, exporting it, clearing it, and holding a term of it.
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { withStubs } from '../app/storage/large-files';
import { expect, Playground, test } from './fixtures';
import { eraseStorage, limitSpace, storedKeys, storedText, storeEntry, storeValue } from './stored';

const sample = (path: string) => readFileSync(new URL(`../app/${path}`, import.meta.url));

/** What the first release left in `localStorage` after a student had used every kind of record. */
const RELEASED: Record<string, string> = JSON.parse(sample('storage/samples/released-local-storage.json').toString());
const GREETING = 'grace-playground:exercise-progress:grace:greeting';
const IMAGE = Buffer.from(/base64,([^"]+)/.exec(Object.values(RELEASED).join())![1], 'base64');

const localKeys = (page: Page) => page.evaluate(() => Object.keys(localStorage).sort());
const writeLocal = (page: Page, items: object) =>
  page.evaluate((items) => void Object.assign(localStorage, items), items);

/** Writes as the first release would, from a page of the site that is not the playground. */
async function leaveReleased(page: Page, items: object = RELEASED) {
  await page.route('**/blank', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<link rel="icon" href="data:,">' }),
  );
  await page.goto('./blank');
  await writeLocal(page, items);
}

const importZip = (playground: Playground, buffer: Uint8Array) =>
  playground.upload(() => playground.choose('Projects', /Import/), [{ name: 'work.zip', buffer }]);

const exportAll = (playground: Playground) => playground.download(() => playground.choose('Projects', 'Export all'));

/** Finds everything of the released sample, as its student would. */
async function expectReleasedWork(playground: Playground) {
  const { page, editor } = playground;
  const preview = page.getByRole('group', { name: 'Preview' });
  await expect(editor).toHaveText('print "≥ 🙂"');
  const { buffer } = await playground.download(() => playground.choose('Projects', 'Export as a zip'));
  expect(Buffer.from(unzipSync(buffer)['Lab 3/noise.png'])).toEqual(IMAGE);
  await playground.choose('Projects', /Earlier versions/);
  await expect(preview).toContainText('an earlier version');
  await page.keyboard.press('Escape');
  await playground.choose('Projects', /Recently deleted/);
  await expect(preview).toContainText('print "deleted"');
  await page.keyboard.press('Escape');
  const unreadable = await playground.download(() => playground.choose('Projects', /unreadable/));
  expect(unreadable.buffer.toString()).toMatch(/"name":"Broken".*"work":"cut sho/s);

  await playground.choose('Exercises', /^Week 1/);
  await expect(page.getByRole('textbox', { name: 'Your bracketing' })).toHaveValue('(a - b) - c');
  await playground.button('Previous exercise').click();
  await expect(editor).toHaveText('print "hello"');
  await expect(playground.region('Exercise')).toContainText(/Say hello.*Passed when last checked/);
  await playground.button('Hand in').click();
  await expect(page.getByRole('textbox', { name: 'Your name' })).toHaveValue('Zoë Ng');
  await page.keyboard.press('Escape');
  await playground.button('Undo starting again').click();
  await expect(editor).toHaveText('print "first try"');
  await playground.choose('Exercises', /^Squares/);
  await playground.button('Solution').click();
  await expect(editor).toHaveText('method square(n) { n * n }');
}

test.beforeEach(async ({ context }) => {
  test.slow();
  // The samples' deleted project must not have expired.
  await context.clock.setFixedTime(1798132500000);
});

test('everything that the first release stored is migrated, by two tabs at once', async ({
  playground,
  page,
  context,
}) => {
  const version1 = sample('storage/samples/version-1.json').toString();
  await leaveReleased(page, { ...RELEASED, 'grace-playground:project:31415-92653': version1 });
  const other = new Playground(await context.newPage());
  await Promise.all([playground.open(), other.open()]);
  await expect(other.editor).toHaveText('print "≥ 🙂"');
  await other.button('Projects').click();
  await expect(other.page.getByRole('menuitemradio')).toHaveText([/^Lab 3/, /before the damage/, /^import "shapes"/]);
  await expect(other.page.getByRole('alert')).toHaveCount(0);
  await other.page.close();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  expect(await localKeys(page)).toEqual(['grace-playground:settings']);
  await expectReleasedWork(playground);
});

test('the old copy stays until the new one is stored and read back', async ({ playground, page, context }) => {
  await leaveReleased(page);
  for (const fault of ['refuses', 'forgets']) {
    const faulty = new Playground(await context.newPage());
    await faulty.page.addInitScript((fault) => {
      IDBObjectStore.prototype.put = function () {
        if (fault === 'refuses') throw new DOMException('Broken', 'UnknownError');
        return this.count();
      };
    }, fault);
    await faulty.open();
    await expect(faulty.editor).toHaveText('print "≥ 🙂"');
    await faulty.page.close();
    expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(RELEASED);
  }
  await playground.open();
  await expect(playground.editor).toHaveText('print "≥ 🙂"');
  expect(await localKeys(page)).toEqual(['grace-playground:settings']);
});

test('an interrupted migration, or an old tab that writes afterwards, loses nothing', async ({ playground, page }) => {
  await leaveReleased(page);
  await playground.open();
  await expect(playground.editor).toHaveText('print "≥ 🙂"');
  await playground.write('print "since the migration"');
  await storedKeys(page);
  await writeLocal(page, { ...RELEASED, [GREETING]: RELEASED[GREETING].replace('hello', 'from the old tab') });
  await page.reload();
  await expect(playground.editor).toHaveText('print "since the migration"');
  await playground.choose('Projects', /Earlier versions/);
  await expect(page.getByRole('radio')).toHaveCount(2);
  await page.keyboard.press('Escape');
  await playground.choose('Exercises', /^Week 1/);
  await playground.button('Previous exercise').click();
  await expect(playground.editor).toHaveText('print "from the old tab"');
  await playground.button('Earlier versions').click();
  await expect(page.getByRole('group', { name: 'Preview' })).toContainText('print "hello"');
});

test('the frozen samples of the database and of Export all open whole', async ({ playground, page }) => {
  await playground.open('');
  await importZip(playground, sample('features/projects/samples/export-all-1.zip'));
  await expect(page.getByText('2 projects were imported.')).toBeVisible();
  await eraseStorage(page);
  await playground.open();
  await importZip(playground, sample('features/projects/samples/export-all-2.zip'));
  await expectReleasedWork(playground);

  await playground.button('Close the draft').click();
  await eraseStorage(page);
  await playground.open();
  const stores = JSON.parse(sample('storage/samples/database-1.json').toString());
  for (const store of ['records', 'files'])
    for (const [key, entry] of Object.entries(stores[store])) await storeEntry(page, key, entry, store);
  await page.evaluate(() => sessionStorage.clear());
  await page.reload();
  await expectReleasedWork(playground);
});

test('one action exports and clears the work and the name, and the zip brings it all back', async ({
  playground,
  page,
  context,
}) => {
  await leaveReleased(page);
  await playground.open();
  await expect(playground.editor).toHaveText('print "≥ 🙂"');
  await storeValue(page, 'marking', { version: 1, data: { students: ['Ada'] } });
  const other = new Playground(await context.newPage());
  await other.open();
  await playground.download(() => playground.choose('Projects', /Export and clear/));
  await playground.expectAccessible();
  expect(await storedText(page, '')).toContain('Zoë Ng');

  await other.choose('Exercises', /^Week 1/);
  await expect(other.region('Exercise')).toBeVisible();
  await other.write('print "at the last moment"');
  const clear = () => playground.button('I have the zip: clear').click();
  const { buffer } = await playground.download(clear);
  await expect(page.getByRole('alert')).toContainText('a new zip');
  const files = unzipSync(buffer);
  expect(strFromU8(files['_exercises/reading.handin'])).toMatch(/Zoë Ng.*at the last moment/s);
  expect(strFromU8(files['_drafts/Squares.exercise'])).toContain('n * n');

  await clear();
  for (const tab of [playground, other]) await expect(tab.output).toContainText('Finished');
  expect([await storedKeys(page), await storedKeys(page, '', 'files')]).toEqual([[], []]);
  expect(await localKeys(page)).toEqual(['grace-playground:settings']);
  // A tab in the background draws one frame a second, and each click waits for two.
  await other.page.close();
  await page.bringToFront();

  await importZip(playground, buffer);
  await expect(page.getByText('2 projects, 2 exercises, 1 draft and 1 marking session were imported.')).toBeVisible();
  expect(await storedText(page, 'marking')).toContain('Ada');
  await importZip(playground, buffer);
  await expect(page.getByText('Everything in that zip is here already.')).toBeVisible();
  await expectReleasedWork(playground);
});

test('nothing is cleared if the export fails', async ({ playground, page }) => {
  await playground.open('');
  await playground.write('print "mine"');
  await page.evaluate(() => {
    URL.createObjectURL = () => {
      throw new Error('Out of memory');
    };
  });
  await playground.choose('Projects', /Export and clear/);
  await expect(page.getByRole('alert').last()).toContainText('Nothing was cleared');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  expect(await storedText(page, 'project:')).toContain('mine');
});

test('an import replaces no work, and takes what was edited in the zip', async ({ playground, page }) => {
  await leaveReleased(page);
  await playground.open();
  await expect(playground.editor).toHaveText('print "≥ 🙂"');
  const files = unzipSync((await exportAll(playground)).buffer);
  await playground.write('print "changed here"');
  await playground.choose('Exercises', /^Week 1/);
  await playground.button('Previous exercise').click();
  await playground.write('print "solved here"');
  await importZip(playground, zipSync({ ...files, 'Lab 3/main.grace': strToU8('print "changed in the zip"') }));
  await expect(page.getByText('the older text is among its earlier versions')).toBeVisible();
  const projects = await storedText(page, 'project:');
  for (const text of ['≥ 🙂', 'changed here', 'changed in the zip']) expect(projects).toContain(text);
  expect(await storedText(page, 'exercise-progress:')).toContain('solved here');
  expect(await storedText(page, 'history:exercise-progress:')).toContain('hello');
});

test('when space runs out the oldest history goes first, and deleted projects last', async ({ playground, page }) => {
  await leaveReleased(page);
  await playground.open();
  await expect(playground.editor).toHaveText('print "≥ 🙂"');
  await playground.write('print 1');
  await limitSpace(page);
  await page.keyboard.insertText('0'.repeat(100));
  await expect(page.getByRole('alert')).toHaveText(/nearly full/);
  expect(await storedText(page, 'history:')).not.toContain('before the damage');
  expect(await storedText(page, 'history:')).toContain('an earlier version');
  expect(await storedText(page, 'project:')).toContain('Old lab');
  await page.keyboard.insertText('0'.repeat(5000));
  await expect(page.getByRole('alert').last()).toContainText('not being saved');
  expect(await storedText(page, 'history:', { settled: false })).toBe('[]');
  expect(await storedText(page, 'project:', { settled: false })).not.toContain('Old lab');
});

test('a term of 40 projects with history and 20 MB of images fits, and is not read or written at once', async ({
  playground,
  page,
}) => {
  const images = Array.from({ length: 40 }, () => randomBytes(2 ** 19));
  const files = new Map();
  const records = images.flatMap((image, n) => {
    const photo = withStubs({ name: 'photo.png', text: `data:image/png;base64,${image.toString('base64')}` }, files);
    const projectOf = (version: number) => ({
      language: 'grace',
      main: 'main.grace',
      files: [
        { name: 'main.grace', text: `// Lab ${n}, version ${version}\n${'print "a line of a lab"\n'.repeat(100)}` },
        photo,
      ],
    });
    const versions = Array.from({ length: 30 }, (_, age) => ({ savedAt: 99 - age, project: projectOf(29 - age) }));
    const record = { version: 2, id: `${n}`, savedAt: 100 + n, project: projectOf(30), activeFile: 'main.grace' };
    return [
      [`project:${n}`, record],
      [`history:project:${n}`, { version: 2, versions }],
    ];
  });
  const backup = strToU8(JSON.stringify({ version: 1, records, files: Object.fromEntries(files) }));
  await playground.open('');
  await importZip(playground, zipSync({ '.grace-playground-backup.json': backup }, { level: 0 }));
  await expect(page.getByText('40 projects were imported.')).toBeVisible({ timeout: 60_000 });
  await expect.poll(() => storedKeys(page, 'history:')).toHaveLength(40);

  await page.addInitScript(() => {
    const count = (value: unknown) => (window.traffic += JSON.stringify(value ?? '').length);
    window.traffic = 0;
    const { get, getAll, put } = IDBObjectStore.prototype;
    const counted = (request: IDBRequest) => (
      request.addEventListener('success', () => count(request.result)),
      request
    );
    Object.assign(IDBObjectStore.prototype, {
      get(key) {
        return counted(get.call(this, key));
      },
      getAll(range) {
        return counted(getAll.call(this, range));
      },
      put(value, key) {
        return (count(value), put.call(this, value, key));
      },
    });
  });
  const traffic = () => page.evaluate(() => [window.traffic, (window.traffic = 0)][0]);
  await playground.open();
  await expect(playground.editor).toContainText('Lab 39, version 30');
  // The open project's image is 700,000 characters, and the 40 programs are 100,000.
  expect(await traffic()).toBeLessThan(900_000);
  await playground.editor.press('x');
  await storedKeys(page);
  await traffic();
  await page.keyboard.press('y');
  await storedKeys(page);
  const keystroke = await traffic();
  expect(keystroke).toBeGreaterThan(0);
  expect(keystroke).toBeLessThan(10_000);

  await playground.button('Projects').click();
  await expect(page.getByRole('menuitemradio')).toHaveCount(40);
  await page.getByRole('menuitemradio', { name: /^Lab 7,/ }).click();
  await expect(playground.editor).toContainText('Lab 7, version 30');
  await playground.choose('Projects', /Earlier versions/);
  await expect(page.getByRole('radio')).toHaveCount(30);
  await playground.button('Go back to this version').click();
  await expect(playground.editor).toContainText('Lab 7, version 29');
  const exported = unzipSync((await exportAll(playground)).buffer);
  expect(Buffer.from(exported['Lab 7 version 29/photo.png']).equals(images[7])).toBe(true);
  expect(Object.keys(exported).filter((path) => path.endsWith('.png'))).toHaveLength(40);
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(await storedKeys(page, '', 'files')).toHaveLength(40);
});
