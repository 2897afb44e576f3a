import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyFix, isError, parse } from '../../../index';

const PRAGMA = '#pragma juxtaposition\n';

async function reading(text: string) {
  const parsed = await parse('grace', PRAGMA + text);
  expect(parsed.diagnostics.filter(isError), text).toEqual([]);
  return parsed.reading.slice(PRAGMA.length);
}

const fixed = async (text: string) =>
  (await parse('grace', text)).diagnostics[0].fixes?.map((fix) => applyFix(text, fix).replace(PRAGMA, '# '));

describe('under juxtaposition', () => {
  it.each([
    ['a<b.size', 'a < (b.size)'],
    ['show "a" ++ b', 'show("a" ++ b)'],
    ['show("a") ++ b', 'show("a" ++ b)'],
    ['(show "a") ++ b', '(show("a")) ++ b'],
    ['2 + 3 * 4 < 5', '((2 + 3) * 4) < 5'],
    ['send a.b to c.d', 'send(a.b) to(c.d)'],
    ['xs.at i put v + 1', 'xs.at(i) put(v + 1)'],
    ['xs.at i put -v.size * 2', 'xs.at(i) put((-(v.size)) * 2)'],
    ['xs.at(1).size', 'xs.at(1.size)'],
    ['f - 1', 'f - 1'],
    ['max (a, f b) + 1', '(max(a, f(b))) + 1'],
    ['low a < high b', 'low(a < high) b'],
  ])('%s is %s', async (text, meaning) => expect(await reading(text)).toBe(meaning));

  it('the tree says that a last part has no argument', async () => {
    const { nodes } = await parse('grace', `${PRAGMA}low a < high b`);
    expect(nodes[1].rule).toContain('the last part, `b`, has no argument');
  });

  it.each([
    ['print xs.at(1)', ['# print (xs.at(1))']],
    ['1 + twice n', ['# 1 + (twice n)']],
    ['xs.map { a }.filter { b }', ['# (xs.map { a }).filter { b }']],
    ['a < b and c', ['# a < b && c']],
    ['if !a then { b }', ['# if (!a) then { b }']],
    ['low a < high b', ['# low a < (high b)', '# (low a) < (high b)']],
  ])('%s has its fixes', async (text, texts) => expect(await fixed(PRAGMA + text)).toEqual(texts));

  /** An expression with its atoms between `«` and `»`. A name that is a part of a request's name is no atom. */
  const { expression } = fc.letrec<Record<string, string>>((tie) => {
    const shallow = { maxDepth: 3, depthIdentifier: 'nesting' };
    const joined = (...pieces: (fc.Arbitrary<string> | string[])[]) =>
      fc
        .tuple(...pieces.map((each) => (Array.isArray(each) ? fc.constantFrom(...each) : each)))
        .map((all) => all.join(''));
    return {
      atom: fc.oneof(
        shallow,
        joined(['«'], ['a', 'b', '7', '"s"', 'true', 'self'], ['»']),
        joined(['«('], tie('expression'), [')»']),
        joined(['«{ '], tie('expression'), [' }»']),
      ),
      term: joined(tie('atom'), ['', '', '.size', '.first.size']),
      argument: fc.oneof(tie('term'), joined(tie('term'), [' + ', ' * ', ' ++ ', ' < -'], tie('term'))),
      request: joined(['f ', 'xs.at '], tie('argument')),
      expression: fc.oneof(tie('argument'), tie('request'), joined(tie('request'), [' put ', ' on '], tie('argument'))),
    };
  });

  it('parentheses around an atom never change the reading, and a reading reads as itself', async () => {
    const property = fc.asyncProperty(expression, fc.infiniteStream(fc.nat(2)), async (marked, choices) => {
      const open: number[] = [];
      const enclosed = marked.replace(/[«»]/g, (mark) =>
        mark === '«' ? '('.repeat(open[open.push(choices.next().value) - 1]) : ')'.repeat(open.pop() ?? 0),
      );
      const plain = await reading(marked.replace(/[«»]/g, ''));
      expect(await reading(enclosed)).toBe(plain);
      expect(await reading(plain)).toBe(plain);
    });
    await fc.assert(property, { seed: 609, numRuns: 150 });
  });
});

describe('without the pragma', () => {
  it('parentheses around an argument do not group, which is their second meaning', async () =>
    expect((await parse('grace', 'show("a") ++ b')).reading).toBe('(show("a")) ++ b'));

  it.each(['print a + b', 'if a < b then { xs.at a put b }'])('the last fix for %s adds the line', async (text) =>
    expect((await fixed(text))?.at(-1)).toBe(`# ${text}`),
  );

  it('no fix adds the line where it would not help', async () =>
    expect(await fixed('print xs.at(1)')).toEqual(['print(xs.at(1))']));
});
