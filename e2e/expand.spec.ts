import { expect, test } from './fixtures';

const PROGRAM = `#pragma classesAsMethods
class jar.holding(n) {
    constructor empty { holding 0 }
    method count { n }
}
print(jarEmpty.count)
trait lid { method open { } }`;

test('shows what each abbreviation stands for, beside the original', async ({ playground, page }) => {
  const dialog = page.getByRole('dialog', { name: 'Expansion' });
  const [written, expanded] = ['As written', 'What it stands for'].map((name) => dialog.getByRole('group', { name }));
  await playground.open(PROGRAM);
  await playground.editor.press('ControlOrMeta+End');
  await playground.button('Expand').click();
  await expect(written.getByRole('mark')).toHaveText('trait lid { method open { } }');
  await expect(expanded.getByRole('mark')).toHaveText('method lid { object { method open { } } }');
  await playground.expectAccessible();

  await expanded.getByText('jarEmpty').first().click();
  await expect(written.getByRole('mark')).toHaveText('constructor empty { holding 0 }');
  await expect(expanded.getByRole('mark')).toHaveText('method jarEmpty { jarHolding 0 }');
  await playground.button('Previous').click();
  await expect(dialog.getByRole('status')).toContainText('this is the method jarHolding(_)');

  await page.keyboard.press('Escape');
  await expect(playground.button('Expand')).toBeFocused();
  expect(await playground.text()).toBe(PROGRAM);
  await playground.write('class {');
  await playground.button('Expand').click();
  await expect(dialog).toContainText('syntax error');
});
