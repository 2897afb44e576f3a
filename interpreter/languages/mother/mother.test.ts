// What the panes are told about Mother, and its limits. Its behaviour is tested by the programs under tests/.
import { describe, expect, it } from 'vitest';
import { analyse, MAX_NESTING, parse, parserSteps, Timeline } from '../../index';
import { attempt, projectOf } from '../../testing';
import { editing } from './syntax/editing';

const project = (text) => projectOf(text, 'main.mother');
const reading = async (text) => (await parse('mother', text)).reading;

/** The analysis of a text, and the offset of the `‸` in it. */
const at = async (marked) => [await analyse(project(marked.replace('‸', ''))), marked.indexOf('‸')];

describe('readings', () => {
  it.each([
    ['a = b = c + d * e', 'a = (b = (c + (d * e)))'],
    ['f g x + y, z', 'f(g(x + y, z))'],
    ['a + f x', 'a + f(x)'],
    ['(Shape) x.y + 1', '((Shape) x.y) + 1'],
    ['(a ? f : g) x', '(a ? f : g)(x)'],
    ['a ? b : c ? d : e', 'a ? b : (c ? d : e)'],
    ['((a\n+ b\n- c))', '(a + b; -c)'],
    ['f\n(x)', 'f\nx'],
    ['xs.inject(0) { a, b -> a }', 'xs.inject(0, { a, b -> a })'],
    ['p.J paint s', 'p.J paint(s)'],
    ['if (a) if (b) c else d', 'if (a) { if (b) { c } else { d } }'],
    ['List<int[]> x = "$a.b c"', 'List x = "${a.b} c"'],
  ])('of %j', async (text, expected) => expect(await reading(text)).toBe(expected));

  it('read the same again, for every test program', async () => {
    const programs = Object.values(
      import.meta.glob('./tests/**/*.mother', { query: '?raw', import: 'default', eager: true }),
    );
    for (const text of programs) {
      const first = await parse('mother', text);
      if (first.diagnostics.length === 0) expect(await reading(first.reading)).toBe(first.reading);
    }
  });
});

describe('the parser', () => {
  it('shows the binding powers that it compares', async () => {
    const { steps, nodes } = await parserSteps('mother', 'a + b * c - d', 0);
    const pulls = steps.flatMap((step) => (step.pulls ? [step.pulls.map(({ power }) => power).join(' ')] : []));
    expect(pulls).toEqual(['0 120', '120 130', '130 120', '120 120', '0 120']);
    expect(nodes.find(({ label }) => label === '*').rule).toMatch(/infix.*130/);
  });

  it('lists the rows that a program adds, beside those that bind alike', async () => {
    const { table } = await analyse(project('syntax infix <+> like + (a, b) { a }'));
    const index = table.findIndex(({ tokens }) => tokens.includes('<+>'));
    expect(table[index].middle).toMatchObject({ power: 120, added: { from: 13, to: 16 } });
    expect(table[index - 1].tokens).toContain('+');
  });

  it('keeps the statements around a mistake', async () =>
    expect(await reading('a = 1\nb = * 2\nc = 3')).toMatch(/^a = 1\n.*‹\?›.*\nc = 3$/));
});

it.each([
  ['try { {\n    println 1\n} catch (e) {\n    println 2\n}', 'unclosed-brace'],
  ['class Dog {\n    void Dog(name) { }\n}\nnew Dog("Rex")', 'typed-constructor'],
  ['syntax infix avg (a, b) { a }\nprintln(4 avg 6)', 'bad-syntax-declaration'],
])('gives one message for the one mistake in %j', async (text, code) => {
  const [analysis] = await at(text);
  expect(analysis.diagnostics.map((each) => each.code)).toEqual([code]);
});

describe('names', () => {
  it('are found through the scopes', async () => {
    const [analysis, offset] = await at('class A { def n\ndef f(p) { (def q = 1; { ‸n + q }) } }');
    const { scopes, lookup } = analysis.scopesAt(offset);
    expect(scopes.map(({ kind }) => kind)).toEqual(['closure', 'parentheses', 'method', 'class', 'script', 'library']);
    expect(lookup.found.scope).toBe(3);
  });

  it.each([
    ['def f(n) {\n    if (n) { }\n    ‸', 'method'],
    ['[1].each { n -> f(n)‸', 'closure'],
    ['for (n in 1..2) println 1‸', 'loop'],
    ['for (n in 1..2) println 1\n‸', 'script'],
    ['def f(n) { }‸', 'script'],
  ])('are those of the scope that is being typed in %j', async (text, kind) => {
    const [analysis, offset] = await at(text);
    expect(analysis.scopesAt(offset).scopes[0].kind).toBe(kind);
  });

  it('show their declarations and comments', async () => {
    const [analysis, offset] = await at(
      'class A {\n// Twice as much.\nint twice(int n) { n } }\ndef a = new A()\na.tw‸ice(1)',
    );
    expect(analysis.hoverAt(offset)).toMatchObject({ signature: 'int twice(int n)', comment: 'Twice as much.' });
  });

  it.each([
    ['def total = 1\n‸', 'total', 'size'],
    ['def s = "text"\ns.‸', 'toUpperCase', 'add'],
    ['Math.‸', 'sqrt', 'println'],
    ['class A { static def make() {}\ndef own() {} }\nA.‸', 'make', 'own'],
  ])('are completed in %j', async (text, offered, withheld) => {
    const [analysis, offset] = await at(text);
    const labels = analysis.completionsAt(offset).map(({ label }) => label);
    expect([labels.includes(offered), labels.includes(withheld)]).toEqual([true, false]);
  });
});

it.each([
  ['class A {\n‸', 4],
  ['class A {\n    def f() {\n        1\n‸}', 4],
  ['def x = 1 +\n‸', 4],
  ['xs\n‸.sum()', 4],
  ['if (x)\n‸', 4],
  ['if (x)\n    y\n‸', 0],
  ['switch (x) {\n    case 1:\n‸', 8],
  ['switch (x) {\n    case 1:\n        y\n‸case 2:', 4],
  ['/* open\n‸', undefined],
])('indents %j', (marked, spaces) =>
  expect(editing.indentation(marked.replace('‸', ''), marked.indexOf('‸'))).toBe(spaces),
);

describe('limits', () => {
  const nested = (open, inner, close, depth) => `def f(x) { x }\n${open.repeat(depth)}${inner}${close.repeat(depth)}`;
  const FORMS = [
    ['(1 + ', '1', ')'],
    ['f(', '1', ')'],
    ['[', '', ']'],
    ['if (true) {\n', '1', '}'],
    ['for (i in 1..1) {\n', '1', '}'],
    ['f { ', '1', ' }'],
  ];

  it.each(FORMS)('allow %j to be nested up to the limit, and no further', async (...form) => {
    const depth = MAX_NESTING - (form[0].endsWith('\n') ? 1 : 0);
    for (const mode of ['fast', 'watched'])
      expect((await attempt(project(nested(...form, depth)), mode)).diagnostics).toEqual([]);
    const { diagnostics } = await attempt(project(nested(...form, MAX_NESTING + 1)));
    expect(diagnostics[0].code).toBe('nesting-too-deep');
  });

  it.each(['- ', 'f ', 'x = ', 'if (x) '])('refuse %j thousands of times over, in one message', async (unit) => {
    const { diagnostics } = await attempt(project(`${unit.repeat(5000)}1`));
    expect(diagnostics.map(({ code }) => code)).toEqual(['nesting-too-deep']);
  });

  it.each([
    [`println 0${' + 1'.repeat(5000)}`, '5000\n'],
    [`println "a"${'.trim()'.repeat(2000)}`, 'a\n'],
    [`${'if (false) 1 else '.repeat(1000)}println 2`, '2\n'],
  ])('do not count long chain %# as nesting', async (text, output) =>
    expect((await attempt(project(text))).output).toBe(output),
  );
});
describe('stepping', () => {
  async function momentsOf(text) {
    const { program, journal } = await attempt(project(text));
    const timeline = new Timeline(program, journal, () => undefined);
    return Array.from({ length: timeline.measure().steps }, (_, index) =>
      timeline.momentAt(index + 1, { diagram: { unfolded: [] } }),
    );
  }

  it('has a sentence for each part of a statement', async () => {
    const moments = await momentsOf('def x = 1 + 2 * 3\nif (x > 5) x++');
    expect(moments.map(({ sentence }) => sentence)).toEqual([
      '`2 * 3` is 6',
      '`1 + 2 * 3` is 7',
      '`x` is now 7',
      '`x` is 7',
      '`x > 5` is true',
      'The condition is true, so its body runs',
      '`x` is now 8',
    ]);
  });

  it('says which overloads were candidates, and why one won', async () => {
    const moments = await momentsOf(
      'class P { def f(Object o) {}\ndef f(String s) {} }\nP p = new P()\nObject s = "ab"\np.f(s)\np.J f(s)',
    );
    expect(moments.map(({ sentence }) => sentence).filter((sentence) => /candidates|wins/.test(sentence))).toEqual([
      'The candidates are `f(Object)` and `f(String)`',
      '`f(String)` wins, as the most specific for the run-time classes `(String)`',
      'The candidates are `f(Object)` and `f(String)`',
      '`f(Object)` wins, as the only one that fits the declared types `(Object)`',
    ]);
  });

  it('shows the values in every scope, and draws the objects', async () => {
    const moments = await momentsOf(
      'class A { static int made = 4\ndef items = [1]\ndef f(n) { n++; 0 } }\ndef a = new A()\na.f(1)',
    );
    const { chain, diagram } = moments.find(({ sentence }) => sentence === '`n` is now 2');
    const values = chain.scopes.flatMap(({ entries }) =>
      entries.flatMap(({ name, value }) => (value ? [`${name} ${value}`] : [])),
    );
    expect(values).toEqual(['n 2', 'made 4', 'items [1]', 'a A {items: [1]}']);
    expect(diagram.map(({ title }) => title)).toEqual(['script main.mother', 'f(1)', 'A', 'List']);
    expect(diagram[1].rows).toMatchObject([
      { label: 'this', target: diagram[2].id },
      { label: 'n', text: '2' },
    ]);
  });
});
