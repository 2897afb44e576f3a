import { describe, expect, it } from 'vitest';
import { LineMap, readerOf, Timeline } from '../../index';
import { attempt, projectOf } from '../../testing';

async function open(text, extension = 'grace', others = {}) {
  const project = projectOf(text, `main.${extension}`, others);
  const { program, journal, diagnostics } = await attempt(project);
  expect(program, diagnostics[0]?.message).toBeDefined();
  const timeline = new Timeline(program, journal, readerOf(project));
  const lines = ({ hops }) =>
    hops.map(({ sentence, place }) => `${new LineMap(text).position(place.span.from).line}: ${sentence}`);
  const ask = (name, step = timeline.measure().steps) => {
    const entries = timeline.momentAt(step).chain.scopes.flatMap((scope) => scope.entries);
    const { variable } = entries.find((entry) => entry.name === name);
    return timeline.provenance({ kind: 'variable', variable, step })[0];
  };
  return { timeline, ask, lines, notes: diagnostics.at(-1)?.notes?.map((note) => note.text) ?? [] };
}

async function hopsOf(name, text, extension) {
  const { ask, lines } = await open(text, extension);
  return lines(ask(name));
}

const notesOf = async (...program) => (await open(...program)).notes;

describe('a value', () => {
  it('is followed through assignments, arguments and results, each at its step', async () => {
    const { ask, lines, timeline } = await open('method same(n) {\n  n\n}\ndef a = 1 + 2\ndef b = 3\ndef c = same(a)');
    expect(lines(ask('c'))).toEqual([
      '6: It was stored in `c`.',
      '2: It was the result of `same(_)`.',
      '6: It was passed to `same(_)` as `n`.',
      '4: It was stored in `a`.',
      '4: It was worked out by `1 + 2`.',
    ]);
    expect(ask('c').hops.map(({ step }) => timeline.momentAt(step).sentence)).toEqual([
      '`c` is now 3',
      '`n` is 3',
      '`same(_)` starts, with `n` = 3',
      '`a` is now 3',
      '`1 + 2` answered 3',
    ]);
  });

  it('is followed in Mother, through an overload, a typed parameter and a closure', async () => {
    const text = 'int f(int n) { n }\nint f(String s) { 0 }\ndef g = { x -> return x }\ndef a = 2 * 2\ndef c = g(f(a))';
    expect(await hopsOf('c', text, 'mother')).toEqual([
      '5: It was stored in `c`.',
      '3: It was the result of a closure in main.mother.',
      '5: It was passed to a closure in main.mother as `x`.',
      '1: It was the result of `f`.',
      '5: It was passed to `f` as `n`.',
      '4: It was stored in `a`.',
      '4: It was worked out by `2 * 2`.',
    ]);
  });

  it('is followed in Zimbu', async () => {
    const text =
      'FUNC same(int n) int\n  RETURN n\n}\nFUNC Main() int\n  int a = 1 + 2\n  int c = same(a)\n  RETURN c\n}';
    expect(await hopsOf('c', text, 'zu')).toEqual([
      '6: It was stored in `c`.',
      '2: It was the result of `same`.',
      '6: It was passed to `same` as `n`.',
      '5: It was stored in `a`.',
      '5: It was worked out by `1 + 2`.',
    ]);
  });

  it('is followed through fields, captured variables and a return from a block', async () => {
    const text = `class box(v) {
  var held is public := 0
  method fill { [1].do { _ -> return v } }
}
def one = box(7)
def two = box(7)
two.held := one.fill
def c = two.held`;
    expect(await hopsOf('c', text)).toEqual([
      '8: It was stored in `c`.',
      '7: It was stored in `held`.',
      '3: It was the result of `fill`.',
      '5: It was passed to `box(_)` as `v`.',
      '5: It came from `box(7)`.',
    ]);
  });

  it('is never confused with an equal one', async () => {
    const last = async (text) => (await hopsOf('c', text)).slice(1);
    expect(await last('def a = 1\ndef c = [1].at(a)')).toEqual(['2: It came from `[1].at(a)`.']);
    expect(await last('def a = 5\ndef c = a + 0')).toEqual(['2: It was worked out by `a + 0`.']);
    expect(await last('var c\ndef a = 1\n[1].map { x -> c := x }.first')).toEqual([]);
    expect(await last('def a = 1\ndef b = 1\ndef c = try { a } finally { b }')).toEqual([
      '1: It was stored in `a`.',
      '1: It came from `def a = 1`.',
    ]);
  });

  it('that a collection has held is followed to its making, if it is an object', async () => {
    expect(await hopsOf('c', 'def a = list [1]\ndef c = [a].first')).toEqual([
      '2: It was stored in `c`.',
      '2: It came from `[a].first`.',
      '1: It was made by `list [1]`.',
    ]);
  });

  it('keeps both ends of a long history, and counts the rest', async () => {
    const hops = await hopsOf('c', 'var c := 1 + 1\nrepeat 5000 times { c := c }');
    const skipped = Number(/on ([\d,]+) more/.exec(hops.join())[1].replace(',', ''));
    expect(hops.length).toBeLessThanOrEqual(24);
    expect(hops.length - 1 + skipped).toBe(5002);
    expect(hops.at(-1)).toBe('1: It was worked out by `1 + 1`.');
  });
});

describe('in the diagram', () => {
  async function hopsIn(text, index, extension) {
    const { timeline, lines } = await open(text, extension);
    const { steps: step } = timeline.measure();
    const { id } = timeline.momentAt(step, { diagram: { unfolded: [] } }).diagram.find(({ kind }) => kind !== 'scope');
    const kind = index === undefined ? 'object' : 'element';
    return lines(timeline.provenance({ kind, serial: Number(id.split(' ')[1]), index, step })[0]);
  }

  it('an object leads to the request that made it', async () => {
    expect(await hopsIn('class box(v) { var w := v }\ndef a = box(1)')).toEqual(['2: It was made by `box(1)`.']);
    expect(await hopsIn('class Box { int w }\ndef a = new Box()', undefined, 'mother')).toEqual([
      '2: It was made by `new Box()`.',
    ]);
  });

  it('an element is followed into its collection, however it has moved there', async () => {
    const text = 'def xs = list [1, 2]\nxs.add(2 + 3)\nxs.removeFirst';
    expect(await hopsIn(text, 0)).toEqual(['1: It was put there by `list [1, 2]`.']);
    expect(await hopsIn(text, 1)).toEqual([
      '2: It was put there by `xs.add(2 + 3)`.',
      '2: It was worked out by `2 + 3`.',
    ]);
    expect(await hopsIn('def m = [a: 1]\nm["b"] = 0 + 1', 1, 'mother')).toEqual([
      '2: It was put there by `m["b"] = 0 + 1`.',
      '2: It was worked out by `0 + 1`.',
    ]);
  });

  it.each(['xs.add 1\nxs.removeFirst', 'xs.at 1 put 1'])(
    'an element has no trail once an equal one may have replaced it: %j',
    async (change) => {
      expect(await hopsIn(`def xs = list [1]\n${change}`, 0)).toEqual([]);
    },
  );
});

describe('a failure', () => {
  it.each([
    ['method f {\n  var x\n  x := 1\n}\ndef r = f\nr.size', 'because `f` ended on line 3 with an assignment.'],
    [
      'method f { if (false) then { 1 } }\nf + 1',
      'because `f` ended on line 1 with an `if` whose condition was false.',
    ],
    ['method f { repeat 1 times { 3 } }\n1 + f', 'because `f` ended on line 1 with a loop.'],
    ['method f { 1 + 1 }\nif (f) then { }', '`f` is `2` because `f` ended on line 1 with `1 + 1`.'],
    ['method f(n: Number) { }\ndef s = "a" ++ "b"\nf(s)', 'came from `"a" ++ "b"` on line 2.'],
    ['def n = "10"\nn < 3', '`n` is `"10"`, which came from `def n = "10"` on line 1.'],
    ['def n = "x".asNumber\ndef m = n + 1\n[1].at(m)', '`m` is `NaN`, which came from `"x".asNumber` on line 1.'],
  ])('says why: %s', async (text, ending) => {
    expect((await notesOf(text)).map((note) => note.slice(-ending.length))).toEqual([ending]);
  });

  it('says where a null or a NIL came from', async () => {
    expect(await notesOf('def m = [a: 1]\ndef x = m["b"]\nprintln(x + 1)', 'mother')).toEqual([
      '`x` is `null`, which came from `m["b"]` on line 2.',
    ]);
    expect(await notesOf('def f(n) {\n  if (n > 0) { "a" }\n}\ndef x = f(0)\nx.size()', 'mother')).toEqual([
      '`x` is `null` because `f` ended on line 2 with an `if` whose condition was false.',
    ]);
    expect(await notesOf('FUNC Main() int\n  list<int> xs\n  xs.add(1)\n  RETURN 0\n}', 'zu')).toEqual([
      '`xs` is `NIL`, which came from `list<int> xs` on line 2.',
    ]);
  });

  it('says that a field or a parameter has only its default', async () => {
    expect(await notesOf('class Node { Node next }\ndef n = new Node()\nn.next.next', 'mother')).toEqual([
      '`n.next` is `null`, which `next` was given by `new Node()` on line 2.',
    ]);
    expect(await notesOf('def f(a, b = null) { a + b }\nf(1)', 'mother')).toEqual([
      '`b` is `null`, which `b` was given by `f(1)` on line 2.',
    ]);
  });

  it('names the other file that a value came from', async () => {
    expect(await notesOf('import "m" as m\nm.f.size', 'grace', { 'm.grace': 'method f { print 1 }' })).toEqual([
      '`m.f` is `done` because `f` ended on line 1 of m.grace with `print 1`.',
    ]);
  });

  it('has no note when no value is suspect, but can still be asked', async () => {
    const { notes, timeline } = await open('def xs = list [1]\ndef i = 1 + 1\nxs.at(i)');
    expect(notes).toEqual([]);
    expect(timeline.provenance({ kind: 'failure' }).map(({ subject }) => subject)).toEqual(['`xs`', '`i`']);
  });
});
