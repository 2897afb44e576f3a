import { readFileSync } from 'node:fs';
import { expect, test } from './fixtures';

const example = (name) => readFileSync(`app/features/examples/programs/grace/${name}.grace`, 'utf8');

/** The drawing, addressed in the program's own pixels. */
function drawingIn(playground, width) {
  const { page } = playground;
  const image = playground.region('Canvas').getByRole('img');
  const onScreen = async (x, y) => {
    const box = await image.boundingBox();
    return [box.x + (x * box.width) / width, box.y + (y * box.width) / width];
  };
  const colourAt = (x, y) =>
    image.evaluate(
      (canvas, [x, y, width]) => {
        const scale = canvas.width / width;
        return [
          ...canvas
            .getContext('2d')
            .getImageData(x * scale, y * scale, 1, 1)
            .data.slice(0, 3),
        ].join();
      },
      [x, y, width],
    );
  return {
    image,
    expectColour: (x, y, colour) => expect.poll(() => colourAt(x, y)).toBe(colour),
    click: async (x, y) => page.mouse.click(...(await onScreen(x, y))),
    async drag(from, to) {
      await page.mouse.move(...(await onScreen(...from)));
      await page.mouse.down();
      await page.mouse.move(...(await onScreen(...to)), { steps: 4 });
      await page.mouse.up();
    },
  };
}

async function save(playground, format) {
  await playground.button('Save the drawing').click();
  const download = playground.page.waitForEvent('download');
  await playground
    .region('Canvas')
    .getByRole('menuitem', { name: `Save as ${format}` })
    .click();
  return readFileSync(await (await download).path());
}

test.describe('on a dense screen', () => {
  test.use({ deviceScaleFactor: 2 });

  test('the turtle draws a square, which rewinds and saves', async ({ playground, page }) => {
    const drawing = drawingIn(playground, 500);
    await playground.run(example('19-square'));
    await playground.button('Skip to the end').click();
    await drawing.expectColour(400, 170, '0,0,255');
    expect(await drawing.image.evaluate((canvas) => canvas.width / canvas.clientWidth)).toBeCloseTo(2, 1);
    await expect(drawing.image).toHaveAccessibleName(/a blue line from 250@250 to 250@100/);
    for (const name of ['Program', 'Parse tree', 'Scope chain', 'Output', 'Canvas'])
      await expect(playground.region(name)).toBeInViewport({ ratio: 1 });
    expect(String(await save(playground, 'SVG')).match(/<line /g)).toHaveLength(4);
    expect(String(await save(playground, 'PNG')).slice(1, 4)).toBe('PNG');

    await playground.button('Last step').click();
    await expect(playground.region('Canvas')).toContainText('Click a shape');
    await drawing.click(320, 100);
    await expect(page.getByRole('region', { name: 'Stepping' })).toContainText('forward 150');
    await drawing.expectColour(400, 170, '255,255,255');
    await drawing.expectColour(320, 100, '0,0,255');
  });
});

test('the tree grows, and an endless drawing meets its limit', async ({ playground }) => {
  const drawing = drawingIn(playground, 500);
  await playground.run(example('20-tree'));
  await drawing.expectColour(250, 400, '160,82,45');
  await expect(drawing.image).toHaveAccessibleName(/224 dark green lines; 31 brown lines/);
  await playground.write('dialect "logo"\npenUp\nwhile { true } do { forward 1 }');
  await playground.run();
  await expect(playground.output).toContainText('too much on the screen', { timeout: 30_000 });
});

test('the sketch pad follows the mouse and its controls', async ({ playground }) => {
  const drawing = drawingIn(playground, 360);
  await playground.run(example('21-sketch'));
  await playground.region('Canvas').getByRole('combobox', { name: 'Ink' }).selectOption('Red');
  await drawing.drag([40, 100], [200, 100]);
  await expect(drawing.image).toHaveAccessibleName(/a red line from 40@100 to 80@100/);
  await playground.expectAccessible();
  await playground.button('Wipe').press('Enter');
  await expect(drawing.image).toHaveAccessibleName(/^An empty canvas/);
});

test('the sun sets behind the sea, and Run starts clean', async ({ playground }) => {
  const drawing = drawingIn(playground, 360);
  await playground.run(example('22-sunset'));
  await drawing.expectColour(180, 70, '255,255,0');
  await drawing.drag([180, 70], [260, 175]);
  await drawing.expectColour(180, 70, '250,140,70');
  await drawing.expectColour(260, 165, '255,255,0');
  await drawing.expectColour(260, 195, '20,70,140');
  await playground.run();
  await drawing.expectColour(180, 70, '255,255,0');
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 800 } });

  test('each tap drops a ball', async ({ playground }) => {
    const { image } = drawingIn(playground, 360);
    await playground.run(example('23-rain'));
    await image.tap({ position: { x: 60, y: 60 } });
    await image.tap({ position: { x: 260, y: 60 } });
    await expect(playground.output.getByText('A ball has landed')).toHaveCount(3);
    await expect(image).toHaveAccessibleName(/(oval, 24 by 24, at \d+@236.*){3}/);
  });
});

test('the game is played with keys, stopped and rewound', async ({ playground, page }) => {
  const drawing = drawingIn(playground, 360);
  await playground.run(example('24-bricks'));
  await expect(drawing.image).toBeFocused();
  await page.keyboard.press('ArrowLeft');
  await drawing.expectColour(130, 244, '0,0,0');
  await page.keyboard.press('Space');
  await expect(drawing.image).toHaveAccessibleName(/bricks left|Missed/);
  await playground.button('Stop').click();
  await expect(playground.output.getByRole('status').first()).toHaveText('Stopped');

  await playground.button('Last step').click();
  await expect(playground.region('Canvas')).toContainText('Click a shape');
  await drawing.click(30, 37);
  await expect(page.getByRole('region', { name: 'Stepping' })).toContainText('filledRectAt');
  await expect(drawing.image).toHaveAccessibleName(
    'A drawing, 360 by 260, with a filled black rectangle, 56 by 15, at 4@30.',
  );
});

test('a failing handler is shown once, a field and a question are answered, and an image is loaded', async ({
  playground,
  page,
}) => {
  const drawing = drawingIn(playground, 100);
  await playground.open(`dialect "objectdraw"
import "io" as io
object {
    inherit graphicApplicationSize(100@100)
    drawableImageAt(0@0) size(50@50) url "green.svg" on(canvas)
    drawableImageAt(50@50) size(50@50) url "https://example.org/cat.png" on(canvas)
    def field = textFieldLabeled "Name"
    append(field)
    field.onChangeDo { _ -> print "{io.ask "Greeting?"}, {field.text}" }
    method onMousePress(point) { point.oops }
    startGraphics
}`);
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"><rect width="1" height="1" fill="#008000"/></svg>';
  await playground.region('Program').evaluate((pane, svg) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([svg], 'green.svg'));
    for (const type of ['dragenter', 'drop']) pane.dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true }));
  }, svg);
  await expect(playground.region('Program')).toContainText('green.svg');
  await playground.run();
  await drawing.expectColour(25, 25, '0,128,0');
  await drawing.expectColour(75, 75, '238,238,238');
  await expect(playground.output).toContainText('cannot reach the web');

  for (let press = 0; press < 3; press++) await drawing.click(10, 10);
  await page.getByRole('textbox', { name: 'Name' }).fill('Ada');
  await page.keyboard.press('Enter');
  await page.getByRole('textbox', { name: 'Input' }).fill('Hello');
  await page.keyboard.press('Enter');
  await expect(playground.output).toContainText('Hello, Ada');
  await expect(page.getByRole('textbox', { name: 'Name' })).toHaveValue('Ada');
  await expect(playground.output.getByRole('alert')).toHaveCount(1);
  await expect(playground.output.getByRole('alert')).toContainText('line 10');
});

test('graphix takes clicks and typing, and rewinds', async ({ playground, page }) => {
  const drawing = drawingIn(playground, 200);
  await playground.run(`import "graphix" as graphix
def sheet = graphix.create(200, 100)
def star = sheet.addPolyStar.at(50@50).setSize(30).setPointSize(0.5).colored("red").filled(true).draw
def box = sheet.addInputBox.at(100@10).setWidth(80).draw.focus
box.onSubmitDo { star.colored(box.value).draw }
star.onClickDo { star.moveBy(100, 20) }`);
  await drawing.expectColour(50, 50, '255,0,0');
  await expect(playground.region('Canvas').getByRole('textbox')).toBeFocused();
  await page.keyboard.type('blue\n');
  await drawing.expectColour(50, 50, '0,0,255');
  await drawing.click(50, 50);
  await drawing.expectColour(150, 70, '0,0,255');

  await playground.button('Stop').click();
  await playground.button('Last step').click();
  await expect(playground.region('Canvas')).toContainText('Click a shape');
  await drawing.click(150, 70);
  await drawing.expectColour(50, 50, '0,0,255');
});
