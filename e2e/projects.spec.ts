import { expect, Playground, test } from './fixtures';
import { eraseStorage } from './stored';

async function expectProjects({ page, button }: Playground, names: RegExp[]) {
  await button('Projects').click();
  await expect(page.getByRole('menuitemradio')).toHaveText(names);
  await page.keyboard.press('Escape');
}

async function giveName({ page }: Playground, name: string) {
  await page.getByRole('textbox', { name: 'Project name' }).fill(name);
  await page.keyboard.press('Enter');
}

test('projects are named, copied, deleted, brought back, and carried in a zip', async ({ playground, page }) => {
  await playground.open('');
  await playground.choose('Projects', /New project/);
  await giveName(playground, 'Lab 1');
  await expect(playground.editor).toBeFocused();
  await playground.write('print "one"');
  await playground.choose('Projects', 'Duplicate');
  await playground.write('print "two"');
  await expectProjects(playground, [/^Lab 1 \(2\)/, /^Lab 1main/]);
  await playground.choose('Projects', /Rename/);
  await giveName(playground, '<b>Lab 2</b>');

  await playground.choose('Projects', /^Delete$/);
  await expect(playground.editor).toHaveText('print "one"');
  await playground.button('Undo').click();
  await expect(playground.editor).toHaveText('print "two"');
  await playground.choose('Projects', /^Delete$/);
  await page.reload();
  await expectProjects(playground, [/^Lab 1/]);
  await playground.choose('Projects', /Recently deleted/);
  await playground.button('Restore').click();
  await expect(playground.editor).toHaveText('print "two"');

  const one = await playground.download(() => playground.choose('Projects', 'Export as a zip'));
  const all = await playground.download(() => playground.choose('Projects', 'Export all'));
  await eraseStorage(page);
  await playground.open();
  await playground.upload(() => playground.choose('Projects', /Import/), [one]);
  await expect(playground.editor).toHaveText('print "two"');
  await playground.upload(() => playground.choose('Projects', /Import/), [all]);
  await expect(page.getByText('“Lab 1” was imported.')).toBeVisible();
  // A project from Export all keeps its own date.
  await expectProjects(playground, [/^<b>Lab 2<\/b>/, /^Lab 1/]);
});

test('text that was wiped out comes back from an earlier version, after a reload', async ({ playground, page }) => {
  await playground.open('');
  await playground.write('print "an hour of work"');
  await playground.write('x');
  await page.reload();
  await playground.choose('Projects', /Earlier versions/);
  await expect(page.getByRole('group', { name: 'Preview' })).toContainText('an hour of work');
  await playground.expectAccessible();
  await playground.button('Go back to this version').click();
  await expect(playground.editor).toHaveText('print "an hour of work"');
  await playground.choose('Projects', /Earlier versions/);
  await expect(page.getByRole('group', { name: 'Preview' })).toHaveText('main.gracex');
});
