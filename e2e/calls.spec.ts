import { expect, test } from './fixtures';

const PATHS = (n) => `method paths(n) {
    if (n < 2) then { 1 } else { paths(n - 1) + paths(n - 2) }
}
print(paths ${n})`;

test('the tree of calls is drawn parent above child, grows with the steps, and leads to them', async ({
  playground,
  page,
}) => {
  await playground.run(PATHS(3));
  await page.getByRole('tab', { name: 'Calls' }).click();
  const tree = page.getByRole('tree', { name: 'Calls' });
  const calls = tree.getByRole('treeitem');
  await expect(calls).toHaveCount(5);
  await expect(calls.first()).toHaveAccessibleName('paths(3) returned 3');
  const [root, left, right] = await Promise.all([0, 1, 4].map((index) => calls.nth(index).boundingBox()));
  expect(left.y).toBeGreaterThan(root.y + root.height);
  expect(right.y).toBe(left.y);
  expect(right.x).toBeGreaterThan(left.x + left.width);
  await playground.expectAccessible();

  await calls.nth(1).click();
  await expect(playground.region('Stepping')).toContainText('starts, with n = 2');
  await expect(calls).toHaveCount(2);
  await expect(calls.nth(1)).toHaveAccessibleName('paths(2) is running');
  expect((await calls.nth(1).boundingBox()).x).toBe(left.x);

  await playground.write(PATHS(22));
  await playground.run();
  await expect(calls.first()).toHaveAccessibleName('paths(22) returned 28657');
  await tree.press('End');
  await tree.press('ArrowRight');
  await expect(calls.last()).toHaveAccessibleName(/^paths\(14\) returned 610, with [\d,]+ more inside$/);
});

test('a loop has a trace table, whose cells lead to their steps', async ({ playground, page }) => {
  await playground.run('var sum := 0\nfor (1..120) do { i ->\n    sum := sum + i\n}');
  await page.getByRole('tab', { name: 'Trace table' }).click();
  const table = page.getByRole('table', { name: 'Trace table of the loop on line 2' });
  await expect(table.getByRole('columnheader')).toHaveText(['Turn', 'i', 'sum']);
  await playground.button('Last turns').click();
  await table.getByRole('button', { name: '7260' }).click();
  await expect(playground.region('Stepping')).toContainText('sum is now 7260');
  await playground.expectAccessible();
});

test('a failure shows at the last step, and Stop names the loop', async ({ playground }) => {
  await playground.run('method half(n) {\n    try { n.oops } finally { print "bye" }\n}\nhalf 7');
  await expect(playground.output).toContainText('half(7)');
  await playground.button('Go to the step before').click();
  await expect(playground.region('Stepping')).toContainText('n.oops raises NoSuchMethod');
  await expect(playground.output.getByRole('alert')).toHaveCount(0);
  await playground.button('Last step').click();
  await expect(playground.output.getByRole('alert')).toContainText('NoSuchMethod');

  await playground.write('print "go"\nwhile { true } do { 1 }');
  await playground.run();
  await expect(playground.output).toContainText('go');
  await playground.button('Stop').click();
  await expect(playground.output).toContainText('stopped in the loop on line 2');
  await expect(playground.editor.locator('.editor-step')).toHaveText('while { true } do { 1 }');
});
