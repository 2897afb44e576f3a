import { expect, test, type Playground } from './fixtures';

const pane = (playground: Playground) => playground.region('Scope chain');
const scopes = (playground: Playground) => pane(playground).locator('.scope');

test('shows the path that the name at the cursor takes', async ({ playground }) => {
  await playground.open('def rate = 3\nmethod cost(n) {\n    (1..n).do { each -> print(each * rate) }\n}');
  await playground.editor.getByText('rate').last().click();
  await expect(scopes(playground)).toHaveText([
    /^block.*not here.*each/,
    /^method.*not here/,
    /found here.*rate/,
    /^dialect/,
  ]);
  await expect(scopes(playground).last()).not.toContainText('print');

  await playground.editor.getByText('print').click();
  await expect(scopes(playground).last()).toContainText(/found here.*print/);
  await expect(scopes(playground).last()).not.toContainText('while');
  await scopes(playground)
    .last()
    .getByRole('button', { name: /more names/ })
    .click();
  await expect(scopes(playground).last()).toContainText('while');
  await playground.expectAccessible();
});

test('says where inherited names come from, and which are confidential', async ({ playground }) => {
  await playground.open(
    'class animal {\n    method breathe is confidential { 1 }\n}\nclass cat {\n    inherit animal\n    method live { 777 }\n}',
  );
  await playground.editor.getByText('777').click();
  await expect(pane(playground).locator('.scope-entry', { hasText: 'breathe' })).toContainText(/confidential.*animal/);
});

test("shows the module's values after a run, until the text changes", async ({ playground }) => {
  await playground.run('var total := 1\ntotal := total + 6');
  await expect(pane(playground)).toContainText('total = 7');
  await playground.write('var total := 2');
  await expect(pane(playground)).not.toContainText('total =');
});
