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

describe('between two languages, the nodes that differ', () => {
  async function marked(texts: Record<string, string>) {
    const trees = await Promise.all(
      Object.entries(texts).map(async ([language, text]) => ({ language, text, ...(await parse(language, text)) })),
    );
    return differingNodes(trees).map((indexes, column) => {
      const { text, nodes } = trees[column];
      return indexes.map((index) => text.slice(nodes[index].span.from, nodes[index].span.to));
    });
  }

  it('are none when only the spelling differs', async () =>
    expect(
      await marked({
        grace: 'method twice(n) { n * 2 }\nprint(twice(3) + 4)',
        mother: 'def twice(n) { n * 2 }\nprintln(twice(3) + 4)',
        zimbu: 'FUNC twice(int n) int\n  RETURN n * 2\n}\nFUNC Main() int\n  IO.print(twice(3) + 4)\n  RETURN 0\n}',
      }),
    ).toEqual([[], [], []]));

  it('are those that group differently, even around a word that is spelled differently', async () =>
    expect(await marked({ grace: 'method f { 0 }\nprint 1 + 2', mother: 'def f() { 0 }\nprintln 1 + 2' })).toEqual([
      ['print 1 + 2', 'print 1'],
      ['println 1 + 2', '1 + 2'],
    ]));

  it('include an operator that is a prefix in only one', async () =>
    expect(await marked({ grace: 'a\n  - b', mother: 'a\n- b' })).toEqual([['a\n  - b'], ['- b']]));
});
