import { expect, test, type Playground } from './fixtures';

const pane = (playground: Playground) => playground.region('Parse tree');
const node = (playground: Playground, name: RegExp) => pane(playground).getByRole('treeitem', { name });
const selected = (playground: Playground) => pane(playground).getByRole('treeitem', { selected: true });

test('draws the statement at the cursor, with its reading and the rule for a node', async ({ playground }) => {
  await playground.open('def n = 1 + 2 * 3\nprint "done"');
  await expect(pane(playground).getByRole('group', { name: 'Reading' })).toContainText('1 + (2 * 3)');
  await node(playground, /^\*/).click();
  await expect(selected(playground)).toHaveAccessibleName(/^\*/);
  await expect(pane(playground).getByRole('group', { name: 'Rule' })).toContainText(/\*.*\+/);
  await playground.expectAccessible();

  await playground.editor.press('ControlOrMeta+End');
  await expect(node(playground, /^print/)).toBeVisible();
  await expect(node(playground, /^\*/)).toHaveCount(0);
});

test('follows typing, also while the text is broken', async ({ playground, page }) => {
  await playground.open('');
  await expect(pane(playground)).toContainText('Write a statement');
  await playground.write('def n = 7 +');
  await expect(node(playground, /error/)).toBeVisible();
  await page.keyboard.type(' 8');
  await expect(node(playground, /^8/)).toBeVisible();
  await expect(node(playground, /error/)).toHaveCount(0);
});

test('pointing at a node lights the editor, and back', async ({ playground }) => {
  await playground.open('def n = 1 + 22 * 3');
  await node(playground, /^\*/).hover();
  await expect(playground.editor.locator('.editor-pointed')).toHaveText('22 * 3');
  await playground.editor.getByText('def').hover();
  await playground.editor.getByText('22').hover();
  await expect(node(playground, /^22/)).toHaveAttribute('data-pointed');
});

test('is walked and folded from the keyboard', async ({ playground }) => {
  await playground.open('def n = 1 + 2 * 3');
  const tree = pane(playground).getByRole('tree');
  await tree.press('End');
  await expect(selected(playground)).toHaveAccessibleName(/^3/);
  await tree.press('ArrowLeft');
  await expect(selected(playground)).toHaveAccessibleName(/^\*/);
  await tree.press('ArrowLeft');
  await expect(node(playground, /^3/)).toHaveCount(0);
  await tree.press('ArrowRight');
  await tree.press('ArrowDown');
  await expect(selected(playground)).toHaveAccessibleName(/^2/);
  await tree.press('Enter');
  await expect(playground.editor).toBeFocused();
});

test('pans, zooms and fits', async ({ playground, page }) => {
  await playground.open('def n = 1 + 2 * 3');
  const box = () => node(playground, /^3/).boundingBox();
  const fitted = await box();
  await page.mouse.move(fitted.x + 5, fitted.y + 5);
  await page.mouse.down();
  await page.mouse.move(fitted.x - 45, fitted.y + 5, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await box()).x).toBeCloseTo(fitted.x - 50, 0);
  await expect(selected(playground)).not.toHaveAccessibleName(/^3/);
  await playground.button('Zoom in').click();
  expect((await box()).width).toBeGreaterThan(fitted.width * 1.2);
  await playground.button('Fit to the pane').click();
  expect((await box()).x).toBeCloseTo(fitted.x, 0);
});

test('shows a legible part of a tree 5,000 deep', async ({ playground }) => {
  await playground.open('');
  await playground.write(`9${' + 1'.repeat(5000)}`);
  await playground.editor.press('ControlOrMeta+Home');
  await expect(selected(playground)).toHaveAccessibleName(/^9/);
  await expect(selected(playground)).toBeInViewport();
  expect((await selected(playground).boundingBox()).height).toBeGreaterThan(20);
  await node(playground, /levels above/).click();
  await expect(selected(playground)).toHaveAccessibleName(/^\+/);
});

test('has the outline and the tokens one click away', async ({ playground }) => {
  await playground.open('class cat {\n    method purr { 42 }\n}');
  await pane(playground).getByRole('tab', { name: 'Outline' }).click();
  await pane(playground).getByRole('option', { name: /purr/ }).click();
  await expect(playground.region('Scope chain')).toContainText('purr');
  await pane(playground).getByRole('tab', { name: 'Tokens' }).click();
  await expect(pane(playground).getByRole('option', { name: '42 number 2:19' })).toBeVisible();
  await playground.expectAccessible();
});

test('folds nothing while there is room, and cuts nothing off', async ({ playground }) => {
  async function expectInside() {
    const frame = await pane(playground).getByRole('tree').boundingBox();
    const boxes = await pane(playground)
      .getByRole('treeitem')
      .evaluateAll((items) => items.map((item) => item.getBoundingClientRect().toJSON()));
    const isInside = ({ left, right, top, bottom }) =>
      left >= frame.x && right <= frame.x + frame.width && top >= frame.y && bottom <= frame.y + frame.height;
    expect(boxes.filter((box) => !isInside(box))).toEqual([]);
  }
  await playground.open('');
  await playground.write(
    'print(combine("the first long label", "the second long label", [theThirdLongLabel, 4, 5, 6]))',
  );
  await expect(pane(playground).getByRole('treeitem')).toHaveCount(9);
  await expectInside();

  const methods = ['borrow', 'giveBack', 'reserve', 'renew', 'withdraw'].map(
    (name) => `    method ${name}(book) { book.${name} }\n`,
  );
  await playground.write(`class library {\n${methods.join('')}}`);
  await expect(node(playground, /^method /)).toHaveCount(5);
  await expectInside();
});

test('reduces the reading while stepping', async ({ playground }) => {
  await playground.run('print(1 + 2 * 3)');
  await playground.button('First step').click();
  for (const reading of ['print(1 + 6)', 'print(7)']) {
    await playground.button('Step forward').click();
    await expect(pane(playground).getByRole('group', { name: 'Reading' })).toContainText(reading);
  }
});
