import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { languageOfFile, languages } from '../interpreter';
import { median, type Figure } from './figures';
import { longProgram } from './long-program';
import type { Outcome, Trial } from './trial';

const FOLDER = 'bench/programs';
const ROUNDS = 5;

const FILES = readdirSync(FOLDER).filter((file) => languageOfFile(file));

export const PROGRAMS = [...new Set(FILES.map((file) => path.parse(file).name))];

const read = (file: string): string => readFileSync(path.join(FOLDER, file), 'utf8');

/** Runs a program, or its JavaScript twin, somewhere that no earlier run has trained the JIT compiler. */
export type Runner = (trial: Trial) => Promise<Outcome>;

export async function inNewThread(workerData: Trial): Promise<Outcome> {
  const worker = new Worker(new URL('trial.js', import.meta.url), { workerData });
  const [outcome] = (await once(worker, 'message')) as [Outcome];
  await worker.terminate();
  return outcome;
}

async function timeTrial(runner: Runner, file: string): Promise<number> {
  const { ms, output } = await runner({ file, text: read(file) });
  if (output.trim() !== read(`${path.parse(file).name}.out`).trim())
    throw new Error(`${file} gave the wrong checksum: ${output}`);
  return ms;
}

async function againstTwin(runner: Runner, file: string, target: number): Promise<Figure> {
  const times = { own: [] as number[], twin: [] as number[] };
  // Taking turns spreads any other load on the machine over both sides.
  for (let round = 0; round < ROUNDS; round++) {
    times.twin.push(await timeTrial(runner, `${path.parse(file).name}.js`));
    times.own.push(await timeTrial(runner, file));
  }
  const own = median(times.own);
  const twin = median(times.twin);
  const detail = `${own.toFixed(0)} ms against ${twin.toFixed(0)} ms`;
  return { measure: `${file}, against JavaScript`, value: own / twin, unit: '×', target, detail };
}

export async function* longPrograms(): AsyncGenerator<Figure> {
  const times = { short: [] as number[], long: [] as number[] };
  const time = async (lines: number): Promise<number> =>
    (await inNewThread({ file: 'main.grace', text: longProgram(lines) })).ms;
  for (let round = 0; round < ROUNDS; round++) {
    times.short.push(await time(3000));
    times.long.push(await time(30_000));
  }
  const short = median(times.short);
  const long = median(times.long);
  const detail = `${long.toFixed(0)} ms against ${short.toFixed(0)} ms`;
  yield { measure: '30,000 lines, against 3,000', value: long / short, unit: '×', target: 10, detail };
}

/** Each program against its JavaScript twin. A language that has them all is judged by their mean, and any other by each. */
export async function* speed(runner: Runner, names: readonly string[]): AsyncGenerator<Figure> {
  for (const language of languages) {
    const own = FILES.filter((file) => languageOfFile(file) === language);
    const hasAll = own.length === PROGRAMS.length;
    const chosen = own.filter((file) => names.includes(path.parse(file).name));
    let product = 1;
    for (const file of chosen) {
      const figure = await againstTwin(runner, file, hasAll ? 6 : 3);
      product *= figure.value;
      yield figure;
    }
    if (hasAll && chosen.length === own.length)
      yield {
        measure: `${language.name}, geometric mean`,
        value: product ** (1 / chosen.length),
        unit: '×',
        target: 2.5,
      };
  }
}
