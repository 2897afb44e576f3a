import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compile, LineMap, MAX_STEPS, newJournal, run, Timeline } from '../index';
import { attempt, projectOf } from '../testing';

async function timelineOf(text, input = []) {
  const { program, journal, diagnostics, output } = await attempt(projectOf(text), 'fast', input);
  expect(program, diagnostics[0]?.message).toBeDefined();
  const open = () => new Timeline(program, journal, () => undefined);
  const timeline = open();
  const { steps } = timeline.measure();
  const sentences = () => Array.from({ length: steps }, (_, index) => timeline.momentAt(index + 1).sentence);
  const stepSaying = (words) => sentences().findIndex((sentence) => sentence.includes(words)) + 1;
  const line = (number) => ({ file: 'main.grace', span: new LineMap(text).lineSpan(number) });
  return { timeline, open, steps, output, sentences, stepSaying, line };
}

const entry = (moment, name) =>
  moment.chain.scopes.flatMap((scope) => scope.entries).find((each) => each.name === name);

const FACTORIAL = `method fact(n) {
    if (n < 2) then { 1 } else { n * fact(n - 1) }
}
var total := fact(3)
total := total + 1
print(total)`;

describe('steps', () => {
  it('are the sub-expressions of a statement, each with a sentence', async () => {
    const { sentences } = await timelineOf('var total := 1 + 2 * 3\nprint(total)');
    expect(sentences()).toEqual([
      '`2 * 3` answered 6',
      '`1 + 2 * 3` answered 7',
      '`total` is now 7',
      '`total` is 7',
      '`print(total)` is done',
    ]);
  });

  it("pass over library code, and into the student's blocks that it calls", async () => {
    const { sentences } = await timelineOf('[5].do { n -> -n }');
    expect(sentences().slice(1, 4)).toEqual(['The block starts, with `n` = 5', '`n` is 5', '`-n` answered -5']);
  });

  it('show the scope of a method that takes only type arguments', async () => {
    const { timeline, stepSaying } = await timelineOf('class stack⟦T⟧ { def size = 1 + 1 }\nstack⟦Number⟧');
    expect(entry(timeline.momentAt(stepSaying('answered 2')), 'T').value).toContain('Number');
  });

  it('show the same values however they are reached', async () => {
    const { open, steps } = await timelineOf(`method f(n) {
    try {
        var m := n + 1
        m * 2
    } finally { print(n) }
}
print(1 + f(2))`);
    const inTurn = open();
    const forward = Array.from({ length: steps }, (_, index) => inTurn.momentAt(index + 1));
    expect(forward.map((_, index) => open().momentAt(index + 1))).toEqual(forward);
  });

  it('of a failed run end with the failure', async () => {
    const { timeline, sentences } = await timelineOf('def xs = [1]\nxs.at(1 + 1)\nprint 0');
    expect(timeline.measure().end).toBe('failed');
    expect(sentences().slice(-3)).toEqual([
      '`1 + 1` answered 2',
      expect.stringMatching(/^`xs.at\(1 \+ 1\)` raises BoundsError: /),
      'Nothing catches BoundsError, so the run fails',
    ]);
  });

  it.each([
    [MAX_STEPS, 'finished'],
    [MAX_STEPS + 1, 'limit'],
  ])('number %i in a run that is then %s', async (steps, end) => {
    const { timeline } = await timelineOf(`repeat ${steps - 1} times { 0 }`);
    expect(timeline.measure()).toEqual({ steps: MAX_STEPS, end });
  });

  it('of a stopped run end where its output did', async () => {
    const { program } = await compile(projectOf('while { true } do { print "x" }'));
    const timeline = new Timeline(program, { ...newJournal(1), written: 6 }, () => undefined);
    expect(timeline.measure().end).toBe('stopped');
    expect(timeline.momentAt(Infinity).written).toBe(6);
  });
});

describe('a moment', () => {
  it('has the values of each frame of a recursion', async () => {
    const { timeline, stepSaying } = await timelineOf(FACTORIAL);
    const step = stepSaying('`n` = 1');
    expect(timeline.momentAt(step).stack.map((frame) => frame.name)).toEqual([
      'fact(1)',
      'fact(2)',
      'fact(3)',
      'main.grace',
    ]);
    const outer = timeline.momentAt(step, { frame: 2 });
    expect(entry(outer, 'n').value).toBe('3');
    expect(outer.values.map(({ span, text }) => `${FACTORIAL.slice(span.from, span.to)} = ${text}`)).toContain(
      'n - 1 = 2',
    );
  });

  it('marks what has just changed, and only then', async () => {
    const { timeline, stepSaying } = await timelineOf(FACTORIAL);
    const step = stepSaying('is now 7');
    expect([-1, 0, 1].map((offset) => entry(timeline.momentAt(step + offset), 'total').changed)).toEqual([
      false,
      true,
      false,
    ]);
  });

  it('follows a lookup to the heir that overrides it', async () => {
    const { timeline, stepSaying } = await timelineOf(`class animal {
    method speak { noise }
    method noise { "..." }
    def legs = 4
}
class dog {
    inherit animal
    method noise { "woof" }
}
dog.speak`);
    const { scopes, lookup } = timeline.momentAt(stepSaying('`noise` answered')).chain;
    const home = scopes[lookup.found.scope];
    expect(scopes[0].name).toBe('speak');
    expect(home.name).toBe('dog');
    expect(home.entries.find(({ name }) => name === 'legs')).toMatchObject({
      origin: 'inherited from animal',
      visibility: 'confidential',
      value: '4',
    });
  });

  it('shows what a block has captured', async () => {
    const { timeline, steps } = await timelineOf(
      'method counter {\n    var n := 0\n    { n := n + 1 }\n}\ndef tick = counter\ntick.apply',
    );
    expect(entry(timeline.momentAt(steps), 'tick').captures).toEqual([{ name: 'n', value: '1' }]);
  });

  it('draws sharing and cycles as arrows to one box, and folds a long list', async () => {
    const { timeline, steps } = await timelineOf('def a = list.withAll(1..30)\ndef b = a\na.addFirst(a)');
    const [module, list] = timeline.momentAt(steps, { diagram: { unfolded: [] } }).diagram;
    expect([...module.rows, list.rows[0]].map((row) => row.target)).toEqual([list.id, list.id, list.id]);
    expect(list.rows.length + list.folded).toBe(31);
    expect(timeline.momentAt(steps, { diagram: { unfolded: [list.id] } }).diagram[1].folded).toBeLessThan(list.folded);
  });

  it('writes a marker in place, and counts the objects that it leaves out', async () => {
    const { timeline, steps } = await timelineOf(
      'def end = object { }\nclass link(n) { def next = n }\nvar first := end\nrepeat 100 times { first := link(first) }',
    );
    const [module, ...links] = timeline.momentAt(steps, { diagram: { unfolded: [] } }).diagram;
    expect(module.rows[0]).toMatchObject({ text: 'end', isMarker: true });
    expect(links.length + links[0].rows[0].beyond).toBe(100);
    expect(timeline.momentAt(steps, { diagram: { unfolded: [links[0].id] } }).diagram).toHaveLength(101);
  });

  it('draws in an object those parameters of its classes that its methods use', async () => {
    const { timeline, steps } = await timelineOf(
      'def unit = 1\nclass named(name) { method greet { name } }\nclass cell(value, start) {\n    inherit named "c"\n    var next := start\n    method size { value * unit }\n}\ndef c = cell(5, 6)',
    );
    const [, cell] = timeline.momentAt(steps, { diagram: { unfolded: [] } }).diagram;
    expect(cell.rows.map(({ label, text }) => `${label} ${text}`)).toEqual(['value 5', 'name "c"', 'next 6']);
  });

  it("never runs the student's asString", async () => {
    const { timeline, steps } = await timelineOf(
      'def o = object {\n    def n = 1\n    method asString { while { true } do { } }\n}',
    );
    expect(entry(timeline.momentAt(steps), 'o').value).toBe('o {n: 1}');
  });

  it('is the same however it was reached', async () => {
    const { timeline, open, steps } = await timelineOf(
      `import "random" as random
import "io" as io
import "sys" as sys
class node(v) { var next is public := v }
def seen = dictionary.empty
var last := node(io.ask "name?")
for (1..6) do { i ->
    last := node(last)
    try { seen.at(random.integerIn 1 to 4) put(sys.elapsedTime); [1].at(i) } catch { e -> print(i) }
    (1..3).do { j -> if (j == i) then { seen.at(j) put { last } } }
}`,
      ['Ada'],
    );
    const anyStep = fc.integer({ min: 0, max: steps });
    const options = { diagram: { unfolded: [] } };
    const property = fc.property(fc.array(anyStep, { maxLength: 5 }), anyStep, (detours, step) => {
      for (const detour of detours)
        timeline.momentAt(timeline.find(detour, { kind: 'over', direction: 'forward' }) ?? detour);
      expect(timeline.momentAt(step, options)).toEqual(open().momentAt(step, options));
    });
    fc.assert(property, { seed: 4, numRuns: 60 });
  });
});

describe('a search', () => {
  it('goes by statement, over and out', async () => {
    const { timeline, stepSaying } = await timelineOf(FACTORIAL);
    const next = (from, kind, direction = 'forward') =>
      timeline.momentAt(timeline.find(from, { kind, direction })).sentence;
    expect(next(0, 'statement')).toContain('`n` = 3');
    expect(next(0, 'over')).toBe('`total` is now 6');
    expect(next(stepSaying('`n` = 1'), 'out')).toBe('`fact(n - 1)` answered 1');
    expect(next(stepSaying('is now 7'), 'over', 'back')).toBe('`total` is now 6');
  });

  it('finds each arrival at a breakpoint, both ways', async () => {
    const { timeline, line, steps } = await timelineOf('for (1..2) do { i ->\n    print(i * 10)\n}');
    const find = (from, direction) => timeline.find(from, { kind: 'breakpoint', direction, lines: [line(2)] });
    const first = find(0, 'forward');
    const second = find(first, 'forward');
    expect([first, second].map((step) => timeline.momentAt(step).sentence)).toEqual(['`i` is 1', '`i` is 2']);
    expect([find(second, 'forward'), find(steps, 'back'), find(second, 'back')]).toEqual([undefined, second, first]);
  });

  it('finds the step that printed a piece of output', async () => {
    const { timeline, output } = await timelineOf('print "one"\nprint "two"');
    const step = timeline.find(0, { kind: 'output', offset: output.indexOf('two') });
    expect(timeline.momentAt(step).sentence).toBe('`print "two"` is done');
  });

  it('finds the changes of a variable that a plain run has named', async () => {
    const { program } = await compile(projectOf(FACTORIAL));
    const journal = newJournal(1);
    const { globals } = run(program, { write() {} }, journal);
    const { variable, value } = globals.entries.find(({ name }) => name === 'total');
    // The page compiles the text again for its timeline, in another worker.
    const timeline = new Timeline((await compile(projectOf(FACTORIAL))).program, journal, () => undefined);
    const { changes } = timeline.history(variable);
    expect([value, ...changes.map((change) => change.value)]).toEqual(['7', '6', '7']);
    expect(timeline.find(timeline.measure().steps, { kind: 'change', variable })).toBe(changes[1].step);
    expect(timeline.find(changes[1].step - 1, { kind: 'change', variable })).toBe(changes[0].step);
  });
});
