import { strFromU8, unzipSync, zipSync } from 'fflate';
import { encodeLink } from '../interpreter';
import { expect, Playground, test } from './fixtures';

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
  await page.evaluate(() => {
    for (const key of Object.keys(localStorage)) if (key.includes(':project:')) localStorage.setItem(key, '{"cut sho');
  });
  await page.reload();
  await expect(page.getByRole('alert')).toContainText(/damaged.*earlier version/);
  await expect(playground.editor).toHaveText('print "mine"');
  const { buffer } = await playground.download(() => playground.button('Download it').click());
  expect(buffer.toString()).toBe('{"cut sho');

  await page.evaluate(() => Object.keys(localStorage).forEach((key) => localStorage.setItem(key, '\0')));
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('damaged');
  await playground.write('print "afresh"');
  await playground.run();
  await expect(page.getByRole('log')).toHaveText('afresh');
});

test('what is too new or too large is refused with the reason, and changes nothing', async ({ playground, page }) => {
  const [key, newer] = ['grace-playground:project:1-1', '{"version":99,"work":"from the future"}'];
  await page.evaluate(([key, newer]) => localStorage.setItem(key, newer), [key, newer]);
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
  expect(await page.evaluate((key) => localStorage.getItem(key), key)).toBe(newer);
});

test('a full store gives up old versions first, then says so and still keeps the text', async ({
  playground,
  page,
}) => {
  await page.evaluate(() => {
    for (let size = 2 ** 22, n = 0; size >= 1;) {
      try {
        localStorage.setItem(`${n++}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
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

test('works with storage switched off, and says so', async ({ playground, page }) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage']) {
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
