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
  await expect(page.getByRole('alert')).toContainText('link');
  await expect(playground.editor).toHaveText('print "later"');
});

test('damaged saved work gets a message and a working page, and is kept', async ({ playground, page }) => {
  await page.evaluate(() => Object.keys(localStorage).forEach((key) => localStorage.setItem(key, '{"cut sho')));
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('damaged');
  await playground.write('print "afresh"');
  await playground.run();
  await expect(page.getByRole('log')).toHaveText('afresh');
  expect(await page.evaluate(() => Object.values(localStorage))).toContain('{"cut sho');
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
  await playground.run();
  await expect(page.getByRole('log')).toHaveText('unsaved');
});
