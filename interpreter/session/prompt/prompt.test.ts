import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { newJournal, readerOf, Timeline } from '../../index';
import { attempt, projectOf } from '../../testing';
import { Prompt } from './prompt';

/** Runs a program, if there is one, and opens a prompt on it. Each answer is one line, as a terminal would show it. */
async function session(name, text, others = {}) {
  const project = projectOf(text ?? '', name, others);
  const readFile = readerOf(project);
  const { program, journal, diagnostics } = await attempt(project);
  if (text !== undefined && !program) throw new Error(diagnostics[0].message);
  const prompt = await Prompt.open({ project, journal: text === undefined ? undefined : journal }, { readFile });
  const timeline = new Timeline(program, journal, readFile);
  let entries = 0;

  async function answer(text, evaluate, inputs = []) {
    let output = '';
    const host = { readFile, write: (more) => (output += more), readLine: () => inputs.shift(), now: () => 0 };
    const result = await evaluate({ file: `entry ${++entries}`, text, journal: newJournal(1) }, host);
    return output + describeResult(result);
  }
  const stepOf = (words, nth = 1) => {
    const { steps } = timeline.measure();
    for (let step = 1; step <= steps; step++)
      if (timeline.momentAt(step).sentence.includes(words) && --nth === 0) return step;
    throw new Error(`No step says ${words}.`);
  };
  return {
    prompt,
    timeline,
    journal,
    stepOf,
    ask: (text, inputs) => answer(text, (entry, host) => prompt.evaluate(entry, host), inputs),
    at:
      (step, frame = 0) =>
      (text) =>
        answer(text, (entry, host) => prompt.evaluateAt({ step, frame }, entry, host)),
    seek: async (text) => describeResult(await prompt.seek({ file: 'entry', text })),
  };
}

function describeResult(result) {
  if (result.kind === 'rejected') return `error ${result.diagnostics[0].code}`;
  if (result.kind === 'failed') return `failure ${result.failure.diagnostic.code}`;
  if (result.kind === 'found') return result.step;
  return result.kind === 'value' ? (result.text ?? '') : result.kind;
}

/** In each line of the script, the entry comes before `⇒` and its answer after. `⏎` breaks a line. */
async function converse(ask, script) {
  const lines = script
    .trim()
    .split('\n')
    .map((line) => line.trim());
  const answered = [];
  for (const line of lines) {
    const entry = line.split('⇒')[0].trim();
    const answer = await ask(entry.replaceAll('⏎', '\n'));
    answered.push(`${entry} ⇒ ${answer.replaceAll('\n', '⏎')}`.trim());
  }
  expect(answered).toEqual(lines);
}

const GRACE = `import "_tax" as tax
class account(owner') {
    def owner is public = owner'
    var balance := 10
    method fee is confidential { 2 }
    method asString { "{owner}'s" }
}
class savings(name) {
    inherit account(name)
    method withdraw(amount) {
        var left: Number := balance - amount
        for (1..2) do { round ->
            left := left - fee
        }
        def later = 0
        balance := left
    }
}
def ann = savings("Ann")
def seen = list [1]
var count := 0
repeat 3 times {
    count := count + 1
    seen.add(count)
    ann.withdraw(count)
}
print(count)
`;
const TAX = { '_tax.grace': 'def secret = 7\nmethod rate { secret }\nprint "loaded"\nrate' };

const MOTHER = `syntax infix <+> like + (a, b) { a * 10 + b }
class Base { int balance = 10; static int made = 0; int twice() { balance * 2 } }
class Account extends Base {
  private int fee = 2
  private int charge() { fee }
  void withdraw(int amount) {
    made++
    balance -= amount + charge()
    def count = 'inner'
  }
  static int make(int n) { n + made }
}
def count = 0
def half = 5.0
def seen = [1]
def ann = new Account()
for (i in 1..3) { count++; seen << i; ann.withdraw(i) }
println(Account.make(1))
java { int inJava = 1; }
`;

const ZIMBU = `int count
list<int> seen = [1]
MODULE Bank
  float rate = 2.5
}
CLASS Base
  int $balance = 10
  FUNC $twice() int
    RETURN $balance * 2
  }
}
CLASS Account EXTENDS Base
  int $fee @private = 2
  SHARED
    int made
  }
  PROC $withdraw(int amount)
    made++
    $balance -= amount + $fee
    int later = 0
  }
}
Account ann = NEW()
FUNC Main() int
  FOR i IN 1 TO 3
    count++
    seen.add(i)
    ann.withdraw(i)
  }
  IO.print(count)
  RETURN 0
}
`;

const PROGRAMS = [
  [
    'main.grace',
    GRACE,
    TAX,
    ['count := 99', 'seen.add 5', 'seen.clear', 'ann.withdraw 4', 'print 1', '1.foo', 'balance := 0'],
  ],
  [
    'main.mother',
    MOTHER,
    {},
    ['count = 99', 'seen << 5', 'ann.withdraw(4)', 'println 1', 'null.foo', 'Base.made++', 'Math.random()'],
  ],
  [
    'main.zu',
    ZIMBU,
    {},
    ['count = 99', 'seen.add(5)', 'ann.withdraw(4)', 'IO.print(1)', '1 / (count - count)', '$balance = 0', 'EXIT 1'],
  ],
];

describe('a prompt by itself', () => {
  it('evaluates Grace', async () => {
    const { ask } = await session('main.grace', undefined, TAX);
    await converse(
      ask,
      `
      3 + 4 * 2 ⇒ 11
      "a" ++ "b" ⇒ "ab"
      print "hi" ⇒ hi⏎
      var x := 1 ⇒
      method next { x := x + 1 } ⇒
      next ⇒ done
      x ⇒ 2
      def x = 5 ⇒
      x := 6 ⇒ error assignment-to-constant
      def x = 1.foo ⇒ failure no-such-method
      x ⇒ 5
      class point(a) { def x is public = a } ⇒
      class named(a) { inherit point(a)⏎  method asString { "at {x}" } } ⇒ error ambiguous-name
      object { inherit point(3)⏎         method asString { "at {self.x}" } } ⇒ at 3
      point(1) ⇒ point {x: 1}
      type Sized = interface { size } ⇒
      Sized.matches "a" ⇒ true
      import "_tax" as tax ⇒ loaded⏎
      import "_tax" as again ⇒
      again.rate ⇒ 7
      dialect "logo" ⇒ error not-at-the-prompt
      nothing ⇒ error unknown-name`,
    );
  });

  it('evaluates Mother', async () => {
    const { ask } = await session('main.mother');
    await converse(
      ask,
      `
      3 + 4 * 2 ⇒ 11
      println 'hi' ⇒ hi⏎
      [a: 1].b ⇒ null
      def x = 1 ⇒
      int next(int by = 1) { x += by } ⇒
      next() + next(2) ⇒ 6
      def x = 'text' ⇒
      def x = null.foo ⇒ failure null-receiver
      x ⇒ "text"
      class A { static int n = 4; int v = 1; String toString() { "A$v" } } ⇒
      class B extends A { B() { v = n } } ⇒
      [new A(), new B()] ⇒ [A1, A4]
      def d = 5.0 ⇒
      d /J 2 ⇒ 2.5
      int next() { 0 } ⇒
      next() ⇒ 0`,
    );
  });

  it('evaluates Zimbu, with its static types', async () => {
    const { ask } = await session('main.zu', undefined, { 'Tax.zu': 'MODULE Tax\n  int rate @public = 7\n}\n' });
    await converse(
      ask,
      `
      7 / 2 ⇒ 3
      7.0 / 2 ⇒ 3.5
      IO.print("hi") ⇒ hi⏎
      int x = 1 ⇒
      x = "a" ⇒ error wrong-type
      FUNC next() int⏎  x++⏎  RETURN x⏎} ⇒
      next() + next() ⇒ 5
      string x = "text" ⇒
      int x = 1 / (x.Size() - 4) ⇒ failure divide-by-zero
      x ⇒ "text"
      CLASS Base⏎  int $v = 1⏎} ⇒
      CLASS Heir EXTENDS Base⏎  float $w = 0.0000001⏎} ⇒
      Heir.NEW() ⇒ {v: 1, w: 1e-07}
      FUNC both() int, string⏎  RETURN 1, "a"⏎} ⇒
      both() ⇒ 1, "a"
      IMPORT "Tax.zu" ⇒
      Tax.rate = 8 ⇒
      IMPORT "Tax.zu" ⇒
      Tax.rate ⇒ 8
      EXIT 3 ⇒ exit`,
    );
  });

  it('undoes an entry that must wait for input, so that it can be evaluated again', async () => {
    const { ask } = await session('main.grace');
    await ask('import "io" as io\nvar asked := 0');
    const entry = 'asked := asked + 1\nio.input.getline';
    expect([await ask(entry), await ask(entry, ['Ann']), await ask('asked')]).toEqual(['waiting', '"Ann"', '1']);
  });

  it.each([
    [
      'main.grace',
      ['1 +', 'method f {', 'f(1,', '‹a', 'method f {\n  1 2 3'],
      ['1', '"a', 'x.', 'method f {\n  g(1\n}'],
    ],
    ['main.mother', ['1 +', 'if (x)', 'class A {\n', '/* a', '"""a'], ['1', '"a', '1 + )']],
    ['main.zu', ['1 +', 'IF x', 'FUNC f() int\n  RETURN 1', '[1,'], ['1', 'IF x\n}', '}']],
  ])('knows which texts are unfinished in %s', async (name, unfinished, finished) => {
    const { prompt } = await session(name);
    const found = [];
    for (const text of [...unfinished, ...finished]) if (await prompt.isUnfinished(text)) found.push(text);
    expect(found).toEqual(unfinished);
  });

  it('lets no text that is only being typed give a `VAR` its type', async () => {
    const { ask, prompt } = await session('main.zu');
    await ask('VAR x');
    await prompt.analyse('x = 1', 0);
    await converse(ask, 'x = "a" ⇒\nx ⇒ "a"');
  });
});

describe('a prompt after a run', () => {
  it('sees and changes the names of a Grace program', async () => {
    const { ask, at, prompt } = await session('main.grace', GRACE, TAX);
    await converse(
      ask,
      `
      ann ⇒ Ann's
      ann.fee ⇒ failure confidential-method
      self.count + tax.rate ⇒ 10
      count := count + 1 ⇒
      seen.add(count) ⇒ list [1, 1, 2, 3, 4]
      def mine = seen.size ⇒`,
    );
    // A replay to a step ends the live run, so the entries are replayed too.
    await converse(at(1), 'mine ⇒ error unknown-name');
    await converse(ask, 'count + mine ⇒ 9');
    const completions = await prompt.completionsAt('m', 0);
    expect(completions.map(({ label }) => label)).toEqual(expect.arrayContaining(['mine', 'ann', 'print(_)']));
  });

  it('keeps the rules and the dialect of the program', async () => {
    await converse((await session('main.grace', '#pragma juxtaposition\ndef a = 1')).ask, 'a + 2 * 3 ⇒ 9');
    await converse((await session('main.grace', '#pragma operators right -\ndef a = 9')).ask, 'a - 4 - 3 ⇒ 8');
    await converse((await session('main.grace', 'dialect "minitest"')).ask, 'def suite = { testSuite { } } ⇒');
  });

  it('lets an entry override what the program never did', async () => {
    const program = `class base {\n  var size := 1\n  method twice { size * 2 }\n}\nmethod each(all) { all.do { n -> print(n) } }\neach [base.twice]`;
    await converse(
      (await session('main.grace', program)).ask,
      `
      class heir {⏎  inherit base⏎  method size { 5 }⏎} ⇒
      heir.twice ⇒ 10
      each(object { method do(action) { action.apply 7 } }) ⇒ 7⏎`,
    );
  });

  it('sees what a failed run had reached', async () => {
    const { ask } = await session('main.mother', 'def a = 1\nnull.foo\ndef b = 2');
    await converse(ask, 'a ⇒ 1\nb ⇒ failure no-value-yet');
  });

  it('keeps Mother’s operators, and the types behind its `def`', async () => {
    await converse(
      (await session('main.mother', MOTHER)).ask,
      `
      1 <+> 2 ⇒ 12
      half /J 2 ⇒ 2.5
      count /J 2 ⇒ 1
      Account.make(1) + ann.twice() ⇒ 0
      class Rich extends Account { Rich() { balance = 50 } } ⇒
      new Rich().twice() ⇒ 100`,
    );
  });

  it('follows the pragmas of a Zimbu program', async () => {
    const { ask } = await session('main.zu', '#pragma dottedShared\nFUNC Main() int\n  RETURN 0\n}\n');
    await converse(
      ask,
      `
      CLASS Boat⏎}⏎int Boat.oars = 2 ⇒
      Boat.oars ⇒ 2
      NAMESPACE Fleet⏎} ⇒ error needs-pragma`,
    );
  });

  it('keeps Zimbu’s modules and privacy', async () => {
    await converse(
      (await session('main.zu', ZIMBU)).ask,
      `
      Bank.rate ⇒ 2.5
      Account.made + ann.twice() ⇒ -1
      ann.fee ⇒ error not-visible
      i ⇒ error unknown-name`,
    );
  });
});

describe('a prompt at a step', () => {
  it('stands in the chosen call of a Grace program', async () => {
    const { at, stepOf } = await session('main.grace', GRACE, TAX);
    const step = stepOf('`left` is now', 5);
    await converse(
      at(step),
      `
      [round, left, amount, balance, fee, self.fee, name, count] ⇒ [1, 1, 2, 5, 2, 2, Ann, 2]
      asString ++ owner ⇒ "Ann'sAnn"
      outer.count ⇒ 2
      left := 50⏎left + 1 ⇒ 51
      left ⇒ 1
      left := "a" ⇒ failure type-mismatch
      later ⇒ failure no-value-yet
      return 1 ⇒ error misplaced-return`,
    );
    await converse(at(step, 1), 'count ⇒ 2\namount ⇒ error unknown-name');
    await converse(at(stepOf('`secret` is now')), 'secret ⇒ 7');
    await converse(at(0), '1 + 1 ⇒ 2\ncount ⇒ error unknown-name');
  });

  it('stands in the chosen call of a Mother program', async () => {
    const { at, stepOf } = await session('main.mother', MOTHER);
    await converse(
      at(stepOf('`withdraw` starts', 2)),
      `
      [amount, balance, fee, charge(), this.twice(), super.twice(), made] ⇒ [2, 7, 2, 2, 14, 14, 1]
      count ⇒ 2
      amount = 5; amount ⇒ 5`,
    );
    await converse(at(stepOf('`withdraw` starts', 2), 1), 'i ⇒ 2');
    await converse(at(stepOf('`make` starts')), 'n + made ⇒ 4\nbalance ⇒ error no-object');
    await converse(at(stepOf('`inJava` is now')), '7 / 2 ⇒ 3');
  });

  it('stands in the chosen call of a Zimbu program', async () => {
    const { at, stepOf } = await session('main.zu', ZIMBU);
    const step = stepOf('withdraw` starts', 2);
    await converse(
      at(step),
      `
      [amount, $balance, $fee, $twice(), THIS.twice(), made, count] ⇒ [2, 7, 2, 14, 14, 1, 2]
      amount = 5 ⇒ error not-assignable
      later ⇒ error unknown-name`,
    );
    await converse(at(step, 1), 'i * 1.25 ⇒ 2.5\n$fee ⇒ error no-object');
  });

  it('gives up on a watch that never ends', async () => {
    const { prompt } = await session('main.grace', 'print 1');
    expect(describeResult(await prompt.watch({ step: 1, frame: 0 }, 'while { true } do { }'))).toBe(
      'failure slow-expression',
    );
  });

  it.each(PROGRAMS)('changes no later step of %s, nor its journal', async (name, text, others, entries) => {
    const { timeline, at, journal, prompt } = await session(name, text, others);
    const { steps } = timeline.measure();
    const moments = Array.from({ length: steps + 1 }, (_, step) => timeline.momentAt(step));
    const recorded = structuredClone(journal);
    const everything = async (step) => describeResult(await prompt.watch({ step, frame: 0 }, 'seen'));
    const anyStep = fc.integer({ min: 1, max: steps });
    const property = fc.asyncProperty(
      anyStep,
      anyStep,
      fc.nat(1),
      fc.constantFrom(...entries),
      async (a, b, frame, entry) => {
        const step = Math.min(a, b);
        const later = Math.max(a, b);
        const before = await everything(later);
        timeline.momentAt(step);
        await at(step, frame)(entry);
        expect(timeline.momentAt(later)).toEqual(moments[later]);
        await at(step, frame)(entry);
        expect(await everything(later)).toBe(before);
        expect(journal).toEqual(recorded);
      },
    );
    await fc.assert(property, { seed: 14, numRuns: 30 });
  });
});

describe('seeking a condition', () => {
  it.each([
    [...PROGRAMS[0].slice(0, 3), 'balance < 0', '`balance` is now -1'],
    [...PROGRAMS[1].slice(0, 3), 'balance < 0', '`balance` is now -2'],
    [...PROGRAMS[2].slice(0, 3), '$balance < 0', '`$balance` is now -2'],
  ])('finds the first step at which it holds in %s', async (name, text, others, condition, sentence) => {
    const { seek, stepOf } = await session(name, text, others);
    expect(await seek(condition)).toBe(stepOf(sentence));
    expect(await seek('count > 3')).toBeUndefined();
    expect(await seek('count')).toBe('failure not-a-condition');
    expect(await seek('missing > 0')).toBe('error unknown-name');
  });

  it('refuses a condition that changes the run', async () => {
    const { seek } = await session('main.grace', GRACE, TAX);
    expect(await seek('seen.add(0).size > 20')).toBe('failure not-a-condition');
    expect(await seek('count := 7\nfalse')).toBe('failure not-a-condition');
  });
});
