import { MAX_STEPS, Timeline } from '../interpreter';
import { count, type Figure } from './figures';
import { compileText, noFiles, runToEnd } from './hosted';

export interface LongRun {
  readonly text: string;
  readonly steps: number;
}

// Requests, blocks, branches, fields and short-lived objects, with a live state that does not grow.
const programOf = (rounds: number): string => `class pair(a, b) {
    def left is public = a
    def right is public = b
    method sum { left + right }
}
method weigh(n) {
    if ((n % 2) == 0) then { pair(n, 1).sum } else { n * 3 }
}
var total := 0
for (1..${rounds}) do { n ->
    total := (total + weigh(n)) % 1000003
}
print "total {total}"
`;

export async function timelineOf(text: string): Promise<Timeline> {
  const program = await compileText(text);
  return new Timeline(program, runToEnd(program).journal, noFiles);
}

/** The program that takes as near to this many steps as it can without passing them. */
export async function runOfLength(wanted: number): Promise<LongRun> {
  const stepsFor = async (rounds: number): Promise<number> => (await timelineOf(programOf(rounds))).measure().steps;
  // Odd and even rounds differ, so they are counted in twos.
  const first = await stepsFor(2);
  const perTwo = (await stepsFor(4)) - first;
  const twos = Math.floor((wanted - first) / perTwo);
  return { text: programOf(2 + 2 * twos), steps: first + twos * perTwo };
}

function liveMegabytes(): number {
  if (!globalThis.gc) throw new Error('Measuring memory needs `node --expose-gc`.');
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

async function memoryAtEnd(wanted: number): Promise<number> {
  const timeline = await timelineOf((await runOfLength(wanted)).text);
  const { steps } = timeline.measure();
  timeline.momentAt(steps - 1);
  const held = liveMegabytes();
  // Using the timeline afterwards keeps it alive while the heap is measured.
  timeline.momentAt(steps);
  return held;
}

export async function* memory(): AsyncGenerator<Figure> {
  const held = new Map<number, number>();
  for (const steps of [MAX_STEPS / 100, MAX_STEPS / 10, MAX_STEPS]) held.set(steps, await memoryAtEnd(steps));
  const [fewest, , most] = held.values();
  const detail = [...held].map(([steps, megabytes]) => `${megabytes.toFixed(1)} MB at ${count(steps)}`).join(', ');
  // The target is no growth. A megabyte allows for compiled code, and is a tenth of a byte for each step.
  yield { measure: 'memory added by 100 times the steps', value: most - fewest, unit: 'MB', target: 1, detail };
}
