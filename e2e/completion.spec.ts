import { expect, test } from './fixtures';

test('completes a control structure with braces, so that it runs as meant', async ({ playground, page }) => {
  await playground.open('def x = 1\n');
  await playground.editor.press('ControlOrMeta+End');
  await page.keyboard.type('whi');
  await page.getByRole('option', { name: /^while\(_\)do\(_\)/ }).click();
  await page.keyboard.type('x > 5');
  await page.keyboard.press('Tab');
  await page.keyboard.type('print 404');
  await page.keyboard.press('Tab');
  await page.keyboard.type('\nfo');
  await page.getByRole('option', { name: /^for\(_\)do\(_\)/ }).click();
  await page.keyboard.type('7..8');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await page.keyboard.type('print(each * 3)');
  expect(await playground.text()).toBe(
    'def x = 1\nwhile { x > 5 } do { print 404 }\nfor (7..8) do { each -> print(each * 3) }',
  );
  await playground.run();
  await expect(playground.output).toContainText(/21\s*24/);
  await expect(playground.output).not.toContainText('404');
});

test('fills two holes of the same name separately', async ({ playground, page }) => {
  await playground.open('method pair(_, _) { }\n');
  await playground.editor.press('ControlOrMeta+End');
  await page.keyboard.type('pai');
  await page.getByRole('option', { name: /pair/ }).click();
  for (const key of ['1', 'Tab', '2']) await page.keyboard.press(key);
  expect(await playground.text()).toMatch(/\npair \(1, 2\)$/);
});
