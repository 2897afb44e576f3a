// Grace's library has a fuller test of its own.
import { expect, it } from 'vitest';
import { analyse } from '../index';
import { attempt, projectOf } from '../testing';

/** Completes the name at the `‸`, fills the holes that declare nothing, and runs the result. */
async function completed(file, text, name, fillings) {
  const offset = text.indexOf('‸');
  const analysis = await analyse(projectOf(text.replace('‸', ''), file));
  const { template } = analysis.completionsAt(offset).find((each) => each.template[0].split(/\W/)[0] === name);
  const fill = (piece) => (typeof piece === 'string' ? piece : piece.declares ? piece.hole : fillings.shift());
  const { output, diagnostics } = await attempt(projectOf(text.replace('‸', template.map(fill).join('')), file));
  expect(diagnostics).toEqual([]);
  return output;
}

it.each([
  ['int n = 1\nn.‸', 'upto', ['3', 'print it'], '123'],
  ['int n = 3\nn.‸', 'downto', ['2', 'print it'], '32'],
  ['int n = 0\nn.‸', 'step', ['5', '2', 'print it'], '024'],
  ['List xs = [7, 8]\nxs.‸', 'eachWithIndex', ['print "$index$each"'], '0718'],
  ['List xs = [7, 8]\nprint xs.‸', 'inject', ['1', 'total * each'], '56'],
  ['List xs = [7, 8]\nprint xs.‸', 'groupBy', ['it % 2'], '[1:[7], 0:[8]]'],
  ['List xs = [7, 8]\nprint xs.‸', 'sum', [], '15'],
])('completes %j with `%s` in Mother', async (text, name, fillings, output) =>
  expect(await completed('main.mother', text, name, fillings)).toBe(output),
);

it('completes a callback in Zimbu as a lambda', async () => {
  const text = 'FUNC Main() int\n  list<int> xs = [7, 8]\n  IO.print(xs.‸)\n  RETURN 0\n}\n';
  expect(await completed('main.zu', text, 'filter', ['item > 7'])).toBe('[8]\n');
});
