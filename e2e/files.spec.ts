import { expect, test } from './fixtures';

test('makes, imports, shares, renames, deletes and restores a file', async ({ playground, page }) => {
  await playground.open('import "tools" as tools\nprint(tools.answer)');
  await playground.button('New file').click();
  await page.getByRole('textbox', { name: 'File name' }).fill('main');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('already');
  await page.getByRole('textbox', { name: 'File name' }).fill('tools');
  await page.keyboard.press('Enter');
  await playground.write('method answer { 42 }');
  await playground.button('Share').click();
  await page.goto(await page.getByRole('textbox', { name: 'Link' }).inputValue());
  await playground.run();
  await expect(page.getByRole('log')).toHaveText('42');

  await page.getByRole('tab', { name: 'tools.grace' }).click();
  await playground.choose('File actions', /Rename/);
  await page.keyboard.type('kit\n');
  await playground.choose('File actions', 'Delete');
  await expect(page.getByRole('tab', { name: 'kit.grace' })).toBeHidden();
  await playground.button('Undo').click();
  await expect(playground.editor).toHaveText('method answer { 42 }');

  const { name, buffer } = await playground.download(() => playground.choose('File actions', /Download/));
  expect(name).toBe('kit.grace');
  expect(buffer.toString()).toBe('method answer { 42 }');
});

test('opens a file as Windows saves it, and refuses one that is not text', async ({ playground, page }) => {
  await playground.open('');
  await playground.upload(
    () => playground.choose('File actions', /Open/),
    [
      { name: 'LAB.GRACE', buffer: Buffer.from('\ufeffprint "café"\r\nprint 2', 'utf16le') },
      { name: 'photo.grace', buffer: Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex') },
    ],
  );
  await expect(page.getByRole('alert')).toContainText('photo.grace was not opened');
  await playground.run();
  await expect(page.getByRole('log')).toHaveText('café 2');
});

test('takes a dropped file, and can undo what it replaced', async ({ playground, page }) => {
  await playground.open('print "old"');
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['print "new"'], 'main.grace'));
    return transfer;
  });
  await playground.editor.dispatchEvent('drop', { dataTransfer });
  await expect(playground.editor).toHaveText('print "new"');
  await playground.button('Undo').click();
  await expect(playground.editor).toHaveText('print "old"');
});
