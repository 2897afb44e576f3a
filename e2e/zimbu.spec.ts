import { expect, test } from './fixtures';

test.use({ serviceWorkers: 'block' });

test('downloads Zimbu when it is chosen, runs it, and shows why a bare outer name is not allowed', async ({
  playground,
  page,
  context,
}) => {
  const scripts: Promise<string>[] = [];
  context.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
  const hasZimbu = async () => (await Promise.all(scripts)).some((text) => text.includes('ISNOTA'));
  await playground.run('print 42');
  await expect(playground.output).toContainText('42');
  expect(await hasZimbu()).toBe(false);

  await playground.button('Language: Grace').click();
  await page.getByRole('menuitemradio', { name: 'Zimbu' }).click();
  await playground.choose('Examples', /^Nested classes/);
  await playground.run();
  await expect(playground.output).toContainText('walking pace on board, 160 km/h on the track, line 7');
  expect(await hasZimbu()).toBe(true);

  await playground.write('CLASS Outer\n  CLASS Inner\n    int $copy = count\n  }\n  SHARED\n    int count\n  }\n}\n');
  await playground.editor.getByText('count').first().click();
  const chain = playground.region('Scope chain');
  await expect(chain.locator('.scope')).toContainText([
    /^object scope Inner/,
    /^shared scope Inner/,
    /^shared scope Outer.*not allowed/,
  ]);
  await expect(chain).toContainText('must write Outer.count');

  await page.keyboard.press('End');
  await page.keyboard.type(' + $co');
  await expect(page.getByRole('option', { name: /\$copy/ })).toBeVisible();
  await page.keyboard.press('Escape');
  await playground.expectAccessible();

  await playground.write('IF TRUE\n  NOP');
  await page.keyboard.type('\nELSE');
  expect(await playground.text()).toBe('IF TRUE\n  NOP\nELSE');
});
