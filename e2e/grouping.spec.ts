import { expect, test } from './fixtures';

test('a table of operators is edited by keys and by dragging, and the output follows', async ({ playground, page }) => {
  await playground.run('print(1 + 2 * 3)\n');
  await expect(playground.output).toContainText('7');
  await playground.button('Rules').click();
  const question = page.getByRole('group', { name: 'Which operator comes first?' });
  await question.getByRole('menuitemcheckbox', { name: /^operators/ }).click();
  await playground.button('Move level 1: * /').press('ArrowDown');
  await expect(playground.button('Move level 2: * /')).toBeFocused();
  await expect(playground.editor).toContainText('#pragma operators left + -; left * /;');
  await expect(playground.region('Parse tree')).toContainText('print((1 + 2) * 3)');
  await expect(playground.output).toContainText('9');
  await playground.expectAccessible();

  await playground.button('Move level 1: + -').dragTo(playground.button('Move level 4: &&'));
  await expect(playground.editor).toContainText('left &&; left + -; left ||');
  await expect(playground.output).toContainText('7');
  await page.keyboard.press('Escape');
  await expect(playground.button('Rules')).toBeFocused();
});

test('a column of Compare has a table of its own', async ({ playground, page }) => {
  await playground.open('print(10 - 4 - 3)\n');
  await playground.button('Compare').click();
  await playground.button('Run').click();
  await playground.button('Grace').last().click();
  await page.getByRole('checkbox', { name: /^operators/ }).check();
  await page.keyboard.press('Escape');
  await playground.button('Edit the table').click();
  await page.getByRole('combobox', { name: 'Grouping of level 2' }).selectOption('right');
  await expect(page.getByRole('group', { name: 'Reading' }).first()).toContainText('print(10 - (4 - 3))');
  await expect(page.getByRole('group', { name: 'Result' }).first()).toContainText('9');
});

test('a selection that is not a node is explained, and can be made one', async ({ playground, page }) => {
  await playground.open('def x = 1 + 2 * 3');
  await playground.editor.press('End');
  for (let count = 0; count < 9; count++) await page.keyboard.press(count < 4 ? 'ArrowLeft' : 'Shift+ArrowLeft');
  const answer = page.getByRole('group', { name: 'Why not this grouping?' });
  await expect(answer).toContainText('* binds tighter than +');
  await playground.button('Add parentheses').click();
  await expect(playground.editor).toHaveText('def x = (1 + 2) * 3');
  await expect(answer).toBeHidden();
});

test('practice names a misreading, and its link gives the same questions', async ({ playground, page }) => {
  await page.goto('./#practice1=3fLDqh3SMAEpVsoqrShJBJeWwCwClMoHphBQtVQMKQW1FXStoUVhnFIs0E2pqSlKVkYGRma1AA');
  const answer = page.getByRole('textbox', { name: 'Your bracketing' });
  await expect(answer).toHaveValue(/a - b \^ c$/);
  await answer.fill((await answer.inputValue()).replace('b ^ c', '(b ^ c)'));
  await playground.button('Check').click();
  await expect(playground.region('Practice')).toContainText('You seem to have read it');
  await expect(playground.region('Practice').getByRole('tree')).toHaveCount(2);
  await playground.expectAccessible();

  await playground.open('print 1');
  await playground.button('Exercises').click();
  await page.getByRole('menuitem', { name: /^Practice/ }).click();
  await expect(answer).toHaveValue(/^a . b . c$/);
  await playground.button('Next question').click();
  await expect(page.getByRole('heading', { name: 'Question 2' })).toBeVisible();
  const second = await answer.inputValue();
  await page.getByText('Give a class the same questions').click();
  await page.goto(await page.getByRole('textbox', { name: 'Link to these questions' }).inputValue());
  await expect(page.getByRole('heading', { name: 'Question 1' })).toBeVisible();
  await playground.button('Next question').click();
  await expect(answer).toHaveValue(second);
});
