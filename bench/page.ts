// What a student waits for, measured on the built page in Chromium.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Locator } from '@playwright/test';
import { MAX_STEPS } from '../interpreter';
import { button, editor, latency, linkTo, PAGE_FOLDER, region, visit } from './browser';
import { count, timing, type Figure } from './figures';
import { longProgram } from './long-program';
import { runOfLength, timelineOf } from './stepping';

const SAMPLES = 15;
const FRAME_MS = 16.7;
const FLOOD = 'while { true } do { print "again" }';
const FLOODS = 5;
const FLOOD_MS = 2000;
const QUIET_MS = 3000;

export async function* firstOutput(): AsyncGenerator<Figure> {
  await using opened = await visit(
    linkTo('// Each run has a new text, so nothing compiled earlier can be used again.'),
  );
  const { page } = opened;
  const samples: number[] = [];
  for (let round = 0; round <= SAMPLES; round++) {
    await editor(page).fill(`method double(n) { n * 2 }\nprint "answer {double ${round}}."`);
    const sign = { within: region(page, 'Output'), text: `answer ${round * 2}.` };
    samples.push(await latency(page, 'pointerdown', () => button(page, 'Run').click(), [sign]));
  }
  // The first run is the one that warms the page.
  yield timing('Run to first output', samples.slice(1), 50);
}

export async function* stopping(): AsyncGenerator<Figure> {
  await using opened = await visit(linkTo(FLOOD));
  const { page } = opened;
  const samples: number[] = [];
  for (let round = 0; round < FLOODS; round++) {
    await editor(page).fill(FLOOD);
    await button(page, 'Run').click();
    await editor(page).fill(`print "calm ${round}."`);
    await page.waitForTimeout(FLOOD_MS);
    const stopAndRun = async (): Promise<void> => {
      await button(page, 'Stop').click();
      await button(page, 'Run').click();
    };
    const sign = { within: region(page, 'Output'), text: `calm ${round}.` };
    samples.push(await latency(page, 'pointerdown', stopAndRun, [sign]));
  }
  yield timing('Stop in a flood, to the next Run’s output', samples, 1000);
}

export async function* keystroke(): AsyncGenerator<Figure> {
  // Each key lengthens an undeclared name, which the tree, the lookup and the error's underline must all then show.
  let name = 'zq';
  const text = longProgram(1000);
  await using opened = await visit(linkTo(`${text}\ndef last = 1 + ${name}`));
  const { page } = opened;
  await editor(page).press('ControlOrMeta+End');
  await region(page, 'Parse tree').filter({ hasText: name }).waitFor();
  const samples: number[] = [];
  while (samples.length < SAMPLES) {
    name += 'x';
    const signs = [
      { within: region(page, 'Parse tree'), text: name },
      { within: region(page, 'Scope chain'), text: name },
      { within: region(page, 'Program'), selector: '.cm-lintRange-error', text: name },
    ];
    samples.push(await latency(page, 'keydown', () => page.keyboard.press('x'), signs));
  }
  yield timing('keystroke to tree, scopes and diagnostics', samples, 50);
}

function downloadOf(measure: string, paths: Iterable<string>, target?: number): Figure {
  const files = [...paths].map((file) => readFileSync(path.join(PAGE_FOLDER, file === '/' ? 'index.html' : file)));
  const kilobytes = (parts: Buffer[]): number => parts.reduce((sum, { length }) => sum + length, 0) / 1000;
  const detail = `${files.length} files, ${count(Math.round(kilobytes(files)))} kB unpacked`;
  return { measure, value: kilobytes(files.map((file) => gzipSync(file))), unit: 'kB', target, detail };
}

export async function* firstDownload(): AsyncGenerator<Figure> {
  await using opened = await visit();
  const { page, requested } = opened;
  const shows = (name: string, text: string): Promise<void> => region(page, name).filter({ hasText: text }).waitFor();
  await shows('Output', 'Finished');
  await editor(page).fill('def total = 6 * 7\ntotal := 1');
  await page.getByRole('list', { name: 'Problems' }).filter({ hasText: 'total' }).waitFor();
  await editor(page).fill('def total = 6 * 7\nprint "total {total}."');
  await button(page, 'Run').click();
  await shows('Output', 'total 42.');
  // The workers may still be loading what the run set off, such as its timeline.
  for (let seen = -1; seen < requested.size; await page.waitForTimeout(QUIET_MS)) seen = requested.size;
  yield downloadOf('to the first edit, mistake and run, gzipped', requested, 600);

  const serviceWorker = readFileSync(path.join(PAGE_FOLDER, 'sw.js'), 'utf8');
  const kept = [...serviceWorker.matchAll(/\{url:"([^"]+)",revision:/g)].map(([, file]) => file);
  if (kept.length === 0) throw new Error('The list of files in sw.js was not found.');
  yield downloadOf('the offline copy, gzipped', new Set(['sw.js', ...kept]));
}

/** Every entry at a step replays the run up to it, so a late step is the dearest. */
export async function* prompt(): AsyncGenerator<Figure> {
  const { text, steps } = await runOfLength(MAX_STEPS / 10);
  await using opened = await visit(linkTo(text));
  const { page } = opened;
  const slider = page.getByRole('slider', { name: 'Timeline' });
  const box = page.getByRole('textbox', { name: 'Evaluate' });
  await button(page, 'Run').click();
  await slider.and(page.locator(`[max="${steps}"]`)).waitFor();
  const samples: number[] = [];
  for (let round = 0; round <= SAMPLES; round++) {
    const step = steps - 101 * (round + 1);
    await slider.fill(String(step));
    // A person's typing takes long enough for the step to be shown and the text to be read.
    await box.fill(`"{total.sgn} " ++ (${round} + 1000)`);
    await region(page, 'Parse tree').getByText(`(${round} + 1000)`).first().waitFor();
    const sign = { within: region(page, 'Output'), text: `"1 ${round + 1000}"` };
    samples.push(await latency(page, 'keydown', () => box.press('Enter'), [sign]));
  }
  yield timing(`an entry at a late step of ${count(MAX_STEPS / 10)}`, samples.slice(1), 150);
}

export async function* steps(): AsyncGenerator<Figure> {
  yield* stepsThrough(MAX_STEPS / 10, 100);
  yield* stepsThrough(MAX_STEPS, 1000);
}

const DRAWN_OBJECTS = 50;
// A walk along a linked list that changes each node, so that both a tag and a box change as it is stepped.
const WALK = `def end = object { }
class link(rest) {
    var count is public := 0
    def next is public = rest
}
var first := end
repeat ${DRAWN_OBJECTS} times { first := link(first) }
var at := first
repeat ${DRAWN_OBJECTS - 1} times {
    at.count := at.count + 1
    at := at.next
}`;

export async function* diagram(): AsyncGenerator<Figure> {
  const timeline = await timelineOf(WALK);
  const { steps } = timeline.measure();
  await using opened = await visit(linkTo(WALK));
  const { page } = opened;
  const slider = page.getByRole('slider', { name: 'Timeline' });
  await button(page, 'Run').click();
  await slider.and(page.locator(`[max="${steps}"]`)).waitFor();

  const forward = (): Promise<void> => button(page, 'Step forward').click();
  async function timeSteps(tab: string, shown: Locator): Promise<number[]> {
    let step = steps - 4 * SAMPLES;
    await slider.fill(String(step));
    await page.getByRole('tab', { name: tab }).click();
    await shown.waitFor();
    const samples: number[] = [];
    while (samples.length < 2 * SAMPLES) {
      const before = timeline.momentAt(step).sentence;
      const { sentence } = timeline.momentAt(++step);
      // The pane is drawn in the same render as the sentence.
      const sign = { within: region(page, 'Stepping'), selector: `[title=${JSON.stringify(sentence)}]`, text: '' };
      if (sentence === before) await forward();
      else samples.push(await latency(page, 'pointerdown', forward, [sign]));
    }
    return samples;
  }

  const listed = await timeSteps('Scopes', page.getByRole('list', { name: 'Call stack' }));
  const drawn = await timeSteps('Object diagram', page.getByRole('img', { name: `link number ${DRAWN_OBJECTS}:` }));
  yield timing(`a step forward, with ${DRAWN_OBJECTS} objects drawn`, drawn, FRAME_MS);
  yield timing('the same steps, with Scopes open', listed, FRAME_MS);
}

async function* stepsThrough(length: number, target: number): AsyncGenerator<Figure> {
  const { text, steps } = await runOfLength(length);
  const timeline = await timelineOf(text);
  await using opened = await visit(linkTo(text));
  const { page } = opened;
  const slider = page.getByRole('slider', { name: 'Timeline' });
  await button(page, 'Run').click();
  await slider.and(page.locator(`[max="${steps}"]`)).waitFor();

  // The slider moves at once, but a step's sentence arrives with its scopes, so that is what is waited for.
  let shown = '';
  async function timeMove(step: number, event: string, move: () => Promise<void>): Promise<number[]> {
    const before = shown;
    shown = timeline.momentAt(step).sentence;
    if (shown === before) return move().then(() => []);
    const sign = { within: region(page, 'Stepping'), selector: `[title=${JSON.stringify(shown)}]`, text: '' };
    return [await latency(page, event, move, [sign])];
  }

  // Going back replays from the start, so a step back near the end is the dearest move.
  const back: number[] = [];
  const forward: number[] = [];
  let step = steps;
  while (back.length < SAMPLES) back.push(...(await timeMove((step -= 101), 'input', () => slider.fill(String(step)))));
  while (forward.length < SAMPLES)
    forward.push(...(await timeMove(++step, 'pointerdown', () => button(page, 'Step forward').click())));
  yield timing(`a late step of ${count(length)}`, back, target);
  yield timing(`a step forward, late in ${count(length)}`, forward, FRAME_MS);
}
