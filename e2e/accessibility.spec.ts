import { expect, test } from './fixtures';

const FAILING = '// Fails.\ndef size: Number = 3\nprint "size {size}"\nsize.explode';

test('axe finds nothing in a failure, its step, a mistake, the menus or the dialogs', async ({ playground, page }) => {
  test.slow();
  await playground.run(FAILING);
  await expect(playground.output.getByRole('alert')).toBeVisible();
  await playground.button('Examples').click();
  await playground.expectAccessible();
  await page.keyboard.press('Escape');
  await playground.button('Values of size').click();
  await playground.button('Go to the step before').click();
  await expect(playground.output.getByRole('status')).toHaveText('Up to this step');
  await playground.button('Rules').click();
  await playground.expectAccessible();
  await page.keyboard.press('Escape');

  await playground.write('def total = 1\ntotal := 2');
  await expect(page.getByRole('list', { name: 'Problems' })).toBeVisible();
  await playground.button('Projects').click();
  await playground.expectAccessible();
  await page.keyboard.press('Escape');
  await playground.button('New file').click();
  await playground.button('Create').click();
  await playground.expectAccessible();
  await page.keyboard.press('Escape');
  await playground.button('Theme and text size').click();
  await playground.button('Projector mode').click();
  await playground.button('Theme and text size').click();
  await playground.expectAccessible();
  await playground.button('Keyboard shortcuts').click();
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
  await playground.expectAccessible();
});

test('a program is written, run, read and stepped by keyboard and by ear', async ({ playground, page }) => {
  const { keyboard } = page;
  const spoken = page.locator('.announcer[aria-live="polite"]');
  const expectFocusIn = (name: string) => expect(playground.region(name).locator(':focus')).toHaveCount(1);
  await playground.open('');
  await keyboard.press('F6');
  await keyboard.press('F6');
  await expect(playground.editor).toBeFocused();
  await keyboard.insertText('print(1 + 2 * 3)');
  await keyboard.press('ControlOrMeta+Enter');
  await expect(spoken).toHaveText('7');
  await expect(page.getByRole('tree')).toBeVisible();

  await keyboard.press('F6');
  await expect(page.getByRole('tree')).toBeFocused();
  await keyboard.press('Home');
  await keyboard.press('ArrowDown');
  await expect(page.getByRole('treeitem', { selected: true })).toHaveAccessibleDescription(/binds tighter/);
  for (const name of ['Scope chain', 'Output', 'Stepping']) {
    await keyboard.press('F6');
    await expectFocusIn(name);
  }
  await keyboard.press('Home');
  await expect(playground.output.getByRole('status')).toHaveText('Up to this step');
  await keyboard.press('F1');
  await expect(page.getByRole('dialog')).toContainText('go to the next or previous pane');
  await keyboard.press('Escape');
  await expectFocusIn('Stepping');

  await playground.write('for (1..5000) do { n -> print(n) }');
  await keyboard.press('ControlOrMeta+Enter');
  await expect(spoken).toHaveText('5,000 lines were printed. The last is: 5000');
  await expect(page.getByRole('log')).toHaveAttribute('aria-live', 'off');
});

test('at 200% zoom every pane has room, and with reduced motion nothing moves', async ({ playground, page }) => {
  await page.setViewportSize({ width: 683, height: 330 });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await playground.run('print(1 + 2 * 3)');
  await playground.button('Last step').click();
  for (const name of ['Program', 'Scope chain', 'Output', 'Parse tree']) {
    await page.getByRole('tab', { name, exact: true }).click();
    expect((await playground.region(name).boundingBox())!.height).toBeGreaterThan(250);
  }
  await expect(page.getByRole('treeitem', { name: /answered 7/ })).toBeVisible();
  const moving = () =>
    page.evaluate(() =>
      [...document.querySelectorAll('*')].some((each) => getComputedStyle(each).animationName !== 'none'),
    );
  expect(await moving()).toBe(false);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  expect(await moving()).toBe(true);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(683);
});

test('while Compare is open, only the menus that act on it or leave it are there', async ({ playground, page }) => {
  await playground.open('');
  await playground.write('print "mine"');
  await playground.button('Compare').click();
  await expect(page.getByRole('banner').getByRole('button', { name: /^(Language|Rules)/ })).toHaveCount(0);
  await playground.button('Projects').click();
  await page.getByRole('menuitemradio', { name: /mine/ }).click();
  await expect(playground.editor).toHaveText('print "mine"');
  await expect(playground.button('Rules')).toBeVisible();
});
