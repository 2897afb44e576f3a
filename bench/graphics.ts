// Drawing, measured on the built page in Chromium.
import { button, editor, latency, linkTo, region, visit } from './browser';
import { timing, type Figure } from './figures';

const SHAPES = `dialect "objectdraw"
import "animation" as animator
object {
    inherit graphicApplicationSize(400@400)
    def balls = list.empty
    repeat 500 times {
        def ball = filledOvalAt(randomIntFrom 0 to 390 @ randomIntFrom 0 to 390) size(10@10) on(canvas)
        ball.color := color.random
        balls.add(ball)
    }
    animator.while { true } pausing 16 do {
        for (balls) do { ball -> ball.moveTo(((ball.x + 2) % 390) @ ((ball.y + 1) % 390)) }
    }
    startGraphics
}`;

const WARM_UP_MS = 2000;
const WATCH_MS = 5000;

// A screen's refresh is not quite 60 times a second, and a count over five seconds can be out by one.
const FRAME_MS = 17;

async function movingShapes(): Promise<Figure> {
  await using opened = await visit(linkTo(SHAPES));
  const { page } = opened;
  await button(page, 'Run').click();
  const canvas = region(page, 'Canvas').getByRole('img');
  await canvas.waitFor();
  await page.waitForTimeout(WARM_UP_MS);
  // The page wipes the paper only when the shapes have moved, so each wipe is a new frame.
  const frames = await canvas.evaluate(async (element: HTMLCanvasElement, duration) => {
    const context = element.getContext('2d') as CanvasRenderingContext2D;
    const fillRect = context.fillRect.bind(context);
    let wipes = 0;
    context.fillRect = (...box) => {
      wipes += 1;
      fillRect(...box);
    };
    await new Promise((resolve) => setTimeout(resolve, duration));
    return wipes;
  }, WATCH_MS);
  const detail = `${((1000 * frames) / WATCH_MS).toFixed(1)} frames a second`;
  return { measure: 'a frame of 500 moving shapes', value: WATCH_MS / frames, unit: 'ms', target: FRAME_MS, detail };
}

const spiral = (lines: number): string =>
  `dialect "logo"\nfor (1..${lines}) do { n ->\n    forward(n % 40)\n    turnRight 61\n}`;

async function longDrawing(): Promise<Figure> {
  await using opened = await visit(linkTo(spiral(1)));
  const { page } = opened;
  // With reduced motion the page skips to the end by itself, so no time goes on finding the button.
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await button(page, 'Run').click();
  await region(page, 'Canvas').getByRole('img').waitFor();
  const samples: number[] = [];
  for (let round = 1; round <= 5; round++) {
    const lines = 100_000 + round;
    await editor(page).fill(spiral(lines));
    const selector = `[data-painted="${lines}"]`;
    const sign = { within: region(page, 'Canvas'), selector, text: '' };
    samples.push(await latency(page, 'pointerdown', () => button(page, 'Run').click(), [sign]));
    await page.waitForTimeout(WARM_UP_MS);
  }
  return timing('100,000 lines, from Run to the last', samples, 2000);
}

export async function* graphics(): AsyncGenerator<Figure> {
  yield await movingShapes();
  yield await longDrawing();
}
