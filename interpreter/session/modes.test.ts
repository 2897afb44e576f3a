import { expect, it } from 'vitest';
import { compile, newJournal } from '../index';
import { projectOf } from '../testing';
import { runToEnd } from './run';

const host = { write() {}, readLine: () => null, now: () => 0, readFile: () => undefined };

async function runIn(mode, text) {
  const { program } = await compile(projectOf(text));
  return runToEnd(program, host, newJournal(1), mode).ending;
}

it.each(['fast', 'deep', 'watched'])(
  'shows blocks that ran in place as calls in a trace, in the %s mode',
  async (mode) => {
    const text = `method fail { 1.oops }
method search(items) {
    items.do { x ->
        (x > 1).ifTrue {
            for (1..2) do { i ->
                try { fail } catch { e: BoundsError -> 0 } finally { x }
            }
        }
    }
}
search [1, 2]`;
    const { failure } = await runIn(mode, text);
    expect(failure.stack.map(({ name, span }) => [name, text.slice(span.from, span.from + 4)])).toEqual([
      ['fail', '1.oo'],
      ['a block in search(_)', 'fail'],
      ['a block in search(_)', '(x >'],
      ['search(_)', 'item'],
      ['main.grace', 'sear'],
    ]);
  },
);

it('copies nested blocks only a few times', async () => {
  const levels = Array.from({ length: 45 }, (_, n) => (n % 3 ? `(n > 0).ifTrue { ` : `[1].do { x${n} -> `));
  const text = `def n = 1\n${levels.join('')}n${' }'.repeat(levels.length)}`;
  expect(await runIn('fast', text)).toEqual({ kind: 'finished', status: 0 });
});
