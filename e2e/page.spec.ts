import { expect, test } from './fixtures';

const PANES = ['Program', 'Parse tree', 'Scope chain', 'Output'];

test('a first visit shows all four panes, on a program that has run', async ({ playground, page }) => {
  await playground.open();
  for (const name of PANES) await expect(playground.region(name)).toBeInViewport({ ratio: 1 });
  await expect(playground.output.getByRole('status')).toHaveText('Finished');
  await expect(page.getByRole('log')).not.toBeEmpty();
  await expect(playground.editor.locator('.cm-activeLine')).toContainText('def total');
  await expect(playground.region('Parse tree')).toContainText('def total');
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
    await expect(page.getByRole('tabpanel', { name, exact: true }).getByRole('region', { name })).toBeInViewport({
      ratio: 1,
    });
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await playground.expectAccessible();
});

test('a divider moves by pointer and by keyboard, and stays there until a double click', async ({
  playground,
  page,
}) => {
  await playground.open();
  const divider = page.getByRole('separator', { name: 'Width of the editor' });
  const width = async () => (await playground.region('Program').boundingBox())!.width;
  const atFirst = await width();
  await divider.hover();
  await page.mouse.down();
  await page.mouse.move(300, 400);
  await page.mouse.up();
  await expect.poll(width).toBeCloseTo(290, -1);
  await divider.press('ArrowRight');
  await expect.poll(width).toBeCloseTo(355, -1);
  await page.reload();
  await expect.poll(width).toBeCloseTo(355, -1);
  await divider.dblclick();
  await expect.poll(width).toBeCloseTo(atFirst, 0);
  await page.reload();
  await expect.poll(width).toBeCloseTo(atFirst, 0);

  await page.evaluate(() => localStorage.setItem('grace-playground:pane-sizes', '{"version":1,"divi'));
  await page.reload();
  await expect.poll(width).toBeCloseTo(atFirst, 0);

  // A divider that has not been moved makes room for a failure.
  const height = async () => (await playground.output.boundingBox())!.height;
  const before = await height();
  await playground.write('1.explode');
  await playground.run();
  await expect.poll(height).toBeGreaterThan(before + 100);
});

test('typing in a menu goes to an item, and the focus comes back from its dialog', async ({ playground, page }) => {
  await playground.open('print 1');
  await playground.button('File actions').press('Enter');
  await expect(page.getByRole('menuitem', { name: 'Open files…' })).toBeFocused();
  await page.keyboard.type('ren');
  await expect(page.getByRole('menuitem', { name: 'Rename…' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog').getByRole('textbox')).toBeFocused();
  await page.keyboard.type('other');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('tabpanel', { name: 'other.grace' }).getByRole('textbox')).toHaveText('print 1');
  await expect(playground.button('File actions')).toBeFocused();

  await page.keyboard.press('Enter');
  await expect(page.getByRole('menu', { name: 'File', exact: true })).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('menu')).toBeHidden();
});

test('each tab names its panel, and the arrow keys move among the tabs', async ({ playground, page }) => {
  await playground.open('print 1');
  const panel = playground.region('Parse tree').getByRole('tabpanel');
  await expect(panel).toHaveAccessibleName('Tree');
  await page.getByRole('tab', { name: 'Tree', exact: true }).press('ArrowLeft');
  await expect(panel).toHaveAccessibleName('Tokens');
  await expect(panel).toContainText('print');
  await expect(page.getByRole('tab', { name: 'Tokens' })).toHaveAttribute(
    'aria-controls',
    await panel.getAttribute('id'),
  );
  await expect(page.getByRole('tabpanel', { name: 'Scopes' })).toBeVisible();
});
