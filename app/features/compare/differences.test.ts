import { describe, expect, it } from 'vitest';
import { parse } from '../../../interpreter';
import { differingNodes, placesOfDifference } from './differences';

const JUXTAPOSED = '#pragma juxtaposition\n';

async function differingLabels(...texts: string[]) {
  const trees = await Promise.all(
    texts.map(async (text) => ({ language: 'grace', text, ...(await parse('grace', text)) })),
  );
  return differingNodes(trees).map((indexes, column) => indexes.map((index) => trees[column].nodes[index].label));
}

describe('the nodes that differ', () => {
  it('are those that group differently, and not those around or inside them', async () =>
    expect(await differingLabels('f(1 + 2 * a.b)', `${JUXTAPOSED}f(1 + 2 * a.b)`)).toEqual([
      ['+', '*'],
      ['*', '+'],
    ]));

  it('are marked even when each grouping also occurs elsewhere in the text', async () => {
    const text = 'f(2 + 3 * 4)\nf((2 + 3) * 4)\nf(2 + (3 * 4))';
    expect(await differingLabels(text, JUXTAPOSED + text)).toEqual([
      ['+', '*'],
      ['*', '+'],
    ]);
  });

  it('are none when only spacing and parentheses differ', async () =>
    expect(await differingLabels('f(a+(b*c))', 'f ( a + b * c )', `${JUXTAPOSED}f a + (b * c)`)).toEqual([[], [], []]));

  it('are marked in every column when one column disagrees', async () =>
    expect(await differingLabels('a - b - c', '(a - b) - c', 'a - (b - c)')).toEqual(Array(3).fill(['-', '-'])));

  it('make one place where they overlap', () =>
    expect(
      placesOfDifference([
        { from: 9, to: 12 },
        { from: 2, to: 8 },
        { from: 0, to: 4 },
      ]),
    ).toEqual([
      { from: 0, to: 8 },
      { from: 9, to: 12 },
    ]));
});
