import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { languages } from '../interpreter';
import { expect, Playground, serve, test } from './fixtures';

test.use({ serviceWorkers: 'allow' });

const FOLDER = 'course/playground/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };
const built = readdirSync('dist/page', { recursive: true, encoding: 'utf8' })
  .filter((file) => path.extname(file))
  .map((file) => file.replaceAll(path.sep, '/'));

/** The built page under new names for all of its assets, as a host has it after an update. */
function release(assets: string) {
  const renamed = (text: string) =>
    text.replaceAll('assets/', `${assets}/`).replace(/(?<=url:"index.html",revision:")/, assets);
  return new Map(
    built.map((file) => {
      const bytes = readFileSync(`dist/page/${file}`);
      return [`/${FOLDER}${renamed(file)}`, ['sw.js', 'index.html'].includes(file) ? renamed(`${bytes}`) : bytes];
    }),
  );
}

test('the offline copy holds each language once, for the workers', () => {
  expect(built.filter((file) => /^assets\/language-.*\.js$/.test(file))).toHaveLength(languages.length);
});

const assetsOf = (page: Page) => page.locator('script[type="module"]');

test('works offline from a sub-folder after one visit, and updates without harm', async ({
  playground,
  page,
  context,
}) => {
  test.slow();
  let files = release('first');
  const host = await serve(({ url }, response) => {
    const file = url.split('?')[0].replace(/\/$/, '/index.html');
    response.writeHead(files.has(file) ? 200 : 404, {
      'Content-Type': TYPES[path.extname(file)] ?? 'application/octet-stream',
      'Cache-Control': 'no-store',
    });
    response.end(files.get(file));
  });
  const address = host.address + FOLDER;

  await test.step('a first visit fills the cache, and can be installed', async () => {
    await page.goto(address);
    await playground.write('print "mine"');
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    const missing = await page.evaluate(
      async (paths) => {
        const found = await Promise.all(paths.map((path) => caches.match(path, { ignoreSearch: true })));
        return paths.filter((_, index) => !found[index]);
      },
      [...files.keys()].filter((file) => !/\/sw\.js$|\.woff$/.test(file)),
    );
    expect(missing).toEqual([]);
    const { installabilityErrors } = await (await context.newCDPSession(page)).send('Page.getInstallabilityErrors');
    expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  });

  await test.step('an open tab keeps its version, though the host has dropped it', async () => {
    files = release('second');
    const other = new Playground(await context.newPage());
    await other.page.goto(address);
    await other.page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await other.button('Update now').click({ timeout: 30_000 });
    await expect(other.page.getByText('Close the playground’s other tabs first.')).toBeVisible();
    await other.page.close();
    await playground.run();
    await playground.choose('Exercises', 'Mark hand-ins');
    await expect(page.getByRole('dialog')).toBeVisible();
    await expect(assetsOf(page)).toHaveAttribute('src', /first/);
  });

  await test.step('the last tab can update, and keeps its text', async () => {
    await page.reload();
    await playground.button('Update now').click();
    await expect(assetsOf(page)).toHaveAttribute('src', /second/);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await expect(playground.editor).toHaveText('print "mine"');
  });

  await test.step('with the host gone, every language runs an example', async () => {
    host.close();
    await page.goto(`${address}?from=a-course-site`);
    for (const { id } of languages) {
      await page.goto(`${address}?from=a-course-site#code=&lang=${id}`);
      await playground.button('Examples').click();
      await page.getByRole('group', { name: 'Programs' }).getByRole('menuitem').first().click();
      await playground.run();
      await expect(playground.output.getByRole('status')).toHaveText('Finished');
    }
  });

  await test.step('and a view that is fetched on demand opens', async () => {
    await page.getByRole('tab', { name: 'Tokens' }).click();
    await expect(page.getByRole('listbox', { name: 'Tokens' })).toBeVisible();
  });
});
