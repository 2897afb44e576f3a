import { expect, it } from 'vitest';
import { compile, newJournal, readerOf, run } from '../../../interpreter';
import { examples } from './catalogue';

const companions = import.meta.glob('./programs/*/*.{in,out}', { query: '?raw', import: 'default', eager: true });

it('offers at least twelve examples', () => expect(examples.length).toBeGreaterThanOrEqual(12));

it.each(examples)('$id has no warnings and prints what it should', async ({ id, project }) => {
  const { diagnostics, program } = await compile(project);
  expect(diagnostics).toEqual([]);
  const input = companions[`./programs/${id}.in`]?.trimEnd().split('\n') ?? [];
  let output = '';
  const host = {
    write: (text) => (output += text),
    readLine: () => input.shift() ?? null,
    now: () => 0,
    readFile: readerOf(project),
  };
  expect(run(program, host, newJournal(1)).ending).toEqual({ kind: 'finished', status: 0 });
  expect(output).toBe(companions[`./programs/${id}.out`]);
});
