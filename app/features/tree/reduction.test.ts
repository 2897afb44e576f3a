import { expect, it } from 'vitest';
import { analyse, compile, newJournal, Timeline } from '../../../interpreter';
import { projectOf } from '../../../interpreter/testing';
import { valuesByNode } from '../../components/tree/tree-shape';
import { reducedReading } from './reduction';

/** The reading at each step of the run, without repeats. */
async function readings(text, file = 'main.grace') {
  const project = projectOf(text, file);
  const analysis = await analyse(project);
  const { program, diagnostics } = await compile(project);
  expect(program, diagnostics[0]?.message).toBeDefined();
  const timeline = new Timeline(program, newJournal(1), () => undefined);
  const all = Array.from({ length: timeline.measure().steps }, (_, index) => {
    const { place, values } = timeline.momentAt(index + 1);
    const { nodes } = analysis.treeAt(place.span.from);
    return reducedReading(nodes, valuesByNode(nodes, values))
      .map((part) => part.text)
      .join('');
  });
  return all.filter((reading, index) => reading !== all[index - 1]);
}

const zimbu = (main) => `FUNC Main() int\n${main}\n  RETURN 0\n}\n`;

it.each([
  ['main.grace', 'def n = 1 + 2 * 3', ['def n = 1 + 6', 'def n = 7']],
  ['main.mother', 'int n = 1 + 2 * 3', ['int n = (1 + 6)', 'int n = 7']],
  ['main.zu', zimbu('  int n = 1 + 2 * 3'), ['int n = (1 + 6)', 'int n = 7']],
])('reduces an expression in %s', async (file, text, expected) =>
  expect(
    (await readings(text, file)).filter((reading) => reading.includes('n =') && !reading.includes('Main')),
  ).toEqual(expected),
);

it('keeps the parentheses of arguments, and those that a negative value needs', async () =>
  expect(await readings('def a = -3\nmax(a.abs, (a + 1) * 2)')).toEqual(
    expect.arrayContaining(['max((-3).abs, (a + 1) * 2)', 'max(3, (-2) * 2)', 'max(3, -4)']),
  ));

it('leaves the target of an assignment as it is', async () =>
  expect(await readings(zimbu('  int n = 7\n  n += n * 2'), 'main.zu')).toContain('n += 14'));

it('shows each test of a loop afresh', async () =>
  expect(
    (await readings('int i = 0\nwhile (i < 1) { i = i + 1 }', 'main.mother')).flatMap(
      (each) => /^while \(.*?\)/.exec(each) ?? [],
    ),
  ).toEqual(['while (0 < 1)', 'while (true)', 'while (1 < 1)', 'while (false)']));

it('reduces a reading that is cut short, and cuts a long value short', async () => {
  const all = await readings(`def s = "${'x'.repeat(100)}"\ndef n = [s, ${'1 + 1, '.repeat(100)}0].size`);
  expect(all.find((reading) => reading.includes(', 2, 2, 1 + 1'))).toMatch(/^def n = \["x{30}…, 2, 2, (1 \+ 1, )+.*…$/);
  expect(all.at(-1)).toBe('def n = 102');
});
