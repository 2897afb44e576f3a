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

test('remembers the theme and the text size', async ({ playground, page }) => {
  await playground.open();
  await playground.button('Theme and text size').click();
  await playground.button('Dark').click();
  await playground.button('Larger text').click();
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await expect(page.locator('html')).toHaveCSS('font-size', '18.4px');

  await playground.button('Theme and text size').click();
  await playground.button('Projector mode').click();
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('font-size', '27.6px');
  for (const name of ['Run', 'Share', 'Step forward'])
    await expect(playground.button(name)).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(1366);
});

test('on a phone the panes are tabs, and Run turns to the output', async ({ playground, page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await playground.run('print(6 * 7)');
  await expect(page.getByRole('log')).toHaveText('42');
  const topOf = async (name: string) => (await playground.button(name).boundingBox())?.y;
  expect(await topOf('Projects')).toBe(await topOf('Rules'));
  for (const name of PANES) {
    await page.getByRole('tab', { name, exact: true }).click();
    await expect(playground.region(name)).toBeInViewport({ ratio: 1 });
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await playground.expectAccessible();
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
