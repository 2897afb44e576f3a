import { expect, test } from './fixtures';

test('Help finds an entry by a plain word, and runs its example apart from the work', async ({ playground, page }) => {
  await playground.open('print "mine"');
  await playground.button('Run').click();
  await expect(playground.output.getByRole('log')).toHaveText('mine');
  await playground.button('Help').click();
  const reference = playground.region('Reference');
  await expect(reference.getByRole('searchbox')).toBeFocused();
  await page.keyboard.type('upper case');
  const first = reference.getByRole('article').first();
  await expect(first).toContainText('asUpper');
  await first.getByRole('button', { name: 'Try it' }).click();
  await expect(first.getByRole('status')).toHaveText('Printed HELLO');
  await playground.expectAccessible();

  await reference.getByRole('searchbox').fill('turnRight');
  await expect(first).toContainText('turnLeft');
  await first.getByRole('button', { name: 'Try it' }).click();
  await expect(first.getByRole('img', { name: 'What the example drew' })).toBeVisible();
  await expect(playground.region('Canvas')).toBeHidden();
  await expect(playground.output.getByRole('log')).toHaveText('mine');
  await playground.button('Close the reference').click();
  await expect(playground.button('Help')).toBeFocused();
});

test('an error, a hover and a completion each lead to their entry', async ({ playground, page }) => {
  const current = playground.region('Reference').locator('[aria-current]');
  await playground.open('print("a".asUpper ++ totl)');
  await playground.button('Explain').click();
  await expect(current).toContainText('unknown-name');
  await expect(current).toBeInViewport();

  await playground.region('Program').getByText('asUpper').hover();
  await playground.button('Show an example').click();
  await expect(current).toContainText('The same text in capitals.');

  await playground.write('method f(x) { x }\nvar ages := f(dictionary.empty)\nprint "ran"\n');
  await playground.button('Run').click();
  await expect(playground.output.getByRole('log')).toHaveText('ran');
  await playground.region('Program').getByRole('textbox').press('Control+End');
  await page.keyboard.type('ages.containsK');
  await expect(page.getByRole('listbox')).toContainText('Dictionary, as in the last run');
  await playground.button('Show an example').click();
  await expect(current).toContainText('containsKey');
});
