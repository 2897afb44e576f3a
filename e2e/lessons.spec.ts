import { expect, test } from './fixtures';
import { storedText } from './stored';

test('a lesson runs its programs and its comparison, and keeps the work that was open', async ({
  playground,
  page,
}) => {
  await playground.open('print "mine"');
  await playground.write('print "my own work"');
  await playground.button('Examples').click();
  await page.getByRole('menuitem', { name: /Where does an argument end/ }).click();
  const lesson = playground.region('Lesson');
  await lesson.getByRole('button', { name: 'Try it', exact: true }).nth(1).click();
  await expect(playground.output.getByRole('log')).toHaveText('14');
  for (const name of ['Program', 'Parse tree', 'Scope chain']) await expect(playground.region(name)).toBeInViewport();
  await playground.expectAccessible();

  await lesson.getByRole('button', { name: 'Try it side by side' }).click();
  await expect(playground.region('Compare')).toContainText('18');
  await playground.button('Close the lesson').click();
  await expect(lesson).toBeHidden();
  await expect.poll(() => storedText(page, 'project:')).toContain('my own work');
});

test('the Rules menu edits the pragma lines', async ({ playground, page }) => {
  await playground.open('#pragma defaultPrivate\nprint(1 + 2 * 3)');
  for (const rule of ['juxtaposition', 'defaultConfidential']) {
    await playground.button('Rules').click();
    await page.getByRole('menuitemcheckbox', { name: rule, checked: false }).first().click();
  }
  expect(await playground.text()).toBe('#pragma defaultConfidential\n#pragma juxtaposition\nprint(1 + 2 * 3)');
  await playground.run();
  await expect(playground.output.getByRole('log')).toHaveText('9');
});
