import { expect, test, type Playground } from './fixtures';

const COUNT = 'var total := 0\nfor (1..40) do { n ->\n    total := total + n\n    print(total)\n}\n';
const IN_VIEW = ['Program', 'Scope chain', 'Output'];

const boxes = (playground: Playground) => Promise.all(IN_VIEW.map((name) => playground.region(name).boundingBox()));

test('a pane is maximised, put away and brought back, and loses nothing', async ({ playground, page }) => {
  await playground.run(COUNT + '\n'.repeat(80));
  await expect(page.getByRole('log')).toContainText('820');
  await playground.editor.press('ControlOrMeta+End');
  await page.keyboard.type('// end');
  const scrolled = () =>
    playground
      .region('Program')
      .locator('.cm-scroller')
      .evaluate(({ scrollTop }) => scrollTop);
  await expect.poll(scrolled).toBeGreaterThan(500);
  await page.getByRole('tab', { name: 'Tokens' }).click();
  const before = { top: await scrolled(), boxes: await boxes(playground) };

  await playground.button('Maximise Output').click();
  await expect(playground.region('Program')).toBeHidden();
  expect((await playground.output.boundingBox()).width).toBeGreaterThan(1300);
  await expect(playground.button('Maximise Output')).toBeFocused();
  await page.keyboard.press('Enter');
  await playground.button('Put away Program').click();
  await expect(playground.button('Bring back Program')).toBeFocused();
  await playground.expectAccessible();
  await page.keyboard.press('Enter');

  await expect.poll(async () => ({ top: await scrolled(), boxes: await boxes(playground) })).toEqual(before);
  await expect(page.getByRole('tabpanel', { name: 'Tokens' })).toBeVisible();
  await expect(playground.editor).toContainText('// end');
  await playground.editor.press('ControlOrMeta+z');
  await expect(playground.editor).not.toContainText('// end');

  // A failure is never hidden.
  await playground.button('Put away Output').click();
  await playground.write('1.explode');
  await playground.run();
  await expect(playground.output).toContainText('explode');
});

test('a link carries the arrangement', async ({ playground, page }) => {
  await playground.open(COUNT);
  await page.getByRole('tab', { name: 'Object diagram' }).click();
  await playground.button('Put away Output').click();
  await page.getByRole('separator', { name: 'Width of the editor' }).press('ArrowRight');
  const { width } = await playground.region('Program').boundingBox();
  await playground.button('Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.getByRole('checkbox', { name: /arranged/ }).uncheck();
  const bare = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.evaluate(() => localStorage.clear());

  await page.goto('about:blank');
  await page.goto(link);
  await expect(page.getByRole('tabpanel', { name: 'Object diagram' })).toBeVisible();
  await expect(playground.button('Bring back Output')).toBeVisible();
  await expect.poll(async () => (await playground.region('Program').boundingBox()).width).toBeCloseTo(width, 0);
  await playground.button('Bring back Parse tree').click();
  await expect(playground.region('Parse tree')).toBeVisible();

  await page.goto('about:blank');
  await page.goto(bare);
  await expect(page.getByRole('tabpanel', { name: 'Scopes' })).toBeVisible();
  await expect(playground.output).toBeVisible();
});

test('while stepping, code, state and output stay in view and stay still', async ({ playground, page }) => {
  await playground.run(COUNT);
  await playground.button('First step').click();
  await expect(playground.region('Stepping')).toContainText('Step 0 of');
  const slider = page.getByRole('slider', { name: 'Timeline' });

  async function expectTogether() {
    await slider.fill('1');
    await expect(playground.region('Scope chain')).toContainText('total = 0');
    for (const name of IN_VIEW) await expect(playground.region(name)).toBeInViewport({ ratio: 0.99 });
    for (const name of ['Run', 'Step forward', 'Play', 'Step over'])
      await expect(playground.button(name)).toBeInViewport({ ratio: 0.99 });
    const atFirst = await boxes(playground);
    await slider.press('End');
    await expect(playground.region('Scope chain').getByText('total = 820')).toBeInViewport();
    await expect(page.getByRole('log').getByText('820')).toBeInViewport();
    expect(await boxes(playground)).toEqual(atFirst);
  }

  for (const [width, height] of [
    [390, 844],
    [768, 1024],
    [1024, 768],
    [1366, 768],
  ]) {
    await page.setViewportSize({ width, height });
    await expectTogether();
  }
  await playground.button('Theme and text size').click();
  await playground.button('Projector mode').click();
  await expectTogether();
});

test('a first visit shows a phone the program, and keeps the jumps until they are wanted', async ({
  playground,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto('./');
  await expect(playground.region('Stepping')).toContainText('Step forward to watch');
  await expect(playground.region('Program')).toBeVisible();
  await expect(playground.button('Put away Program')).toBeHidden();
  await playground.button('Maximise Program').click();
  await playground.button('Bring back Output').click();
  await expect(playground.button('Maximise Output')).toBeFocused();
  await page.setViewportSize({ width: 1366, height: 768 });
  await expect(playground.button('Put away Program')).toBeVisible();
  await expect(playground.button('Step over')).toBeHidden();
  await playground.button('Step forward').click();
  await expect(playground.button('Step over')).toBeVisible();
});
