import { expect, test } from './fixtures';

test('Mother is downloaded when chosen, shows its table, and loses no work', async ({ playground, page }) => {
  const scripts: Promise<string>[] = [];
  page.context().on('response', (response) => {
    if (response.url().endsWith('.js') && !response.request().serviceWorker())
      scripts.push(response.text().catch(() => ''));
  });
  const hasMother = async () => (await Promise.all(scripts)).some((script) => script.includes('parentheses or cast'));
  const choose = async (name: string) => {
    await page.getByRole('button', { name: /^Language:/ }).click();
    await page.getByRole('menuitemradio', { name }).click();
  };
  const pane = playground.region('Parse tree');
  const tableTab = pane.getByRole('tab', { name: 'Table' });

  await playground.open('');
  await playground.write('print "mine"');
  await playground.run();
  await expect(playground.output).toContainText('mine');
  await expect(tableTab).toHaveCount(0);
  expect(await hasMother()).toBe(false);

  await choose('Mother');
  await expect(pane.getByRole('treeitem').first()).toContainText('name');
  await playground.run();
  await expect(playground.output).toContainText('Hello, world!');
  await playground.write('syntax infix <+> like + (a, b) { a * 10 + b }\nprintln 1 <+> 2 * 3');
  await playground.run();
  await expect(playground.output).toContainText('16');
  expect(await hasMother()).toBe(true);
  await tableTab.click();
  await expect(pane.getByRole('row', { name: /<\+>/ })).toContainText('120 infix added by this program');
  await playground.expectAccessible();

  await choose('Grace');
  await expect(playground.editor).toHaveText('print "mine"');
  await expect(pane.getByRole('treeitem', { name: /^print/ })).toBeVisible();
  await choose('Mother');
  await expect(playground.editor).toContainText('println 1 <+> 2 * 3');
});
