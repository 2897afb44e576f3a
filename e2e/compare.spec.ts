import { encodeComparison } from '../interpreter';
import { expect, test, type Playground } from './fixtures';

const column = ({ page }: Playground, number: number) => page.getByRole('group', { name: `Column ${number}:` });
const row = (playground: Playground, number: number, name: string) =>
  column(playground, number).getByRole('group', { name, exact: true });

async function write({ page }: Playground, name: string, text: string) {
  await page.getByRole('textbox', { name }).press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

test('one text under several sets of rules, and a link that carries it', async ({ playground, page }) => {
  await playground.open();
  const program = await playground.text();
  await playground.button('Compare').click();
  await write(playground, 'Text for the columns', 'def n = 4\nprint(2 + 3 * n)');
  await expect(row(playground, 1, 'Reading')).toContainText('print(2 + (3 * n))');
  await expect(row(playground, 2, 'Reading')).toContainText('print((2 + 3) * n)');
  await expect(row(playground, 1, 'Rule')).toContainText('* binds tighter than +');
  await expect(row(playground, 2, 'Rule')).toContainText('All operators are on one level');
  await expect(column(playground, 1).getByRole('treeitem', { name: /differs$/ })).toHaveCount(2);
  await expect(row(playground, 1, 'Result')).toContainText('14');
  await expect(row(playground, 2, 'Result')).toContainText('20');

  await playground.button('Add a column').click();
  await column(playground, 3).getByRole('heading').getByRole('button').first().click();
  await page.getByRole('checkbox', { name: /^juxtaposition/ }).check();
  await page.getByRole('checkbox', { name: /^A text of its own/ }).check();
  await playground.expectAccessible();
  await page.keyboard.press('Escape');
  await write(playground, 'Text for column 3', 'print "fine"\nprint missing');
  await expect(row(playground, 3, 'Result')).toContainText(/Line 2: .*missing/);

  await playground.button('Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.keyboard.press('Escape');
  await playground.button('Back to the program').click();
  expect(await playground.text()).toBe(program);

  await page.goto(link);
  await expect(row(playground, 3, 'Reading')).toContainText('print(missing)');
  await expect(row(playground, 2, 'Result')).toContainText('Press Run');
  await playground.button('Run').click();
  await expect(row(playground, 2, 'Result')).toContainText('20');

  await write(playground, 'Text for column 3', 'print "kept"');
  await page.reload();
  await expect(row(playground, 3, 'Reading')).toContainText('print("kept")');
  await playground.button('Back to the program').click();
  await page.reload();
  await expect(playground.editor).toBeVisible();
});

test('a column that never ends is stopped, and the others still answer', async ({ playground, page }) => {
  const text = 'print "begun"\nwhile { (1 + 1 * 2) == 4 } do { }\nprint(1 / "a")';
  const columns = [[], ['juxtaposition']].map((pragmas) => ({ language: 'grace', pragmas }));
  await page.setViewportSize({ width: 390, height: 780 });
  await page.goto(`./#${encodeComparison({ text, columns })}`);
  await playground.button('Run').click();
  await expect(row(playground, 1, 'Result')).toContainText(/begun.*Line 3/s);
  await expect(row(playground, 2, 'Result')).toContainText(/stopped after 5 seconds.*begun/s, { timeout: 20_000 });
  await expect(playground.button('Stop')).toBeDisabled();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test('the parser can be watched, forwards and backwards', async ({ playground, page }) => {
  await playground.open('1 + 2 * 3\nprint(4 +)');
  const pane = playground.region('Parse tree');
  const items = (name: string) => pane.getByRole('list', { name }).getByRole('listitem');
  const nodes = pane.getByRole('tree', { name: 'Tree so far' }).getByRole('treeitem');
  await pane.getByRole('tab', { name: 'Parser' }).click();
  await expect(items('Tokens waiting')).toHaveText(['1', '+', '2', '*', '3']);

  for (let moves = 0; moves < 6; moves++) await playground.button('Next move').click();
  await expect(pane.getByRole('status')).toContainText('* binds tighter than +, so 2 goes to *.');
  await expect(items('Tokens taken')).toHaveText(['1', '+', '2']);
  await expect(items('Open rules')).toHaveText(['statement', 'expression', 'right side of +']);
  await expect(nodes).toHaveCount(2);
  await playground.expectAccessible();

  await playground.button('Last move').click();
  await expect(nodes).toHaveCount(5);
  await playground.button('Previous move').click();
  await playground.button('Previous move').click();
  await expect(nodes).toHaveCount(4);

  await playground.editor.press('ControlOrMeta+End');
  await expect(items('Tokens waiting')).toHaveText(['print', '(', '4', '+', ')']);
  await page.getByRole('slider', { name: 'Moves of the parser' }).press('End');
  await expect(nodes.last()).toHaveAccessibleName('?, error');
});
