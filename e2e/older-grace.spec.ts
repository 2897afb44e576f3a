import { expect, test } from './fixtures';

const PROGRAM = `factory method crate<T> {
    def _things = []
    method stow(thing) { _things.add(thing) }
    method top() { _things[1] }
}
def box = crate<String>
box.stow "fig"
print(box.top())`;

test('an older file is offered its pragma, runs, and is brought up to date', async ({ playground, page }) => {
  await playground.open(PROGRAM);
  await playground.button('Run').click();
  await page.getByRole('button', { name: 'Add #pragma grace2016' }).first().click();
  await playground.button('Run').click();
  await expect(playground.output.getByRole('log')).toHaveText('fig');

  await playground.button('Rules').click();
  await page.getByRole('menuitem', { name: 'Bring it up to date' }).click();
  const dialog = page.getByRole('dialog', { name: 'Bring it up to date' });
  await expect(dialog.getByRole('insertion').first()).toContainText('class crate⟦T⟧');
  await expect(dialog.getByRole('listitem').first()).toContainText('underscore');
  await playground.expectAccessible();
  await playground.button('Make these changes').click();
  await expect.poll(() => playground.text()).toContain('method top { _things.at(1) }');
});

test('one action adds the pragma to every file', async ({ playground, page }) => {
  await playground.open('import "shed" as shed\nprint(shed.tools[1])');
  await playground.button('New file').click();
  await page.getByRole('textbox', { name: 'File name' }).fill('shed');
  await page.keyboard.press('Enter');
  await page.keyboard.insertText('def tools = ["spade"]');
  await playground.button('Rules').click();
  await page.getByRole('menuitem', { name: 'Add grace2016 to every file' }).click();
  await playground.run();
  await expect(playground.output.getByRole('log')).toHaveText('spade');
});
