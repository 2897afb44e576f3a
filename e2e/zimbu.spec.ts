import { readFileSync } from 'node:fs';
import { expect, test } from './fixtures';

test.use({ serviceWorkers: 'block' });

test('downloads Zimbu when it is chosen, runs it, and shows why a bare outer name is not allowed', async ({
  playground,
  page,
  context,
}) => {
  const scripts = new Set<string>();
  context.on('request', (request) => request.url().endsWith('.js') && scripts.add(new URL(request.url()).pathname));
  // A response cannot be read once the worker that asked for it has been stopped, so the files are read from the build.
  const hasZimbu = () => [...scripts].some((file) => readFileSync(`dist/page${file}`, 'utf8').includes('ISNOTA'));
  await playground.run('print 42');
  await expect(playground.output).toContainText('42');
  expect(hasZimbu()).toBe(false);

  await playground.button('Language: Grace').click();
  await page.getByRole('menuitemradio', { name: 'Zimbu' }).click();
  await playground.choose('Examples', /^Nested classes/);
  await playground.run();
  await expect(playground.output).toContainText('walking pace on board, 160 km/h on the track, line 7');
  expect(hasZimbu()).toBe(true);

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
