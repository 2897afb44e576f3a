import { describe, expect, it } from 'vitest';
import { analyse, compile, parse, Timeline } from '../../../index';
import { attempt, projectOf } from '../../../testing';

const older = (text) => `#pragma grace2016\n${text}`;

describe('the panes of a 2016 file', () => {
  it('read its own forms back, and give their rules', async () => {
    const { reading, nodes } = await parse('grace', older('method m(*xs) { super.m(xs[1]) }\na.b[1][2] := f() + 1'));
    expect(reading).toContain('method m(*xs) { super.m(xs[1]) }');
    expect(reading).toContain('((a.b)[1])[2] := (f) + 1');
    expect(nodes.map(({ rule }) => rule).join('\n')).toMatch(/parent's method[^]*touches `xs` holds an index/);
  });

  it('find the older library among the scopes', async () => {
    const text = older('emptyList');
    const analysis = await analyse(projectOf(text));
    expect(analysis.hoverAt(text.length - 1).description).toBe('public method, in the dialect `grace2016`');
  });

  it('step through a `*` parameter and a parent that is known only as it runs', async () => {
    const text = older(`class base.new { var n is public := 1 }
class heir(maker) {
    inherits maker.new
    method add(*xs) { n := n + xs.size }
}
def h = heir(base)
h.add(5, 6)`);
    const { program, journal } = await attempt(projectOf(text));
    const timeline = new Timeline(program, journal, () => undefined);
    const moments = Array.from({ length: timeline.measure().steps }, (_, index) => timeline.momentAt(index + 1));
    const sentences = moments.map(({ sentence }) => sentence);
    expect(sentences).toContain('`add(_)` starts, with `xs` = [5, 6]');
    expect(JSON.stringify(moments.at(-1))).toContain('n: 3');
  });
});

describe('a file without the pragma', () => {
  const fixesOf = async (text) =>
    (await compile(projectOf(text))).diagnostics.flatMap(({ fixes = [] }) => fixes.map(({ title }) => title));

  it.each([
    'def s = Singleton.new',
    'class a { }\nclass b { inherits a }',
    'def xs: List<Number> = list [1]',
    'def _a = [1]\nprint(_a.size())\nif (true) then { }\nelse { }\ndef b = [1]\nprint(b[1])',
  ])('is offered it once for %j', async (text) => {
    expect((await fixesOf(text)).filter((title) => title.includes('grace2016'))).toHaveLength(1);
  });

  it.each(['def xs = [1]\nprint(xs.size())\nprint(xs[1])', 'def s = Singleton.new\nprint(nowhere)'])(
    'is not offered it for %j',
    async (text) => expect((await fixesOf(text)).join()).not.toContain('grace2016'),
  );
});
