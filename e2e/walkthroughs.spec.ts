import { expect, Playground, test } from './fixtures';

const PROGRAM = 'import "io" as io\ndef word = io.ask "Word?"\ndef size = word.size * 2\nprint(size + 1)';
const CAPTION = '**Double** it. <script>alert(1)</script> ![x](https://example.org/x.png)';

test('an author pins notes, loses none, and a reader elsewhere sees the same run', async ({
  playground,
  page,
  browser,
}) => {
  test.slow();
  const notes = playground.region('Walkthrough');
  const caption = (number: number) => notes.getByRole('listitem', { name: `Note ${number}` }).getByRole('textbox');
  await playground.run(PROGRAM);
  await page.getByRole('textbox', { name: 'Input' }).fill('tree');
  await page.keyboard.press('Enter');
  await expect(playground.output).toContainText('9');
  await expect(playground.button('Add a note')).toBeHidden();

  await playground.button('Last step').click();
  await playground.button('Step back').click();
  await expect(playground.region('Stepping')).toContainText('size + 1 answered 9');
  await playground.button('Add a note').click();
  await caption(1).fill(`${CAPTION}\n---\nEight and one.`);
  await notes.getByRole('combobox', { name: 'Question' }).selectOption('value');
  await playground.button('Done').click();
  await playground.editor.getByText('word.size').click();
  await page.getByRole('treeitem', { name: /\*/ }).last().click();
  await playground.button('Add a note').click();
  await caption(2).fill('A product.');
  await page.getByRole('tab', { name: 'Parser' }).click();
  await playground.button('Last move').click();
  await playground.button('Add a note').click();
  await caption(3).fill('All read.');
  await playground.expectAccessible();

  await page.reload();
  await expect(notes).toContainText('All read.');
  await playground.write(PROGRAM.replace('+ 1', '- 1'));
  await expect(notes.getByRole('status')).toHaveText(/moment is gone.*size \+ 1/);
  await playground.write(`print(1 + 1)\n${PROGRAM}`);
  await expect(notes.getByRole('status')).toBeHidden();
  const slides = await playground.download(() => playground.button('Export slides').click());
  await playground.button('Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();

  const reader = new Playground(await browser.newPage());
  const shown = reader.region('Walkthrough');
  await reader.page.goto(link);
  await expect(shown).toContainText('3 notes');
  await expect(reader.region('Stepping')).toContainText('Press Run');
  await reader.page.keyboard.press('PageDown');
  await expect(reader.region('Stepping')).toContainText('size is 8');
  await expect(shown).not.toContainText('Eight and one');
  await reader.page.getByRole('textbox', { name: 'Your prediction' }).fill('9.0');
  await reader.button('Answer').click();
  await expect(shown).toContainText(/Right.*Eight and one/);
  await expect(reader.region('Stepping')).toContainText('size + 1 answered 9');
  await reader.button('First step').click();
  await reader.button('Return to this note').click();
  await expect(reader.region('Stepping')).toContainText('size + 1 answered 9');
  await reader.expectAccessible();
  await reader.button('Next').click();
  await expect(reader.page.getByRole('group', { name: 'Rule' })).toContainText(/operator request\*/i);
  await reader.button('Next').click();
  await expect(reader.button('Next move')).toBeDisabled();

  await reader.page.setContent(slides.buffer.toString());
  await expect(reader.page.getByRole('region')).toHaveCount(4);
  await expect(reader.region('Slide 1')).toContainText('<script>alert(1)</script>');
  await expect(reader.region('Slide 2').locator('mark')).toHaveText('size + 1');
  await expect(reader.page.locator('script, [src^=http], link')).toHaveCount(0);
  await reader.page.close();
});

test('an exercise asks for a prediction, and then shows the step', async ({ playground, page }) => {
  await playground.open('');
  await playground.choose('Exercises', /Write an exercise/);
  await playground.choose('Add a check', /^Predict/);
  await page.getByRole('textbox', { name: 'Program to read' }).fill('def a = 6\nprint(a * 7)');
  await page.getByRole('slider', { name: 'Step of the question' }).fill('3');
  await page.getByRole('combobox', { name: 'Question' }).selectOption('value');
  await expect(page.getByText('The answer is 42')).toBeVisible();

  await playground.button('Preview').click();
  const card = page.getByRole('listitem', { name: 'Predict the value, at line 2' });
  await card.getByRole('textbox', { name: 'Your prediction' }).fill('42');
  await expect(card).not.toContainText('answered 42');
  await playground.button('Check').click();
  await expect(card).toContainText('Passed');
  await playground.button('Watch it happen').click();
  await expect(card).toContainText('a * 7 answered 42');
  await playground.expectAccessible();
});
