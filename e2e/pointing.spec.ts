import { expect, test } from './fixtures';

const TREE = `class tree(key) {
    var left := 0
    method insert(k) {
        left := k
    }
    method show {
        print(key)
    }
}
var root := tree(50)
for ([30, 70]) do { k ->
    root := root.insert(k)
}
root.show`;

test('an error, a variable and the diagram each say where a value came from', async ({ playground, page }) => {
  await playground.run(TREE);
  await expect(playground.output).toContainText('root is done because insert(_) ended on line 4 with an assignment.');
  const answer = page.getByRole('group', { name: 'Where did this come from?' });
  await playground.output.getByRole('button', { name: 'Where did this come from?' }).click();
  await expect(answer).toContainText('It was stored in root.');
  await playground.expectAccessible();
  await answer.getByRole('button', { name: /ended with an assignment/ }).click();
  await expect(playground.region('Stepping')).toContainText('left is now 30');

  const entry = playground
    .region('Scope chain')
    .getByRole('listitem')
    .filter({ hasText: /^left = 30/ });
  await entry.getByRole('button', { name: 'Where did this come from?' }).click();
  await expect(answer).toContainText('It was passed to insert(_) as k.');

  await page.getByRole('tab', { name: 'Object diagram' }).click();
  await page.locator('.diagram-box[data-kind="object"] .diagram-title').first().click();
  await expect(answer).toContainText('It was made by');

  const diagram = page.getByRole('group', { name: 'Object diagram' });
  await playground.button('Close the answer').click();
  await diagram.press('Enter');
  await diagram.press('ArrowRight');
  await diagram.press('Enter');
  await expect(answer).toContainText('k is 30');
  await page.keyboard.press('Escape');
  await expect(diagram).toBeFocused();
});

test('lines that never ran are shaded, and a name is lit and renamed', async ({ playground, page }) => {
  await playground.run(TREE);
  await playground.button('Shade the lines that never ran').click();
  await expect(page.getByTitle('This never ran')).toHaveText([/print\(key\)/, /root\.show/]);

  await playground.editor.press('ControlOrMeta+End');
  await page.keyboard.press('Home');
  await expect(page.locator('.editor-use')).toHaveCount(4);
  await page.keyboard.press('F2');
  const name = page.getByRole('textbox', { name: 'New name' });
  await name.fill('k');
  await name.press('Enter');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('would shadow');
  await name.fill('top');
  await name.press('Enter');
  await expect(playground.editor).toContainText('top := top.insert(k)');
  await expect(playground.editor).toBeFocused();
  await expect(page.getByTitle('This never ran')).toHaveCount(0);
});
