import { expect, test } from './fixtures';
import { KEYS, pressWithCtrl } from './layouts';

test('indents by the layout rules, and never with a tab', async ({ playground, page }) => {
  await playground.open('');
  await playground.editor.click();
  await page.keyboard.type('method one {\n1\n}\n');
  await page.keyboard.press('Tab');
  expect(await playground.text()).toBe('method one {\n    1\n}\n    ');
});

test('lets the keyboard out, and through', async ({ playground, page }) => {
  await playground.open('print 1');
  await playground.editor.click();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(playground.editor).not.toBeFocused();
  await page.keyboard.press('Shift+Tab');
  await expect(playground.editor).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(playground.editor).not.toBeFocused();
  expect(await playground.text()).toBe('print 1');
});

test('highlights, matches brackets outside strings, and searches', async ({ playground, page }) => {
  await playground.open('def smile = (":)" ++ "!")');
  await expect(playground.editor.locator('.token-keyword')).toHaveText('def');
  await playground.editor.press('End');
  await expect(playground.editor.locator('.cm-matchingBracket')).toHaveText(['(', ')']);
  await page.keyboard.press('ControlOrMeta+f');
  await page.getByRole('textbox', { name: 'Find' }).pressSequentially('smile');
  await expect(playground.editor.locator('.cm-searchMatch')).toHaveText('smile');
});

test('completes a name from the scopes, with a hole for each argument', async ({ playground, page }) => {
  await playground.open('method paint(wall) with(colour) { }\n');
  await playground.editor.press('ControlOrMeta+End');
  await page.keyboard.type('pai');
  await page.getByRole('option', { name: /paint/ }).click();
  for (const key of ['1', 'Tab', '2']) await page.keyboard.press(key);
  expect(await playground.text()).toMatch(/\npaint ?\(1\) ?with ?\(2\)$/);
});

test('shows a signature on hover, and goes to the declaration', async ({ playground, page }) => {
  await playground.open('method double(n: Number) { n * 2 }\n\nprint(double 4)');
  await expect(playground.editor.locator('.token-keyword')).toBeVisible();
  await playground.editor.getByText('double').last().hover();
  await expect(page.locator('.editor-hover')).toContainText(/double ?\(n: ?Number\)/);
  await playground.button('Go to declaration').click();
  await expect(playground.editor.locator('.cm-activeLine')).toContainText('method double');
});

test('explains a mistake as it is typed, and mends it in one click that can be undone', async ({
  playground,
  page,
}) => {
  await playground.open('');
  await playground.write('def total = 1\ntotal := 2');
  const problems = page.getByRole('list', { name: 'Problems' });
  await expect(problems).toContainText('total');
  await problems.getByRole('button', { name: /var/ }).click();
  await expect(problems).toBeHidden();
  expect(await playground.text()).toBe('var total := 1\ntotal := 2');
  await page.keyboard.press('ControlOrMeta+z');
  expect(await playground.text()).toBe('def total = 1\ntotal := 2');
});

test('takes the first click after a completion and Run', async ({ playground, page }) => {
  await playground.open('method paint(wall) { }\n');
  await playground.editor.press('ControlOrMeta+End');
  await page.keyboard.type('pai');
  await page.getByRole('option', { name: /paint/ }).click();
  await page.keyboard.type('1');
  await playground.run();
  await playground.editor.click();
  await page.keyboard.type(' // done');
  expect(await playground.text()).toMatch(/\npaint ?\(1\) \/\/ done$/);
});

test('undoes, redoes and finds with Caps Lock and in other layouts', async ({ playground, page }) => {
  // With an earlier edit to undo, a redo that is taken for an undo shows.
  await playground.open('print 0');
  await playground.write('print 1');
  await playground.write('print 2');
  for (const undo of Object.values(KEYS.z)) {
    await pressWithCtrl(page, undo);
    await expect(playground.editor).toHaveText('print 1');
    const shifted = undo === KEYS.z.capsLock ? 'z' : undo.key.toUpperCase();
    await pressWithCtrl(page, { ...undo, key: shifted, shift: true });
    await expect(playground.editor).toHaveText('print 2');
  }
  for (const find of Object.values(KEYS.f)) {
    await pressWithCtrl(page, find);
    await page.getByRole('textbox', { name: 'Find' }).press('Escape');
    await expect(playground.editor).toBeFocused();
  }
});
