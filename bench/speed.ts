import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { median, type Figure } from './figures';
import type { Outcome, Trial } from './trial';

const FOLDER = 'bench/programs';
const ROUNDS = 5;

export const PROGRAMS = readdirSync(FOLDER)
  .filter((file) => file.endsWith('.grace'))
  .map((file) => path.parse(file).name);

const read = (name: string, extension: string): string =>
  readFileSync(path.join(FOLDER, `${name}.${extension}`), 'utf8');

async function timeTrial(name: string, language: Trial['language']): Promise<number> {
  const workerData: Trial = { language, text: read(name, language) };
  const worker = new Worker(new URL('trial.js', import.meta.url), { workerData });
  const [{ ms, output }] = (await once(worker, 'message')) as [Outcome];
  await worker.terminate();
  if (output.trim() !== read(name, 'out').trim())
    throw new Error(`${name}.${language} gave the wrong checksum: ${output}`);
  return ms;
}

/** Each program against its JavaScript twin. */
export async function* speed(names: readonly string[]): AsyncGenerator<Figure> {
  let product = 1;
  for (const name of names) {
    const times = { grace: [] as number[], js: [] as number[] };
    // Taking turns spreads any other load on the machine over both sides.
    for (let round = 0; round < ROUNDS; round++)
      for (const language of ['js', 'grace'] as const) times[language].push(await timeTrial(name, language));
    const [grace, js] = [median(times.grace), median(times.js)];
    product *= grace / js;
    const detail = `${grace.toFixed(0)} ms against ${js.toFixed(0)} ms`;
    yield { measure: `${name}, against JavaScript`, value: grace / js, unit: '×', target: 6, detail };
  }
  if (names.length > 1) yield { measure: 'geometric mean', value: product ** (1 / names.length), unit: '×', target: 3 };
}
