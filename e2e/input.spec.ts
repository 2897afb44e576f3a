import { expect, test } from './fixtures';
import { KEYS, pressWithCtrl } from './layouts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const ASK_THREE = 'import "io" as io\nrepeat 3 times { print "got <{io.ask "?"}>" }';

for (const pasted of ['one\n\nthree', 'one\r\n\r\nthree\r\n'])
  test(`each line of the pasted ${JSON.stringify(pasted)} answers one question`, async ({ playground, page }) => {
    await playground.run(ASK_THREE);
    await page.evaluate((text) => navigator.clipboard.writeText(text), pasted);
    await page.getByRole('textbox', { name: 'Input' }).press('ControlOrMeta+v');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('log').getByText(/^got/)).toHaveText(['got <one>', 'got <>', 'got <three>']);
  });

const READ_ALL = 'import "io" as io\nprint "got <{io.input.read.trim}>"';

test('End input sends what is still in the box', async ({ playground, page }) => {
  await playground.run(READ_ALL);
  await page.getByRole('textbox', { name: 'Input' }).fill('last');
  await playground.button('End input').click();
  await expect(page.getByRole('log')).toContainText('got <last>');
});

test('Ctrl+D ends the input with Caps Lock and in other layouts', async ({ playground, page }) => {
  await playground.open(READ_ALL);
  for (const [layout, key] of Object.entries(KEYS.d)) {
    await playground.run();
    await page.getByRole('textbox', { name: 'Input' }).fill(layout);
    await pressWithCtrl(page, key);
    await expect(page.getByRole('log')).toContainText(`got <${layout}>`);
  }
  await playground.run();
  await page.getByRole('textbox', { name: 'Input' }).fill('kept');
  await pressWithCtrl(page, { key: 'e', code: 'KeyD', keyCode: 69 });
  await expect(page.getByRole('textbox', { name: 'Input' })).toHaveValue('kept');
});

test('Ctrl+. stops a run in other layouts, and a Russian Ctrl+/ makes a comment', async ({ playground, page }) => {
  const status = playground.output.getByRole('status');
  const russian = { key: 'ю', code: 'Period', keyCode: 190 };
  const dvorak = { key: '.', code: 'KeyE', keyCode: 190 };
  const azerty = { key: '.', code: 'Comma', keyCode: 190, shift: true };
  await playground.open(READ_ALL);
  for (const key of [russian, dvorak, azerty]) {
    await playground.run();
    await expect(status).toHaveText('Waiting for you');
    await pressWithCtrl(page, key);
    await expect(status).toHaveText('Stopped');
  }
  await playground.editor.press('ControlOrMeta+Home');
  await pressWithCtrl(page, { key: '.', code: 'Slash', keyCode: 191 });
  await expect(playground.editor).toContainText('// import');
});
