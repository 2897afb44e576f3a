import { strFromU8, unzipSync, zipSync } from 'fflate';
import { encodeComparison, encodeLink } from '../interpreter';
import { expect, Playground, test } from './fixtures';
import { fillLocalStorage, limitSpace, stallDatabase, storedKeys, storedText, storeEntry, storeValue } from './stored';

test.beforeEach(async ({ playground }) => {
  await playground.open();
  await playground.write('print "mine"');
});

test('survives a reload straight after typing, and does not run', async ({ playground, page }) => {
  await page.keyboard.type(' // x');
  await page.reload();
  await expect(playground.editor).toHaveText('print "mine" // x');
  await expect(playground.output).toContainText('Press Run');
});

test('survives a reload that comes before the database has the text', async ({ playground, page }) => {
  await stallDatabase(page);
  await playground.write('x');
  await page.reload();
  await expect(playground.editor).toHaveText('x');
  await playground.choose('Projects', /Earlier versions/);
  await expect(page.getByRole('group', { name: 'Preview' })).toContainText('print "mine"');
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([]);
});

test('what is typed before slow storage answers is kept, and replaces nothing', async ({ playground, context }) => {
  const resume = await stallDatabase(playground.page);
  const other = new Playground(await context.newPage());
  await other.page.goto('./');
  await other.write('print "early"');
  await resume();
  await expect.poll(() => storedText(other.page, 'project:')).toContain('early');
  await expect(other.editor).toHaveText('print "early"');
  await other.button('Projects').click();
  await expect(other.page.getByRole('menuitemradio')).toHaveText([/early/, /mine/]);
});

test('Back and Forward go between links that were edited', async ({ playground, page }) => {
  for (const name of ['first', 'second']) {
    await playground.open(`print "${name}"`);
    await expect(playground.editor).toHaveText(`print "${name}"`);
    await playground.write(`print "${name}, edited"`);
  }
  await page.goBack();
  await expect(playground.editor).toHaveText('print "first, edited"');
  await page.reload();
  await expect(playground.editor).toHaveText('print "first, edited"');
  await page.goBack();
  await expect(playground.editor).toHaveText('print "mine"');
  await page.goForward();
  await expect(playground.editor).toHaveText('print "first, edited"');
  await page.goForward();
  await expect(playground.editor).toHaveText('print "second, edited"');
});

test('Back goes between comparisons that were edited', async ({ playground, page }) => {
  const editor = playground.region('Compare').getByRole('textbox').first();
  const columns = [[], ['juxtaposition']].map((pragmas) => ({ language: 'grace', pragmas }));
  for (const text of ['print 1', 'print 2']) {
    await page.goto(`./#${encodeComparison({ text, columns })}`);
    await expect(editor).toHaveText(text);
    await editor.press('End');
    await page.keyboard.type('0');
  }
  await page.goBack();
  await expect(editor).toHaveText('print 10');
  await page.reload();
  await expect(editor).toHaveText('print 10');
  await page.goBack();
  await expect(playground.editor).toHaveText('print "mine"');
});

test('a link opens without running, and overwrites nothing even when edited', async ({ playground, page }) => {
  await playground.open('print "theirs"');
  await expect(playground.editor).toHaveText('print "theirs"');
  await expect(playground.output).toContainText('Press Run');
  await playground.open();
  await expect(playground.editor).toHaveText('print "mine"');

  await playground.open('print "theirs"');
  await expect(playground.editor).toHaveText('print "theirs"');
  await playground.write('print "theirs, edited"');
  await page.reload();
  await expect(playground.editor).toHaveText('print "theirs, edited"');
  await playground.button('Projects').click();
  await page.getByRole('menuitemradio', { name: /mine/ }).click();
  await expect(playground.editor).toHaveText('print "mine"');
});

test('choosing an example loses no work', async ({ playground, page }) => {
  await playground.button('Examples').click();
  await page.getByRole('menuitem', { name: /^Traits/ }).click();
  await expect(playground.editor).toContainText('trait');
  await playground.button('Go back').click();
  await expect(playground.editor).toHaveText('print "mine"');
});

test('a shared link opens elsewhere, and one cut short says so', async ({ playground, page, context }) => {
  await playground.button('Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.getByRole('checkbox', { name: /Not compressed/ }).check();
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(/#code=print%20%22mine%22&lang=grace$/);
  await playground.write('print "later"');
  const other = new Playground(await context.newPage());
  await other.page.goto(link);
  await other.run();
  await expect(other.page.getByRole('log')).toHaveText('mine');

  await page.goto(link.slice(0, -12));
  await expect(page.getByRole('alert')).toContainText('cut short');
  await expect(playground.editor).toHaveText('print "later"');
});

test('a damaged record is kept, and an earlier version takes its place', async ({ playground, page }) => {
  await playground.write('print "later"');
  for (const key of await storedKeys(page, 'project:')) await storeValue(page, key, '{"cut sho');
  await page.reload();
  await expect(page.getByRole('alert')).toContainText(/damaged.*earlier version/);
  await expect(playground.editor).toHaveText('print "mine"');
  const { buffer } = await playground.download(() => playground.button('Download it').click());
  expect(buffer.toString()).toBe('{"cut sho');

  for (const key of await storedKeys(page)) await storeEntry(page, key, '\0');
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('damaged');
  await playground.write('print "afresh"');
  await playground.run();
  await expect(page.getByRole('log')).toHaveText('afresh');
});

test('what is too new or too large is refused with the reason, and changes nothing', async ({ playground, page }) => {
  const newer = { version: 99, work: 'from the future' };
  await storeValue(page, 'project:1-1', newer);
  await page.reload();
  const text = ' '.repeat(6_000_000);
  const bomb = encodeLink({ project: { language: 'grace', main: 'a.grace', files: [{ name: 'a.grace', text }] } });
  const zip = zipSync({ 'a.grace': Buffer.from(text) });
  const importing = (name, buffer) =>
    playground.upload(() => playground.choose('Projects', /Import/), [{ name, buffer }]);
  async function expectRefusal(reason) {
    await expect(page.getByRole('alert').filter({ hasText: reason })).toBeVisible();
    await expect(playground.editor).toHaveText('print "mine"');
  }

  await expectRefusal('saved by a newer version');
  await page.goto('./#v99=abc');
  await expectRefusal('link was made by a newer version');
  await page.goto(`./#${bomb}`);
  await expectRefusal('link holds more than 5 MB');
  await importing('small.zip', zip);
  await expectRefusal('small.zip was not opened. It unpacks to more than 5 MB');
  await importing('cut.zip', zip.subarray(0, 100));
  await expectRefusal('cut.zip was not opened. It is damaged');
  await playground.expectAccessible();
  expect(await storedText(page, 'project:1-1')).toBe(JSON.stringify([newer]));
});

test('a full store gives up old versions first, then says so and still keeps the text', async ({
  playground,
  page,
}) => {
  await limitSpace(page);
  await fillLocalStorage(page);
  await page.keyboard.insertText(' // a little more');
  await expect(page.getByRole('alert')).toContainText('nearly full');
  const long = `print "${'a lot more '.repeat(99)}"`;
  await playground.write(long);
  await expect(page.getByRole('alert').last()).toContainText('not being saved');

  const asked = page.waitForEvent('dialog').then((dialog) => dialog.accept().then(() => dialog.type()));
  await page.reload();
  expect(await asked).toBe('beforeunload');
  await expect(playground.editor).toHaveText(long);
  const { buffer } = await playground.download(() => playground.button('Download it').click());
  expect(Object.values(unzipSync(buffer)).map((bytes) => strFromU8(bytes))).toContain(long);
});

test('a full store gives up a project’s old versions for work on an exercise', async ({ playground, page }) => {
  await playground.write(`// ${'an old version '.repeat(300)}`);
  await playground.write('print "mine"');
  await playground.choose('Exercises', /A first course/);
  await expect(playground.region('Exercise')).toBeVisible();
  await limitSpace(page);
  await playground.write('print "my solution"');
  await expect(page.getByRole('alert')).toHaveText(/nearly full/);
  expect(await storedText(page, 'exercise-progress:')).toContain('my solution');
  expect(await storedText(page, 'project:')).toContain('mine');
  expect(await storedKeys(page, 'history:project:')).toEqual([]);
});

test('two tabs on one project keep both texts', async ({ playground, page, context }) => {
  const other = new Playground(await context.newPage());
  await other.open();
  await other.write('print "second tab"');
  await page.bringToFront();
  await playground.write('print "first tab"');
  await expect(page.getByRole('alert')).toContainText('Another tab');
  await playground.button('Projects').click();
  await expect(page.getByRole('menuitemradio')).toHaveText([/first tab/, /second tab/]);
});

test('two tabs that write before either has heard of the other lose nothing', async ({ playground, page, context }) => {
  const other = new Playground(await context.newPage());
  await other.open();
  await expect(other.editor).toHaveText('print "mine"');
  const resume = await stallDatabase(page);
  await other.write('print "second tab"');
  await playground.write('print "first tab"');
  await resume();
  await expect(page.getByRole('alert')).toContainText('Another tab');
  await storedKeys(page);
  await playground.button('Projects').click();
  await expect(page.getByRole('menuitemradio')).toHaveText([/first tab/, /second tab/]);
});

test('a database from a newer version is left alone, and typing still outlasts a reload', async ({
  playground,
  page,
}) => {
  const before = await storedText(page, '');
  await page.evaluate(() => new Promise((done) => (indexedDB.open('grace-playground', 99).onsuccess = done)));
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('newer version');
  await playground.write('print "meanwhile"');
  await expect(page.getByRole('alert').last()).toContainText('not being saved');
  await page.reload();
  await expect(playground.editor).toHaveText('print "meanwhile"');
  expect(await storedText(page, '', { settled: false })).toBe(before);
});

test('persistent storage is asked for only of a student who comes back, who is told of a refusal once', async ({
  playground,
  page,
  context,
}) => {
  let requests = 0;
  await context.exposeFunction('requested', () => requests++);
  await context.addInitScript(() => (navigator.storage.persist = () => requested().then(() => false)));
  const advice = page.getByText('this browser may clear it');
  async function comeBack(hours: number) {
    await page.clock.setFixedTime(Date.now() + hours * 3_600_000);
    await page.reload();
    await playground.write(`print ${hours}`);
    await storedKeys(page);
  }
  await comeBack(0);
  expect(requests).toBe(0);
  await comeBack(24);
  await expect(advice).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await playground.download(() => playground.button('Export all').click());
  await comeBack(48);
  await playground.button('Projects').click();
  await expect(page.getByText('This browser may clear old work')).toBeVisible();
  await playground.expectAccessible();
  await expect(advice).toBeHidden();
  expect(requests).toBe(1);
});

test('works with storage switched off, and says so', async ({ playground, page }) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
    }
  });
  await page.reload();
  await playground.write('print "unsaved"');
  await expect(page.getByRole('alert')).toContainText('not being saved');
  await page.reload();
  await playground.run();
  await expect(page.getByRole('log')).toHaveText('unsaved');
});
