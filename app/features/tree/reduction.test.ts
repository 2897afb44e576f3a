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
  ['main.grace', '1 + 2 * 3'],
  ['main.grace', 'def a = -3\nprint(a.abs + (a + 1) * (2 + 2))\nvar i := 0\nwhile { i < 2 } do { i := i + 1 }'],
  ['main.mother', 'int n = 1 + 2 * 3\nn += n * 2\nn++\nif (n > 2 && n < 4) { n = 0 }\nint[] a = {1, 2}\na[n - n] = n\nfor (int i = 0; i < 2; i++) { n = n + i }'],
  ['main.zu', zimbu('  int n = 1 + 2 * 3\n  n += n * 2\n  n++\n  WHILE n < 24\n    n = n + 1\n  }\n  IO.print("a" .. (n + 1))')],
])('reduces %s', async (file, text) => console.log((await readings(text, file)).join('\n')));
