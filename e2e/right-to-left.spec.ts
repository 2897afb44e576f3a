import { readFileSync } from 'node:fs';
import type { Locator } from '@playwright/test';
import { expect, test } from './fixtures';

/** Finds the pieces in the element's text, one after another, and expects them to be drawn from left to right. */
async function expectLeftToRight(element: Locator, ...pieces: string[]) {
  const drawnOrder = () =>
    element.evaluate((root, pieces) => {
      const units: { node: Text; offset: number }[] = [];
      const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
      for (let node; (node = walker.nextNode() as Text);)
        for (let offset = 0; offset < node.length; offset++) units.push({ node, offset });
      let reached = 0;
      const drawn = pieces.map((piece) => {
        const index = root.textContent.indexOf(piece, reached);
        if (index < 0) return { piece: `no ${piece} in ${root.textContent}`, left: 0 };
        reached = index + piece.length;
        const { node, offset } = units[index];
        const range = new Range();
        range.setStart(node, offset);
        range.setEnd(node, offset + 1);
        const { left, width } = range.getBoundingClientRect();
        return { piece: width > 0 ? piece : `${piece} is not drawn`, left };
      });
      return drawn.sort((a, b) => a.left - b.left).map(({ piece }) => piece);
    }, pieces);
  await expect.configure({ soft: true }).poll(drawnOrder).toEqual(pieces);
}

test('the editor keeps tokens in order, and a phrase in its own direction', async ({ playground }) => {
  await playground.open('def גובה = 5\nprint("שלום {גובה + 1}" ++ "עולם") // הערה\ndef طول = גובה - 7\n"אחת שתיים"');
  const line = (index: number) => playground.editor.locator('.cm-line').nth(index);
  await expectLeftToRight(line(0), 'def', 'גובה', '=', '5');
  await expectLeftToRight(line(1), 'שלום', '{', 'גובה', '+', '1', '++', 'עולם', ')', '//', 'הערה');
  await expectLeftToRight(line(2), 'طول', '=', 'גובה', '-', '7');
  const firstWordIsOnTheRight = await line(3)
    .locator('.token-string')
    .evaluate(({ firstChild }) => {
      const leftOf = (offset: number) => {
        const range = new Range();
        range.setStart(firstChild, offset);
        return range.getBoundingClientRect().left;
      };
      return leftOf(2) > leftOf(7);
    });
  expect(firstWordIsOnTheRight).toBe(true);
});

test('the cursor crosses a right-to-left name one letter at a time, and types where it is', async ({
  playground,
  page,
}) => {
  const code = 'def גובה = 5 + ל';
  await playground.open(code);
  await expect(playground.editor.locator('.token-keyword')).toBeVisible();
  await playground.editor.press('Home');
  const cursor = () => page.locator('.cm-cursor').evaluate((drawn) => parseFloat(drawn.style.left));
  for (const [key, direction] of [
    ['ArrowRight', 1],
    ['ArrowLeft', -1],
  ] as const)
    for (let presses = 0; presses < code.length; presses++) {
      const before = await cursor();
      await page.keyboard.press(key);
      await expect.poll(async () => ((await cursor()) - before) * direction).toBeGreaterThan(2);
    }
  for (let presses = 0; presses < 'def גובה = 5'.length; presses++) await page.keyboard.press('ArrowRight');
  await page.keyboard.type('0');
  expect(await playground.text()).toBe('def גובה = 50 + ל');
});

const PROGRAM = `def גובה = 5
def זוג = ["א", "ב"]
def עצם = object { def שדה = "ג" }
method צבע(קיר) עם(גוון) { קיר.חסר(גוון, 3) }
צבע(גובה - 1) עם(זוג)`;

test('the other panes keep tokens in order', async ({ playground, page }) => {
  await page.setViewportSize({ width: 2400, height: 1000 });
  await playground.run(PROGRAM);
  const scopes = playground.region('Scope chain');
  const tree = playground.region('Parse tree');
  const report = playground.output.getByRole('alert');

  await expectLeftToRight(report.locator('pre'), 'קיר', '.', 'חסר', 'גוון', '3');
  await expectLeftToRight(report.locator('.problem-message'), 'חסר', '(', ')');
  await expectLeftToRight(report.getByRole('listitem').first(), 'צבע', 'עם');

  await playground.editor.press('ControlOrMeta+End');
  await expectLeftToRight(scopes.locator('.scope-entry', { hasText: 'גובה' }), 'גובה', '=', '5');
  await expectLeftToRight(scopes.locator('.scope-entry', { hasText: 'זוג' }), 'זוג', '=', 'א', 'ב');
  await expectLeftToRight(tree.getByRole('group', { name: 'Reading' }), 'צבע', 'גובה', '-', '1', 'עם', 'זוג');
  await expectLeftToRight(tree.locator('.tree-label').first(), 'צבע', 'עם');

  await playground.editor.getByText('צבע').last().hover();
  await expectLeftToRight(page.locator('.editor-hover > code'), 'צבע', 'קיר', 'עם', 'גוון');

  await playground.button('Go to the step before').click();
  await expectLeftToRight(scopes.getByRole('list', { name: 'Call stack' }).locator('code').first(), 'צבע', 'עם');
  await expectLeftToRight(scopes.getByRole('heading', { name: /צבע/ }), 'צבע', 'עם');

  await page.getByRole('tab', { name: 'Object diagram' }).click();
  await expectLeftToRight(scopes.locator('.diagram-title', { hasText: 'צבע' }), 'צבע', 'עם');
  await page.getByRole('tab', { name: 'Scopes' }).click();
  await tree.getByRole('tab', { name: 'Outline' }).click();
  await expectLeftToRight(tree.getByRole('option', { name: /method צבע/ }), 'צבע', 'עם');
});

test('the timeline’s sentence and an answer keep their order', async ({ playground, page }) => {
  await playground.run('def גובה = 5\nprint(גובה - 1)');
  await page.getByRole('log').getByText('4').click();
  await playground.button('Step back').click();
  await expectLeftToRight(page.locator('.app-timeline .prose-code').first(), 'גובה', '-', '1');

  await playground.run('import "io" as io\nio.ask "שם"');
  await page.getByRole('textbox', { name: 'Input' }).fill('42');
  await page.keyboard.press('Enter');
  await expectLeftToRight(page.getByRole('log'), 'שם', '42');
});

test('a completion keeps the parts of its name in order', async ({ playground, page }) => {
  await playground.open('method צבע(קיר) עם(גוון) { }\n');
  await playground.editor.press('ControlOrMeta+End');
  await page.keyboard.type('צב');
  await expectLeftToRight(page.getByRole('option', { name: /צבע/ }), 'צבע', '(', 'עם');
});

test('a project’s title and a graded answer keep their order', async ({ playground, page }) => {
  await playground.open('');
  await playground.write('def גובה = 5');
  await playground.button('Projects').click();
  await expectLeftToRight(page.getByRole('menuitemradio'), 'def', 'גובה', '=', '5');
  await page.keyboard.press('Escape');

  const files = ['version-1.exercise', 'version-1.handin'].map((name) => {
    const text = readFileSync(`coursework/exercise/samples/${name}`, 'utf8');
    return { name, buffer: Buffer.from(text.replace('text: 1 + (2 * 3)', 'text: גובה - (2 * 3)')) };
  });
  await playground.upload(() => playground.choose('Exercises', /^Open an exercise/), files);
  await page.getByRole('table', { name: 'Totals' }).getByRole('button').click();
  await expectLeftToRight(playground.region('Marking').locator('li > code'), 'גובה', '-', '2', '3');
});
