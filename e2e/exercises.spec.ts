import { decodeAnyLink } from '../coursework/exercise/links';
import { pack } from '../interpreter/project/packing';
import { expect, Playground, test } from './fixtures';
import { storedText, storeValue } from './stored';

const HEADING = 'grace-playground exercises, version 1\n';
const linkTo = (text: string) => `./#exercise1=${pack(HEADING + text)}`;
const textIn = (link: string) => (decodeAnyLink(new URL(link).hash) as { text: string }).text;

const DOUBLING = `title: Week 1
[exercise]
id: doubling
title: Doubling
[starter]
text:
    import "io" as io
    method double(n) {
        while { n == 0 } do { }
        n
    }
    print "twice that is"
    print(double(io.input.nextLine.asNumber))
[check]
kind: value
expression: double 0
expected: 0
input: 1
[check]
kind: output
input: 21
expected:
    twice that is
    42
[check]
kind: avoids
construct: for
[hint]
text: Multiply.
[hint]
text: By two.
[exercise]
id: reading
title: Reading
[check]
kind: parse
text: a - b - c * d
[check]
kind: declaration
name: x
text:
    def x = 1
    method show(x) { print(x) }
`;

test('a student checks, steps through a failure, keeps the work, answers questions and hands in', async ({
  playground,
  page,
  context,
}) => {
  test.slow();
  await playground.open('print 1');
  await playground.write('print "my own work"');
  await page.goto(linkTo(DOUBLING));
  const pane = playground.region('Exercise');
  const checks = pane.getByRole('list', { name: 'Checks' }).getByRole('listitem');
  await playground.button('Show a hint (2 left)').click();
  await expect(pane).toContainText('Multiply.');
  await expect(pane).not.toContainText('By two.');

  await playground.button('Check').click();
  await expect(pane.getByRole('status')).toHaveText('1 of 3 checks passed.', { timeout: 20_000 });
  await expect(checks).toContainText([/Failed.*stopped after 3 seconds/, /Failed.*Line 2/, /Passed/]);
  await expect(checks.nth(1).getByRole('cell')).toHaveText(['twice that is 42', 'twice that is 21']);
  await playground.expectAccessible();

  await checks.nth(1).getByRole('button', { name: 'Open on the timeline' }).click();
  await expect(page.getByRole('slider', { name: 'Timeline' })).toHaveAttribute('aria-valuetext', /^Step/);
  await expect(playground.output.getByRole('log')).toContainText('21');
  await checks.nth(0).getByRole('button', { name: 'Open on the timeline' }).click();
  await expect(page.getByRole('slider', { name: 'Timeline' })).toHaveAttribute('aria-valuetext', /step 1 of/i, {
    timeout: 20_000,
  });

  // The repair is made in the check's copy of the program, and must reach the student's own.
  const copy = await playground.text();
  await playground.editor.press('ControlOrMeta+End');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('x');
  await expect(page.getByText('These lines belong to the check')).toBeVisible();
  expect(await playground.text()).toBe(copy);
  await playground.write(copy.replace('while { n == 0 } do { }', '2 * n').replace(/^ +n\n/m, ''));
  await page.reload();
  await expect(playground.editor).toContainText('2 * n');
  await expect(playground.editor).not.toContainText('The check adds');
  await playground.button('Start again').click();
  await expect(playground.editor).toContainText('while');
  await playground.button('Undo starting again').click();
  await playground.button('Check').click();
  await expect(pane.getByRole('status')).toHaveText('3 of 3 checks passed.');

  const other = new Playground(await context.newPage());
  await other.page.goto(linkTo(DOUBLING));
  await expect(other.editor).toContainText('2 * n');
  await other.editor.press('ControlOrMeta+End');
  await other.page.keyboard.insertText('// from another tab');
  await expect(playground.editor).toContainText('from another tab');
  await other.page.close();

  await playground.button('Go on').click();
  await playground.button('c').click();
  await playground.button('d').click();
  await playground.button('Check').click();
  await expect(checks).toContainText([/Right so far/, /No declaration/]);
  await playground.button('a').focus();
  await page.keyboard.press('Enter');
  // The toolbar moves the focus a moment after each key.
  for (const next of [playground.button('-').first(), playground.button('b')]) {
    await page.keyboard.press('ArrowRight');
    await expect(next).toBeFocused();
  }
  await page.keyboard.press('Space');
  await expect(pane.getByRole('textbox', { name: 'Your bracketing' })).toHaveValue('(a - b) - (c * d)');
  await playground.button('the parameter x on line 2').click();
  await playground.button('Check').click();
  await expect(pane.getByRole('status')).toHaveText('2 of 2 checks passed.');

  await playground.button('Previous exercise').click();
  await playground.button('Hand in').click();
  await page.getByRole('textbox', { name: 'Your name' }).fill('Zoë Ng');
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  const file = await playground.download(() => playground.button('Download as a file').click());
  expect([file.name, file.buffer.toString()]).toEqual(['week-1-zoë-ng.handin', textIn(link)]);
  expect(textIn(link)).toMatch(/name: Zoë Ng\n.*id: doubling\n.*2 \* n.*id: reading.*\(a - b\)/s);
  await page.getByRole('radio', { name: 'Only this exercise' }).check();
  expect(textIn(await page.getByRole('textbox', { name: 'Link' }).inputValue())).not.toContain('reading');
  await page.keyboard.press('Escape');
  await playground.write('print "spoilt"');
  await playground.button('Close the exercise').click();
  await expect(playground.editor).toHaveText('print "my own work"');

  await playground.upload(() => playground.choose('Exercises', /^Open an exercise/), [file]);
  await expect(playground.region('Hand-in')).toContainText('Zoë Ng');
  await playground.button('Restore as my work').click();
  await playground.expectAccessible();
  await playground.choose('Exercises', /^Week 1/);
  await expect(pane).toBeVisible();
  await expect(playground.editor).toContainText('2 * n');
  await playground.button('Undo starting again').click();
  await expect(playground.editor).toHaveText('print "spoilt"');
});

test('an instructor writes a set, proves it, and gives out a link without the solution', async ({
  playground,
  page,
}) => {
  test.slow();
  await playground.open('');
  await playground.choose('Exercises', /Write an exercise/);
  const pane = playground.region('Write an exercise');
  const field = (name: string) => pane.getByRole('textbox', { name, exact: true });
  await field('Title').fill('Squares');
  await field('Instructions').fill('Make `square` work.');
  await playground.write('method square(n) { n }');
  await playground.button('Solution').click();
  await playground.write('method square(n) { n * n }');
  await playground.choose('Add a check', /^Value/);
  await field('Expression').fill('square 12');
  await playground.button('Fill from the solution').click();
  await expect(field('Expected value')).toHaveValue('144');
  await playground.choose('Add a check', /^Tests/);
  await field('Test code').fill('test "secret" by { assert(square(-3)) shouldBe 9 }');
  await pane.getByRole('checkbox').last().check();
  await playground.choose('Add a check', /^Which declaration/);
  await field('Program to read').fill('def n = 1\nprint(n)');
  await playground.button('n, use 1').click();

  await page.reload();
  await playground.button('Check').click();
  await expect(pane.getByRole('status')).toHaveText('The solution passes.The starter fails, as it should.');
  await expect(pane).toContainText('the def n on line 1');
  await playground.expectAccessible();

  await playground.choose('Set', /Add a new exercise/);
  await field('Title').fill('Warm up');
  await playground.button('Move it earlier').click();
  await playground.button('Give out').click();
  await expect(page.getByRole('dialog', { name: 'Give out' })).toContainText('Whatever is in a link can be read');
  const given = textIn(await field('Link').inputValue());
  expect(given).toMatch(/Warm up.*id: squares-\w+\ntitle: Squares.*144/s);
  expect(given).not.toMatch(/n \* n|secret/);
  const file = await playground.download(() => playground.button('Save the whole file').click());
  await page.keyboard.press('Escape');
  await playground.button('Close the draft').click();

  const open = () => playground.choose('Exercises', /^Open an exercise/);
  await playground.upload(open, [
    { name: 'a.exercise', buffer: Buffer.from(file.buffer.toString().replace('[check]', '[chek]')) },
  ]);
  await expect(page.getByRole('alert')).toContainText(/line \d+\. chek is not a section.*Did you mean check/);
  await playground.upload(open, [file]);
  await pane.getByRole('combobox', { name: 'Exercise of the set' }).selectOption('2. Squares');
  await expect(field('Test code')).toHaveValue(/secret/);
  await playground.button('Preview').click();
  await expect(playground.region('Exercise').getByRole('listitem')).toHaveCount(2);
});

test('a stranger’s exercise stays text, and a damaged record is kept', async ({ playground, page, baseURL }) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  const markup = `<img src="${baseURL}probe" onerror="console.error(1)"><script>console.error(2)</script>`;
  const markdown = `${markup}\n\n    ![a picture](${baseURL}probe) [a link](javascript:console.error(3))`;
  await page.goto(
    linkTo(
      `[exercise]\nid: a\ntitle: ${markup}\ninstructions:\n    ${markdown}\n[check]\nkind: output\ntitle: ${markup}\nexpected: ${markup}\n[hint]\ntext:\n    ${markdown}\n`,
    ),
  );
  const pane = playground.region('Exercise');
  await playground.button('Show a hint (1 left)').click();
  await playground.button('Check').click();
  await expect(pane.getByRole('cell').first()).toHaveText(markup);
  await expect(pane.getByRole('heading', { name: markup })).toHaveCount(2);
  await expect(pane.locator('img, script, a')).toHaveCount(0);
  expect(requests.filter((url) => url.endsWith('probe') || !url.startsWith(baseURL as string))).toEqual([]);

  await storeValue(page, 'exercise-progress:grace:a', '{"version":1,"work":"print "mine');
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('has been kept');
  await playground.write('print 1');
  await expect.poll(() => storedText(page, 'exercise-progress:')).toContain('print 1');
  expect(await storedText(page, 'damaged:')).toContain('mine');
});

test('a solution that was typed over comes back from its earlier versions', async ({ playground, page }) => {
  await page.goto(linkTo(DOUBLING));
  await playground.write('print "my solution"');
  await playground.editor.press('ControlOrMeta+a');
  await page.keyboard.press('x');
  await playground.button('Next exercise').click();
  await page.reload();
  await playground.button('Previous exercise').click();
  await expect(playground.editor).toHaveText('x');
  await playground.button('Earlier versions').click();
  await expect(page.getByRole('group', { name: 'Preview' })).toContainText('my solution');
  await playground.expectAccessible();
  await playground.button('Go back to this version').click();
  await expect(playground.editor).toHaveText('print "my solution"');
  await page.reload();
  await expect(playground.editor).toHaveText('print "my solution"');
  await playground.button('Earlier versions').click();
  await expect(page.getByRole('group', { name: 'Preview' })).toHaveText('main.gracex');
});

test('a draft has earlier versions, of its programs and of its text', async ({ playground, page }) => {
  await playground.open('');
  await playground.choose('Exercises', /Write an exercise/);
  const instructions = page.getByRole('textbox', { name: 'Instructions' });
  const words = 'Write a program that prints the first ten squares, one on each line.';
  await instructions.fill(words);
  await playground.write('print 42');
  await playground.write('x');
  await instructions.fill('y');
  await page.reload();
  async function goBack(versions: number) {
    await playground.choose('Set', /Earlier versions/);
    await page
      .getByRole('dialog')
      .getByRole('radio')
      .nth(versions - 1)
      .check();
    await playground.button('Go back to this version').click();
  }
  await goBack(1);
  await expect(instructions).toHaveValue(words);
  await expect(playground.editor).toHaveText('x');
  await goBack(3);
  await expect(playground.editor).toHaveText('print 42');
});

test('a drawing beside an exercise crowds out no pane, and typing goes on', async ({ playground, page }) => {
  await page.goto(
    linkTo(`[exercise]
id: line
title: A line
[starter]
text:
    dialect "logo"
    forward 50
[check]
kind: avoids
construct: for
`),
  );
  await playground.editor.press('ControlOrMeta+End');
  await page.keyboard.press('ControlOrMeta+Enter');
  for (const name of ['Canvas', 'Program', 'Parse tree', 'Scope chain', 'Output'])
    await expect(playground.region(name)).toBeInViewport({ ratio: 0.99 });
  await expect(page.getByRole('tab', { name: 'Tokens' })).toBeInViewport({ ratio: 0.99 });
  await expect(playground.button('Check')).toBeInViewport();
  await expect(playground.editor).toBeFocused();
});

test('closing an exercise with no project to return to leaves an example, and keeps the work', async ({
  playground,
}) => {
  await playground.open();
  await playground.choose('Exercises', /^A first course/);
  await expect(playground.button('Check')).toBeVisible();
  await playground.write('print "my answer"');
  await playground.button('Close the exercise').click();
  await expect(playground.editor).toContainText('Welcome');
  await playground.run();
  await expect(playground.output).toContainText('delivered');
  await playground.choose('Exercises', /^A first course in Grace/);
  await expect(playground.editor).toHaveText('print "my answer"');
});
