import { expect, test } from './fixtures';

const ASKING = 'import "io" as io\nprint "start"\ndef name = io.ask "Name?"\nprint "Hello, {name}"';

test('runs from the keyboard, and shows output as text', async ({ playground, page }) => {
  await playground.open('print "<b>bold</b>"');
  await playground.editor.press('ControlOrMeta+Enter');
  await expect(page.getByRole('log')).toHaveText('<b>bold</b>');
  expect(await playground.text()).toBe('print "<b>bold</b>"');
});

for (const lines of [1, 20_500]) {
  test(`shows line ${lines}, printed just before an endless silent loop`, async ({ playground }) => {
    await playground.run(`for (1..${lines}) do { n -> print "line {n}." }\nwhile { true } do { }`);
    await expect(playground.output.getByText(`line ${lines}.`)).toHaveCount(1);
    await playground.button('Stop').click();
    await expect(playground.output.getByRole('status')).toHaveText('Stopped');
  });
}

test('stops a flood, keeps its start, and runs again', async ({ playground, page }) => {
  await playground.run('var n := 0\nwhile { true } do {\n    n := n + 1\n    print "line {n}."\n}');
  await expect(page.getByRole('log')).toContainText(/line [2-9]\d{5,}\./);
  await playground.button('Stop').click();
  const scroller = playground.output.getByRole('group');
  await scroller.evaluate((view) => view.scrollTo(0, view.scrollHeight / 2));
  await expect(page.getByRole('log')).toContainText(/line 50000\.\s*… [\d,]+ lines are left out/);
  await scroller.evaluate((view) => view.scrollTo(0, 0));
  await expect(playground.output.getByText('line 1.')).toBeVisible();
  await playground.write('print "calm"');
  await playground.run();
  await expect(page.getByRole('log')).toHaveText('calm');
});

test('recurses 100,000 deep without printing twice', async ({ playground, page }) => {
  await playground.run(
    'print "go"\nmethod depth(n) { if (n == 0) then { 0 } else { 1 + depth(n - 1) } }\nprint(depth 100000)',
  );
  await expect(page.getByRole('log')).toHaveText('go 100000');
});

test('runs a long sum and the deepest nesting, and refuses what is deeper', async ({ playground, page }) => {
  test.slow();
  const nested = (depth: number, open: string, close: string) => `${open.repeat(depth)}1${close.repeat(depth)}`;
  const values = [
    Array(5000).fill(1).join(' + '),
    nested(200, '(1 + ', ')'),
    nested(200, '{ ', ' }.apply'),
    nested(200, 'object { def x is public = ', ' }') + '.x'.repeat(200),
  ];
  await playground.run(values.map((value, at) => `def v${at} = ${value}\nprint(v${at})`).join('\n'));
  await expect(page.getByRole('log')).toHaveText('5000 201 1 1', { timeout: 40_000 });
  await playground.run(nested(100_000, '{', '}'));
  await expect(playground.output.getByRole('alert')).toContainText(/nested more than 200 deep.*line 1/);
});

test('lists the project’s files, in a run and in its replay', async ({ playground, page }) => {
  await playground.run('import "io" as io\ndef names = io.listdir "."\nprint(names.first)');
  await page.getByRole('log').getByText('main.grace').click();
  await expect(playground.region('Scope chain')).toContainText('names = ["main.grace"]');
  await expect(playground.editor.locator('.editor-step')).toHaveText('print(names.first)');
});

test('shows a failure with its place and a call stack of links', async ({ playground }) => {
  await playground.run('method inner { 3.explode }\nmethod middle { inner }\nmiddle');
  const failure = playground.output.getByRole('alert');
  await expect(failure).toContainText('explode');
  await expect(failure).toBeInViewport({ ratio: 1 });
  await expect(playground.editor.locator('.editor-failure')).toContainText('explode');
  await failure.getByRole('listitem').filter({ hasText: 'middle' }).getByRole('button', { name: 'line 2' }).click();
  await expect(playground.editor.locator('.cm-activeLine')).toContainText('method middle');
});

test('does not start a program that has errors, and offers the fix', async ({ playground, page }) => {
  await playground.run('def total = 1\nprint(totl)');
  await playground.output.getByRole('button', { name: /total/ }).click();
  await playground.run();
  await expect(page.getByRole('log')).toHaveText('1');
});

test('asks for input, and prints nothing twice', async ({ playground, page }) => {
  await playground.run(ASKING);
  const input = page.getByRole('textbox', { name: 'Input' });
  await expect(input).toBeFocused();
  await page.keyboard.type('Ada\n');
  await expect(page.getByRole('log')).toHaveText(/^start\s+Name\?\s*Ada\s+Hello, Ada\s*$/);
  await expect(input).toBeHidden();
});

test('reads lines until the input is ended', async ({ playground, page }) => {
  await playground.run('import "io" as io\nprint(io.input.read.size)');
  await expect(page.getByRole('textbox', { name: 'Input' })).toBeFocused();
  await page.keyboard.type('ab\ncd\nef\n');
  await playground.button('End input').click();
  await expect(page.getByRole('log')).toHaveText('ab cd ef 9');
});

test('holds only what had been printed at the step shown', async ({ playground, page }) => {
  await playground.run('print "one"\nprint "two"\nprint "three"');
  await page.getByRole('log').getByText('two').click();
  await expect(page.getByRole('log')).toHaveText('one two');
  await expect(playground.editor.locator('.editor-step')).toHaveText('print "two"');
});
