import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, test } from './fixtures';

const PANES = ['Program', 'Parse tree', 'Scope chain', 'Output'];

test('a first visit shows all four panes, on a program that has run', async ({ playground, page }) => {
  await playground.open();
  for (const name of PANES) await expect(playground.region(name)).toBeInViewport({ ratio: 1 });
  await expect(playground.output.getByRole('status')).toHaveText('Finished');
  await expect(page.getByRole('log')).not.toBeEmpty();
  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
  expect(policy).toContain("default-src 'self';");
  expect(policy).not.toMatch(/unsafe-eval|script-src/);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing in the ${colorScheme} theme`, async ({ playground, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await playground.run('// Fails.\ndef size: Number = 3\nprint "size {size}"\nsize.explode');
    await expect(playground.output.getByRole('alert')).toBeVisible();
    await playground.button('Examples').click();
    await playground.expectAccessible();
    await page.keyboard.press('Escape');
    await playground.button('Values of size').click();
    await playground.button('Go to the step before').click();
    await expect(playground.output.getByRole('status')).toHaveText('Up to this step');
    await playground.expectAccessible();
    await playground.write('def total = 1\ntotal := 2');
    await expect(page.getByRole('list', { name: 'Problems' })).toBeVisible();
    await playground.button('Share').click();
    await playground.expectAccessible();
  });
}

test('remembers the theme and the text size', async ({ playground, page }) => {
  await playground.open();
  await playground.button('Theme and text size').click();
  await playground.button('Dark').click();
  await playground.button('Larger text').click();
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await expect(page.locator('html')).toHaveCSS('font-size', '18.4px');
});

test('on a phone the panes are tabs, and Run turns to the output', async ({ playground, page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await playground.run('print(6 * 7)');
  await expect(page.getByRole('log')).toHaveText('42');
  for (const name of PANES) {
    await page.getByRole('tab', { name, exact: true }).click();
    await expect(playground.region(name)).toBeInViewport({ ratio: 1 });
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await playground.expectAccessible();
});

test('runs and asks for input inside another site’s frame', async ({ page, baseURL }) => {
  const code = encodeURIComponent('import "io" as io\nprint(io.ask "Word?" ++ "!")');
  const course = createServer((_, response) => {
    response.setHeader('Content-Type', 'text/html');
    response.end(
      `<link rel="icon" href="data:,"><iframe width="1300" height="700" src="${baseURL}#code=${code}"></iframe>`,
    );
  });
  await once(course.listen(0, '127.0.0.1'), 'listening');
  try {
    await page.goto(`http://127.0.0.1:${(course.address() as AddressInfo).port}/`);
    const frame = page.frameLocator('iframe');
    await frame.getByRole('button', { name: 'Run', exact: true }).click();
    await frame.getByRole('textbox', { name: 'Input' }).pressSequentially('hi\n');
    await expect(frame.getByRole('log')).toContainText('hi!');
  } finally {
    course.close();
  }
});

test('a divider moves by pointer and by keyboard', async ({ playground, page }) => {
  await playground.open();
  const divider = page.getByRole('separator', { name: 'Width of the editor' });
  const width = async () => (await playground.region('Program').boundingBox())!.width;
  await divider.hover();
  await page.mouse.down();
  await page.mouse.move(300, 400);
  await page.mouse.up();
  expect(await width()).toBeCloseTo(290, -1);
  await divider.press('ArrowRight');
  expect(await width()).toBeCloseTo(330, -1);
});
