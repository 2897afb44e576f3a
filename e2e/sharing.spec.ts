import { createHash } from 'node:crypto';
import { expect, serve, test } from './fixtures';

test('the iframe snippet shows the chosen panes on another site, and runs there', async ({ playground, page }) => {
  await playground.open('import "io" as io\nprint(io.ask "Word?" ++ "!")');
  await playground.button('Share').click();
  await page.getByText('Embed in a course page').click();
  for (const name of ['Parse tree', 'Scope chain', 'Timeline']) await page.getByRole('checkbox', { name }).uncheck();
  await playground.expectAccessible();
  const snippet = await page.getByRole('textbox', { name: 'Iframe snippet' }).inputValue();
  const course = await serve((_, response) => response.end(`<!doctype html><link rel="icon" href="data:,">${snippet}`));

  await page.goto(course.address);
  const frame = page.frameLocator('iframe');
  await expect(frame.getByRole('region').getByRole('heading', { level: 2 })).toHaveText(['Program', 'Output']);
  await expect(frame.getByRole('slider')).toHaveCount(0);
  await frame.getByRole('button', { name: 'Run', exact: true }).click();
  await frame.getByRole('textbox', { name: 'Input' }).pressSequentially('hi\n');
  await expect(frame.getByRole('log')).toContainText('hi!');

  const opening = page.context().waitForEvent('page');
  await frame.getByRole('button', { name: 'Open in the full playground' }).click();
  await expect((await opening).getByRole('region', { name: 'Parse tree' })).toContainText('import');
  course.close();
});

test('Share warns of a long link, and offers a file', async ({ playground, page }) => {
  const noise = (n: number) => createHash('sha512').update(`${n}`).digest('hex');
  const text = Array.from({ length: 30 }, (_, n) => `// ${noise(n)}`).join('\n');
  await playground.open(text);
  await playground.button('Share').click();
  await expect(page.getByRole('alert')).toContainText('cut links at 2,000');
  const { name, buffer } = await playground.download(() => playground.button('Download as a file').click());
  expect([name, buffer.toString()]).toEqual(['main.grace', text]);
});

test('the tree saves as an SVG that stands alone, and as a PNG', async ({ playground, page }) => {
  await playground.open('print("<&>" ++ (1 + 2 * 3))');
  const save = (format) => playground.download(() => playground.choose('Save the tree as a picture', format));
  const svg = (await save('SVG')).buffer.toString();
  const png = (await save('PNG')).buffer;
  expect(svg).not.toMatch(/class=|var\(|url\(|href/);
  const seen = await page.evaluate(
    async ([svg, bytes]) => {
      const texts = new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('text');
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      const inked = data.filter((value) => value < 128).length / data.length;
      return { labels: [...texts].map((text) => text.textContent), height: image.height, inked };
    },
    [svg, [...png]],
  );
  expect(seen.labels).toEqual(expect.arrayContaining(['"<&>"', '++', '+', '*', '3']));
  expect(seen.height).toBeGreaterThanOrEqual(1080);
  expect(seen.inked).toBeGreaterThan(0.005);
  expect(seen.inked).toBeLessThan(0.1);
});
