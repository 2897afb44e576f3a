// Tries the methods of strings and collections on some data, on ten times as much, and on ten times as much again.
import { languages, newJournal, run, type Program } from '../interpreter';
import { median, type Figure } from './figures';
import { compileText, noFiles } from './hosted';
import { statementsIn, SUITES, type Suite } from './scaling-cases';

const SIZES = [1_000, 10_000, 100_000];

// Every case has this many tries at each size, whatever it shows, and the best count.
const ROUNDS = 3;

// A case that is this quick on the most data is too quick to compare, and has no time for n^1.5 steps, which are 30 million.
const LEAST_TIMED_MS = 5;

// Larger data fits the processor's caches less well, and gives the collector more to move.
const MEDIAN_TARGET = 12;

// This is n^1.4. A method that takes n^1.5 shows 32, and a quadratic one 100.
const WORST_TARGET = 25;

// Searching a set in plain JavaScript can show nearly 40 in the step where it outgrows the caches.
const LAST_STEP_TARGET = 50;

interface Case {
  readonly name: string;
  /** Returns the milliseconds that it takes with this many elements. */
  readonly time: (size: number) => number;
}

/** How many times longer ten times the data takes. */
interface Growth {
  readonly name: string;
  /** The geometric mean of both steps. Outgrowing a cache slows one step, but a poor algorithm slows both. */
  readonly overall: number;
  /** The step from the least data, all of which fits the caches. */
  readonly first: number;
  /** The step to the most data, where a quadratic term with a small factor first shows. */
  readonly last: number;
}

/** Elapsed time counts other processes, and processor time counts V8's other threads, so the clock gives the lesser. */
function startClock(): () => number {
  // It takes two collections to move the data out of the young generation, where the timed code would pay for moving it.
  gc?.({ type: 'minor' });
  gc?.({ type: 'minor' });
  const usage = process.cpuUsage();
  const start = performance.now();
  return () => {
    const elapsed = performance.now() - start;
    const { user, system } = process.cpuUsage(usage);
    // Some systems count processor time only in ticks.
    return Math.min(elapsed, (user + system) / 1000 || Infinity);
  };
}

/** The time between the two lines that the program prints. */
function timeProgram(program: Program, size: number): number {
  let clock: (() => number) | undefined;
  let ms = NaN;
  const write = (): void => void (clock ? (ms = clock()) : (clock = startClock()));
  const { ending } = run(program, { write, readLine: () => `${size}`, now: Date.now, readFile: noFiles }, newJournal());
  if (ending.kind === 'failed') throw new Error(ending.failure.diagnostic.message);
  return ms;
}

/** Making the data takes most of the benchmark's time, so the second collection is made only for a case that uses it. */
function setUpFor(code: string, setUp: string): string {
  const statements = setUp.split('; ');
  return (/\by\b/.test(code) ? statements : statements.filter((each) => !/\by = /.test(each))).join('; ');
}

const programsOf = ({ program, loop, subjects }: Suite): { name: string; text: string }[] =>
  subjects.flatMap(({ name, setUp, whole, each }) => [
    ...statementsIn(whole).map((code) => ({ name: `${name}: ${code}`, text: program(setUpFor(code, setUp), code) })),
    ...statementsIn(each).map((code) => ({
      name: `${name}: ${code}`,
      text: program(setUpFor(code, setUp), loop(code)),
    })),
  ]);

function control(name: string, work: (words: string[], known: Set<string>) => unknown): Case {
  function time(size: number): number {
    const words = Array.from({ length: size }, (_, index) => `k${index}`);
    const known = new Set(words);
    const clock = startClock();
    work(words, known);
    return clock();
  }
  return { name, time };
}

/** Linear work in plain JavaScript. What these show above 10 is the cost of the machine's caches and of the collector. */
const CONTROLS = [
  control('copying an array', (words) => words.filter(() => true)),
  control('making objects', (words) => words.map((word) => [word])),
  control('building a string', (words) => words.reduce((text, word) => `${text}, ${word}`).at(-1)),
  control('filling a set', (words) => new Set(words)),
  control('searching a set', (words, known) => words.every((word) => known.has(word))),
];

/** Returns undefined if the case is too quick to time. */
function growthOf({ name, time }: Case): Growth | undefined {
  // The first run trains the JIT compiler.
  time(SIZES[1]);
  const rounds = Array.from({ length: ROUNDS }, () => SIZES.map((size) => time(size)));
  const [least, middle, most] = SIZES.map((_, at) => Math.min(...rounds.map((times) => times[at])));
  return most < LEAST_TIMED_MS
    ? undefined
    : { name, overall: Math.sqrt(most / least), first: middle / least, last: most / middle };
}

async function growthsIn(suite: Suite, file: string): Promise<Growth[]> {
  const growths: Growth[] = [];
  for (const { name, text } of programsOf(suite)) {
    try {
      const program = await compileText(text, file);
      const growth = growthOf({ name, time: (size) => timeProgram(program, size) });
      if (growth) growths.push(growth);
    } catch (cause) {
      throw new Error(`The case \`${name}\` did not run.`, { cause });
    }
  }
  return growths;
}

/** The worst case, and any other that misses the target. */
function worst(measure: string, growths: readonly Growth[], span: 'overall' | 'last', target?: number): Figure[] {
  return growths
    .map((growth): Figure => ({ measure, value: growth[span], unit: '×', target, detail: growth.name }))
    .sort((a, b) => b.value - a.value)
    .filter(({ value }, rank) => rank === 0 || value > (target ?? Infinity));
}

export async function* scaling(): AsyncGenerator<Figure> {
  const controls = CONTROLS.flatMap((each) => growthOf(each) ?? []);
  yield* worst('Plain JavaScript, worst', controls, 'overall');
  yield* worst('Plain JavaScript, worst last step', controls, 'last');
  for (const { id, name, extensions } of languages) {
    const growths = await growthsIn(SUITES[id], `main${extensions[0]}`);
    for (const step of ['first', 'last'] as const) {
      const value = median(growths.map((growth) => growth[step]));
      const detail = `of ${growths.length} cases`;
      yield { measure: `${name}, median ${step} step`, value, unit: '×', target: MEDIAN_TARGET, detail };
    }
    yield* worst(`${name}, worst`, growths, 'overall', WORST_TARGET);
    yield* worst(`${name}, worst last step`, growths, 'last', LAST_STEP_TARGET);
  }
}
