import { expect, test, type Playground } from './fixtures';

const bar = (playground: Playground) => playground.region('Stepping');
const slider = (playground: Playground) => playground.page.getByRole('slider', { name: 'Timeline' });
const marked = (playground: Playground) => playground.editor.locator('.editor-step');
const scopes = (playground: Playground) => playground.region('Scope chain');
const printed = (playground: Playground) => playground.output.getByRole('log');
const calls = (playground: Playground) => scopes(playground).getByRole('list', { name: 'Call stack' });

async function runAndCount(playground: Playground, code: string) {
  await playground.run(code);
  await expect(slider(playground)).toHaveAttribute('aria-valuetext', /steps/, { timeout: 20_000 });
}

/** Presses a button until the bar shows the text. Playing would do the same, but could not be paused in time. */
async function pressUntil(playground: Playground, button: string, text: string) {
  const sentence = bar(playground).locator('[aria-busy="false"]');
  while (!(await sentence.textContent()).includes(text)) {
    const position = await slider(playground).getAttribute('aria-valuetext');
    await playground.button(button).click();
    await expect(slider(playground)).not.toHaveAttribute('aria-valuetext', position);
  }
}

async function breakAt(playground: Playground, line: number) {
  await playground.region('Program').locator('.cm-lineNumbers').getByText(`${line}`, { exact: true }).first().click();
  await playground.button('Next breakpoint').click();
}

const SUMS = `var total := 0
method add(n) {
    total := total + n
    print "now {total}"
}
add 3
add 4
print "end"`;

test.describe('the timeline', () => {
  test('moves by buttons and keys, one sub-expression at a time', async ({ playground }) => {
    await runAndCount(playground, 'def total = 1 + 2 * 3\nprint(total)');
    await pressUntil(playground, 'Step forward', '2 * 3 answered 6');
    await expect(marked(playground)).toHaveText('2 * 3');
    await slider(playground).press('ArrowRight');
    await expect(bar(playground)).toContainText('1 + 2 * 3 answered 7');
    await playground.button('Step back').click();
    await expect(marked(playground)).toHaveText('2 * 3');
    await slider(playground).press('End');
    await expect(bar(playground)).toContainText('The run ends here');
    await slider(playground).press('Home');
    await expect(slider(playground)).toHaveValue('0');
    await expect(printed(playground)).toHaveText('');
    await playground.button('Done').click();
    await expect(printed(playground)).toHaveText('7');
  });

  test('moves by statement, over, out and to breakpoints', async ({ playground }) => {
    await runAndCount(playground, SUMS);
    await breakAt(playground, 3);
    await expect(scopes(playground)).toContainText('n = 3');
    await playground.button('Next statement').click();
    await expect(bar(playground)).toContainText('total is now 3');
    await playground.button('Next breakpoint').click();
    await expect(scopes(playground)).toContainText('n = 4');
    await playground.button('Previous breakpoint').click();
    await expect(scopes(playground)).toContainText('n = 3');
    await playground.button('Step out').click();
    await expect(marked(playground)).toHaveText('add 3');
    await playground.button('Step over').click();
    await expect(marked(playground)).toHaveText('add 4');
  });

  test('plays to the end', async ({ playground, page }) => {
    await runAndCount(playground, SUMS);
    await page.getByRole('combobox', { name: 'Pace' }).selectOption('30');
    await playground.button('Play').click();
    await expect(bar(playground)).toContainText('The run ends here');
    await expect(playground.button('Play')).toBeVisible();
  });

  test('steps through a run that was stopped', async ({ playground }) => {
    await playground.run('print "going"\nvar n := 0\nwhile { true } do { n := n + 1 }');
    await expect(printed(playground)).toContainText('going');
    await playground.button('Stop').click();
    await expect(slider(playground)).toHaveAttribute('aria-valuetext', /steps/, { timeout: 20_000 });
    await pressUntil(playground, 'Next statement', 'n is now 2');
  });
});

test.describe('every pane', () => {
  test('shows values in the tree, the output so far, and what just changed', async ({ playground }) => {
    await runAndCount(playground, SUMS);
    await breakAt(playground, 7);
    await pressUntil(playground, 'Step forward', 'total + n answered 7');
    await expect(playground.region('Parse tree').getByRole('treeitem', { name: /^\+.*answered 7/ })).toBeVisible();
    await expect(playground.region('Parse tree').getByRole('treeitem', { name: /^n.*answered 4/ })).toBeVisible();
    await expect(printed(playground)).toHaveText('now 3');
    await playground.button('Step forward').click();
    await expect(scopes(playground)).toContainText('total = 7 just changed');
    await playground.expectAccessible();
  });

  test('tells who called a block from where it was written', async ({ playground }) => {
    await runAndCount(
      playground,
      'method maker(base) {\n    { n ->\n        base + n\n    }\n}\nmethod caller(action) { action.apply 5 }\ndef plus = maker 10\ncaller(plus)',
    );
    await expect(scopes(playground)).toContainText('plus =');
    await breakAt(playground, 3);
    const chain = scopes(playground).getByRole('list', { name: /^Scopes/ });
    await expect(chain).toContainText(/block.*not here.*maker.*found here.*base = 10/);
    await expect(chain).toContainText('captures base = 10');
    await expect(calls(playground).getByRole('button')).toHaveText([/^a block/, /^caller/, /^main/]);
    await calls(playground)
      .getByRole('button', { name: /^caller/ })
      .click();
    await expect(chain).toContainText('action =');
    await expect(marked(playground)).toHaveText('action.apply 5');
  });

  test('draws sharing and cycles, keeps boxes in place, and folds long lists', async ({ playground }) => {
    await runAndCount(playground, 'def a = list [1]\ndef b = a\ndef long = list(1..500)\na.add(a)');
    await scopes(playground).getByRole('tab', { name: 'Object diagram' }).click();
    const shared = scopes(playground).getByRole('img', { name: /Shared by a in .* and b in/ });
    await expect(shared).toHaveAccessibleName(/points to this same box/);
    const { x, y } = await shared.boundingBox();
    await playground.expectAccessible();

    const more = scopes(playground).getByRole('button', { name: /^Show \d+ more/ });
    const before = await more.getAttribute('aria-label');
    await more.press('Enter');
    await expect(more).not.toHaveAccessibleName(before);

    await pressUntil(playground, 'Next statement', 'b is now');
    await expect(shared).not.toHaveAccessibleName(/this same box/);
    expect(await shared.boundingBox()).toMatchObject({ x, y });
  });
});

test.describe('asking why', () => {
  test('a line of output goes to the step that printed it', async ({ playground }) => {
    await runAndCount(playground, SUMS);
    await printed(playground).getByText('now 7').click();
    await expect(marked(playground)).toHaveText('print "now {total}"');
    await expect(scopes(playground)).toContainText('n = 4');
    await expect(printed(playground)).not.toContainText('end');
  });

  test('a variable goes to its last change, or lists its values', async ({ playground }) => {
    await runAndCount(playground, SUMS);
    await playground.button('total = 7').click();
    await expect(bar(playground)).toContainText('total is now 7');
    await playground.button('Values of total').click();
    const values = scopes(playground).getByRole('group', { name: 'Values of total' }).getByRole('listitem');
    await expect(values).toHaveText([/^0 step/, /^3 step/, /^7 step/]);
    await values.nth(1).getByRole('button').click();
    await expect(bar(playground)).toContainText('total is now 3');
  });

  test('an error goes to the step that raised it', async ({ playground }) => {
    await runAndCount(playground, 'def few = [1, 2]\ndef place = 9\nprint(few.at(place))');
    await playground.button('Go to the step before').click();
    await expect(bar(playground)).toContainText('raises BoundsError');
    await expect(marked(playground)).toHaveText('few.at(place)');
  });

  test('a link carries a step, and opens there once it is run', async ({ playground, page }) => {
    await runAndCount(playground, SUMS);
    await pressUntil(playground, 'Next statement', 'total is now 3');
    await playground.button('Share').click();
    const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
    await page.goto('about:blank');
    await page.goto(link);
    await expect(bar(playground)).toContainText('will open at step');
    await playground.run();
    await expect(bar(playground)).toContainText('total is now 3');
  });
});

test('stepping back asks for no input again, and random numbers stay the same', async ({ playground, page }) => {
  await playground.run(
    'import "io" as io\nimport "random" as random\ndef name = io.ask "Who?"\ndef luck = random.integerIn 1 to 999999\nprint "{name} {luck}"',
  );
  const input = page.getByRole('textbox', { name: 'Input' });
  await input.fill('Ada');
  await input.press('Enter');
  await expect(printed(playground)).toContainText(/Ada \d+/);
  const [, luck] = /Ada (\d+)/.exec(await printed(playground).textContent());
  await playground.button('First step').click();
  await expect(printed(playground)).toHaveText('');
  await playground.button('Last step').click();
  await expect(scopes(playground)).toContainText(`luck = ${luck}`);
  await expect(scopes(playground)).toContainText('name = "Ada"');
  await expect(input).toHaveCount(0);
});

test.describe('bad cases', () => {
  test('an edit makes the timeline stale until it is undone', async ({ playground }) => {
    await runAndCount(playground, SUMS);
    await playground.button('Step forward').click();
    await expect(marked(playground)).toBeVisible();
    await playground.editor.press('x');
    await expect(bar(playground)).toContainText('has changed since it ran');
    await expect(slider(playground)).toBeDisabled();
    await expect(marked(playground)).toHaveCount(0);
    await playground.editor.press('ControlOrMeta+z');
    await expect(slider(playground)).toBeEnabled();
  });

  test('an `asString` that loops and changes state troubles no pane', async ({ playground }) => {
    await runAndCount(
      playground,
      'var asked := 0\ndef odd = object {\n    method asString { while { true } do { asked := asked + 1 } }\n}\nprint(asked)',
    );
    await playground.button('Last step').click();
    await expect(bar(playground)).toContainText('The run ends here');
    await expect(scopes(playground)).toContainText(/asked = 0.*odd = /);
  });

  test('a run past the step limit says so, and a drag ends where it was let go', async ({ playground, page }) => {
    await runAndCount(playground, 'var n := 0\nwhile { n < 3000000 } do { n := n + 1 }');
    await expect(bar(playground)).toContainText('past the timeline’s limit');
    const { x, y, width, height } = await slider(playground).boundingBox();
    await page.mouse.move(x + width - 8, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x, y + height / 2, { steps: 100 });
    await page.mouse.up();
    await playground.button('Next statement').click();
    await expect(bar(playground)).toContainText('n is now 0');
  });
});
