import { languages } from '../interpreter';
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

test('typing goes to a new file at once', async ({ playground, page }) => {
  await playground.open('print 1');
  await playground.button('New file').click();
  await page.getByRole('textbox', { name: 'File name' }).fill('tools');
  await page.keyboard.press('Enter');
  await page.keyboard.type('42');
  await expect(page.getByRole('textbox', { name: 'Text of tools.grace' })).toHaveText('42');
});

test('a file keeps its history and breakpoints when it is renamed, or deleted and restored', async ({
  playground,
  page,
}) => {
  const create = async (name: string) => {
    await playground.button('New file').click();
    await page.getByRole('textbox', { name: 'File name' }).fill(name);
    await page.keyboard.press('Enter');
  };
  const breakpoint = page.locator('.editor-breakpoint');
  await playground.open('print 1\nprint 2');
  await create('other');
  await page.getByRole('tab', { name: 'main.grace' }).click();
  await playground.editor.press('ControlOrMeta+End');
  await page.keyboard.press('F9');
  await page.keyboard.type('3');

  await playground.choose('File actions', /Rename/);
  await page.keyboard.type('lab\n');
  await expect(playground.editor).toHaveAccessibleName('Text of lab.grace');
  await expect(breakpoint).toHaveText('2');

  await playground.choose('File actions', 'Delete');
  await playground.button('Undo').click();
  await expect(breakpoint).toHaveText('2');
  await playground.editor.press('ControlOrMeta+z');
  expect(await playground.text()).toBe('print 1\nprint 2');

  await playground.choose('File actions', 'Delete');
  await create('lab');
  await playground.editor.press('ControlOrMeta+z');
  await expect(playground.editor).toContainText('Write here');
  await expect(breakpoint).toBeHidden();
});

for (const { name } of languages)
  test(`a new project and a new file in ${name} show no mistake`, async ({ playground, page }) => {
    // The scopes and the mistakes come in one answer, so the scopes show when it has arrived.
    async function expectQuiet() {
      await expect(playground.region('Scope chain')).not.toContainText('marker');
      await expect(playground.region('Scope chain').locator('.scope').first()).toBeVisible();
      await page.clock.runFor(5000);
      await expect(page.getByRole('list', { name: 'Problems' })).toBeHidden();
      await expect(playground.editor.locator('.cm-lintPoint, .cm-lintRange')).toHaveCount(0);
    }
    await page.clock.install();
    await page.goto(name === 'Grace' ? './#code=marker=1&lang=mother' : './#code=def%20marker=1');
    await expect(playground.region('Scope chain')).toContainText('marker');
    await page.getByRole('button', { name: /^Language/ }).click();
    await page.getByRole('menuitemradio', { name }).click();
    await expectQuiet();
    await playground.button('New file').click();
    await page.getByRole('textbox', { name: 'File name' }).fill('tools');
    await page.keyboard.press('Enter');
    await expectQuiet();
    await playground.choose('Projects', 'New project');
    await playground.button('Create').click();
    await expectQuiet();
  });

test('Run says which file it started, and offers the separate program that is on show', async ({
  playground,
  page,
}) => {
  await playground.run('print "first"');
  await playground.button('New file').click();
  await page.getByRole('textbox', { name: 'File name' }).fill('second');
  await playground.button('Create').click();
  await page.getByRole('textbox', { name: 'Text of second.grace' }).fill('print "second"');
  await playground.button('Run').click();
  await expect(page.getByRole('log')).toHaveText('first');
  await playground.button('Run second.grace instead').click();
  await expect(page.getByRole('log')).toHaveText('second');
});
