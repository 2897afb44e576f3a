import { expect, it } from 'vitest';
import { compile, MAX_REPLAY_BYTES, newJournal, run, Timeline, type Allocation, type Mode } from '../index';
import { projectOf } from '../testing';

const MB = 2 ** 20;

async function runWithin(limit: number, text: string, { file = 'main.grace', mode = 'fast' as Mode } = {}) {
  const { program, diagnostics } = await compile(projectOf(text, file));
  expect(diagnostics).toEqual([]);
  let output = '';
  let allocated = 0;
  const host = {
    write: (more: string) => (output += more),
    readLine: () => null,
    now: () => 0,
    readFile: () => undefined,
    isShortOfMemory: ({ bytes }: Allocation) => (allocated += bytes) > limit,
  };
  const { ending } = run(program!, host, newJournal(), mode);
  return { output, code: ending.kind === 'failed' ? ending.failure.diagnostic.code : undefined };
}

const zimbu = (body: string) => `FUNC Main() int\n${body}\nRETURN 0\n}\n`;

it.each([
  ['main.grace', 'var all := 0\nrepeat 300000 times { all := 1::all }'],
  ['main.grace', 'var all := 0\nrepeat 300000 times {\n  def rest = all\n  all := { rest }\n}'],
  ['main.grace', 'def all = list.empty\nrepeat 40000 times { all.add(dictionary.empty) }'],
  ['main.mother', 'def all = []\nfor (n in 1..40000) all << [:]'],
  ['main.zu', zimbu('FOR n IN 1 TO 40000\ndict<int, int> row = NEW()\nrow[n] = n\n}')],
])('counts small built-in objects in %s: %s', async (file, text) =>
  expect((await runWithin(8 * MB, text, { file })).code).toBe('out-of-memory'),
);

it.each([
  ['main.grace', 'def queue = list [ ]\nrepeat 500000 times {\n  queue.add "a customer"\n  queue.removeFirst\n}'],
  ['main.mother', 'def queue = []\nfor (n in 1..500000) {\n  queue << "a customer"\n  queue.remove(0)\n}'],
  ['main.zu', zimbu('list<string> queue = NEW()\nFOR n IN 1 TO 500000\nqueue.add("a customer")\nqueue.remove()\n}')],
])('does not take a short queue for a growing one in %s', async (file, text) =>
  expect((await runWithin(2 * MB, text, { file })).code).toBeUndefined(),
);

it.each(['fast', 'watched'] as const)('lets a handler catch the failure only once, in the %s mode', async (mode) => {
  const stubborn = `def all = list.empty
while { true } do {
  try { while { true } do { all.add(list.withAll(1..1000)) } } catch { _ -> print "caught" } finally { print "finally" }
}`;
  expect(await runWithin(8 * MB, stubborn, { mode })).toEqual({ output: 'caught\nfinally\n', code: 'out-of-memory' });
});

it.each([
  [0.9, 'finished'],
  [1.1, 'limit'],
])('replays a run that makes %s of the limit as far as `%s`', async (share, end) => {
  const copies = Math.round((share * MAX_REPLAY_BYTES) / (8 * 10_000));
  const { program } = await compile(projectOf(`def row = list.withAll(1..10000)\nrepeat ${copies} times { row.copy }`));
  const timeline = new Timeline(program!, newJournal(), () => undefined);
  const extent = timeline.measure();
  expect(extent.end).toBe(end);
  expect(timeline.momentAt(extent.steps).step).toBe(extent.steps);
});
