import { describe, expect, it } from 'vitest';
import { CALLS_PER_PAGE, compile, LineMap, newJournal, run, Timeline, TURNS_PER_PAGE } from '../index';
import { projectOf } from '../testing';

async function open(text, file = 'main.grace', runs = true) {
  const { program, diagnostics } = await compile(projectOf(text, file));
  expect(program, diagnostics[0]?.message).toBeDefined();
  const journal = newJournal(1);
  const ending = runs && run(program, { write() {} }, journal).ending;
  const timeline = new Timeline(program, journal, () => undefined);
  const { steps } = timeline.measure();
  const lineOf = ({ span }) => new LineMap(text).position(span.from).line;
  const moments = () => Array.from({ length: steps }, (_, index) => timeline.momentAt(index + 1));
  return { timeline, steps, lineOf, moments, trace: ending.failure?.stack.map(({ name }) => name) };
}

const zimbu = (main, rest = '') => `${rest}\nFUNC Main() int\n${main}\n  RETURN 0\n}\n`;

const FIB = {
  'main.grace': (n) => `method fib(n) { if (n < 2) then { n } else { fib(n - 1) + fib(n - 2) } }\nfib ${n}`,
  'main.mother': (n) => `int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2) }\nfib(${n})`,
  'main.zu': (n) => zimbu(`  fib(${n})`, 'FUNC fib(int n) int\n  RETURN n < 2 ? n : fib(n - 1) + fib(n - 2)\n}'),
};

function treeOf(timeline) {
  const pages = timeline.calls({ pages: [{ parent: 0, page: 0 }], step: 0 });
  const under = (id) =>
    (pages.find(({ parent }) => parent === id)?.calls ?? [])
      .map((call) => `${call.text}=${call.outcome?.text}${call.inside > 0 ? ` [${under(call.id)}]` : ''}`)
      .join(' ');
  return under(0);
}

describe('a call', () => {
  it.each([
    [
      'main.grace',
      'method take(xs, s) at(n) { xs.clear; xs.at(n) }\ntake(list [1], "a") at 2',
      'take(list [1], "a")at(2)',
    ],
    ['main.mother', 'def take(xs, n) { xs.clear(); n = 0; 1 / n }\ntake([1], 2)', 'take([1], 2)'],
    ['main.zu', zimbu('  take([1])', 'PROC take(list<int> xs)\n  xs.clear()\n  THROW "no"\n}'), 'take(list<int> [1])'],
  ])('in %s keeps the arguments that it was given, in a trace and in the stack', async (file, text, name) => {
    const { trace, timeline } = await open(text, file);
    expect(trace[0]).toBe(name);
    expect(timeline.momentAt(timeline.find(0, { kind: 'failure' })).stack[0].name).toBe(name);
  });

  it('keeps them however late it comes, and however long it lasts', async () => {
    const text =
      'method id(n) { n }\nmethod spend(xs) { xs.clear; repeat 900 times { id 1 }; xs.first }\nrepeat 1500 times { id 1 }\nspend(list [7])';
    const { trace, timeline, steps } = await open(text);
    expect(trace[0]).toBe('spend(list [7])');
    expect(timeline.momentAt(steps - 2).stack[0].name).toBe('spend(list [7])');
  });

  it('is abridged, and never asks an argument for its text', async () => {
    const text = 'method f(o, s) { o.oops }\nf(object { method asString { while { true } do { } } }, "ab" * 100)';
    expect((await open(text)).trace[0]).toMatch(/^f\(.{1,32}, "(ab){15}…"\)$/);
  });
});

describe('the tree of calls', () => {
  it.each(Object.keys(FIB))('in %s has arguments and results', async (file) => {
    const { timeline } = await open(FIB[file](3), file);
    expect(treeOf(timeline)).toContain('fib(3)=2 [fib(2)=1 [fib(1)=1 fib(0)=0] fib(1)=1]');
  });

  it("passes over the library's calls, and shows the exception that left a call", async () => {
    const text = 'method f(n) { n.oops }\ntry { [4].map { each -> f(each) }.first } catch { e -> 0 }';
    expect(treeOf((await open(text)).timeline)).toBe('block(4)=NoSuchMethod [f(4)=NoSuchMethod]');
  });

  it('lists a bounded part of a large run, and any other part on request', async () => {
    const { timeline, steps } = await open(FIB['main.grace'](18));
    const first = timeline.calls({ pages: [{ parent: 0, page: 0 }], step: 0 });
    expect(first.flatMap(({ calls }) => calls).length).toBeLessThan(600);
    expect(first[0].calls).toMatchObject([{ text: 'fib(18)', inside: 8360, outcome: { text: '2584' } }]);
    const step = Math.floor(steps * 0.7);
    const { calls: path, stack } = timeline.momentAt(step);
    const pages = timeline.calls({ pages: path.map(({ id }) => ({ parent: id, page: 0 })), step });
    const running = pages.flatMap(({ calls }) => calls).find(({ id }) => id === path.at(-1).id);
    expect(running.text).toBe(stack[0].name);
    expect(timeline.momentAt(running.firstStep).sentence).toContain('starts');
  });

  it('lists many calls a page at a time', async () => {
    const { timeline } = await open('method f(n) { n }\nfor (1..100) do { i -> f(i) }');
    const [{ calls, total }] = timeline.calls({ pages: [{ parent: 0, page: 2 }], step: 0 });
    expect([calls[0].text, calls.length, total]).toEqual([`f(${2 * CALLS_PER_PAGE + 1})`, CALLS_PER_PAGE, 100]);
  });
});

describe('an exception', () => {
  it.each([
    [
      'main.grace',
      'method f(n) {\n  try { Exception.raise "no" }\n    finally { 1 }\n}\ntry { f 1 }\n  catch { e -> 2 }\nf 2',
      2,
      7,
    ],
    [
      'main.mother',
      'def f(n) {\n try { throw new Exception("no") }\n finally { 1 }\n}\ntry { f(1) }\ncatch (e) { 2 }\nf(2)',
      2,
      7,
    ],
    [
      'main.zu',
      zimbu(
        '  TRY\n    f(1)\n  CATCH E.Exception e\n    IO.print(2)\n  }\n  f(2)',
        'PROC f(int n)\n  TRY\n    THROW "no"\n  FINALLY\n    IO.print(1)\n  }\n}',
      ),
      3,
      14,
    ],
  ])('in %s takes a step at each stage', async (file, text, raisedOn, lastLine) => {
    const { moments, lineOf, timeline } = await open(text, file);
    const told = moments().filter(({ exception, sentence }) => exception ?? /is caught|`CATCH` takes/.test(sentence));
    const stages = told
      .filter(({ sentence }) => !sentence.includes('Main'))
      .map(({ exception }) => exception ?? 'caught');
    expect(stages).toEqual(['raising', 'cleanup', 'leaving', 'caught', 'raising', 'cleanup', 'leaving', 'uncaught']);
    expect(told[0].sentence).toMatch(/` (raises|throws) (E\.)?Exception: no$/);
    expect(told[2].sentence).toMatch(/leaves `f\(1\)`$/);
    const failure = timeline.momentAt(timeline.find(0, { kind: 'failure' }));
    expect(failure.step).toBe(told[4].step);
    expect([failure, told[6], told.at(-1)].map(({ place }) => lineOf(place))).toEqual([raisedOn, raisedOn, lastLine]);
  });

  it('leaves the step of an older link where it was', async () => {
    const { timeline } = await open(
      'method f { Exception.raise "no" }\ntry { f } catch { e -> 1 + 1 } finally { 2 + 2 }',
    );
    const sentenceAt = (step) => timeline.momentAt(timeline.find(0, { kind: 'withoutExceptions', step })).sentence;
    expect([2, 4, 5].map(sentenceAt)).toEqual([
      '`Exception` answered Exception',
      '`1 + 1` answered 2',
      '`2 + 2` answered 4',
    ]);
  });

  it('shows the variables of the scope in which it was raised', async () => {
    const { timeline } = await open('for (1..3) do { i ->\n  def twice = 2 * i\n  if (i == 2) then { ... }\n}');
    const { chain } = timeline.momentAt(timeline.find(0, { kind: 'failure' }));
    expect(chain.scopes.flatMap(({ entries }) => entries).find(({ name }) => name === 'twice').value).toBe('4');
  });
});

describe('a trace table', () => {
  const rowsOf = ({ columns, rows }) =>
    [columns, ...rows.map(({ cells }) => cells.map((cell) => cell?.text))].map(String);

  it.each([
    ['main.grace', 'var sum := 0\nvar same := 1\nfor (1..3) do { i -> sum := sum + i }'],
    ['main.grace', 'var sum := 0\n[1, 2, 3].do { i -> sum := sum + i }'],
    ['main.grace', 'var sum := 0\nfor (1..3) do { i -> object { }; sum := sum + i }'],
    ['main.mother', 'int sum = 0\nfor (int i = 1; i <= 3; i++) { sum += i; if (i == 2) { continue } }'],
    ['main.mother', 'int sum = 0\nfor (i in [1, 2, 3, 4]) { sum += i; if (i == 3) { break } }'],
    ['main.mother', 'int sum = 0\n1.upto(3) { i -> sum += i }'],
    ['main.zu', zimbu('  int sum\n  FOR i IN 1 TO 3\n    sum += i\n  }')],
  ])('in %s has a row for each turn and a column for what changes: %s', async (file, text) => {
    const { timeline } = await open(text, file);
    const table = timeline.traceTable(timeline.loops[0].id, 0);
    expect(rowsOf(table)).toEqual(['i,sum', '1,1', '2,3', '3,6']);
    expect(timeline.momentAt(table.rows[1].cells[1].step).sentence).toBe('`sum` is now 3');
  });

  it('follows a list that is changed in place, and leads to the tables of inner loops', async () => {
    const { timeline } = await open(
      'def all = list []\nfor (1..2) do { r ->\n  for (1..2) do { c -> all.add(r * c) }\n}',
    );
    const outer = timeline.traceTable(1, 0);
    expect(rowsOf(outer)).toEqual(['r,all', '1,list [1, 2]', '2,list [1, 2, 2, 4]']);
    const inner = timeline.traceTable(outer.rows[1].inner[0].id, 0);
    expect(rowsOf(inner)).toEqual(['c,all', '1,list [1, 2, 2]', '2,list [1, 2, 2, 4]']);
    expect(inner.outer.id).toBe(1);
  });

  it('of a long loop comes a page at a time', async () => {
    const { timeline } = await open('var n := 0\nwhile { n < 5000 } do { n := n + 1 }');
    const { turns, rows, before } = timeline.traceTable(1, 3);
    expect([turns, rows.length, before[0].text]).toEqual([5000, TURNS_PER_PAGE, String(3 * TURNS_PER_PAGE)]);
  });
});

describe('a stopped run', () => {
  it('was in the loop that never ends, and not the one around it or inside it', async () => {
    const text =
      'method spin(n) {\n  while { true } do {\n    repeat 3 times { n }\n  }\n}\nfor (1..3) do { i -> spin(i) }';
    const { timeline, lineOf } = await open(text, 'main.grace', false);
    const { loop, call, isExact, steps } = timeline.whereabouts();
    expect([lineOf(loop.place), call.text, isExact]).toEqual([2, 'spin(1)', false]);
    expect(timeline.whereabouts().steps).toBeGreaterThan(steps);
  });

  it('was in the call that began a long recursion', async () => {
    const { timeline, lineOf } = await open(FIB['main.grace'](60), 'main.grace', false);
    const { loop, call } = timeline.whereabouts();
    expect([loop, call.text, lineOf(call.place)]).toEqual([undefined, 'fib(60)', 2]);
  });
});
