import { describe, expect, it } from 'vitest';
import { compile, MAX_CALL_DEPTH, MAX_NESTING, newJournal, run } from '../index';
import { attempt, projectOf } from '../testing';

const outcome = async (text, mode) => {
  const { output, diagnostics } = await attempt(projectOf(text), mode);
  return diagnostics[0]?.code ?? output.trim();
};

async function stackOf(text, mode) {
  const { program } = await compile(projectOf(text));
  const { failure } = run(program, { write() {} }, newJournal(), mode).ending;
  return failure.stack.map(({ name, span, repeats }) =>
    [name, text.slice(span.from, span.to), repeats].filter(Boolean),
  );
}

describe.each(['fast', 'watched'])('in the %s mode', (mode) => {
  it('runs a sum of 5,000 terms and a chain of 5,000 requests', async () => {
    expect(await outcome(`def n = 1\nprint(${Array(5000).fill('n').join(' + ')})`, mode)).toBe('5000');
    expect(await outcome(`print(1${'.abs'.repeat(5000)})`, mode)).toBe('1');
  });

  it.each([
    ['(1 + ', ')', String(MAX_NESTING)],
    ['if (true) then { ', ' }', '1'],
    ['object { method m { ', ' } }.m', '1', 2],
    ['true && { ', '', 'true', 1, 'true', ' }'],
  ])('runs `%s` nested to the limit', async (open, close, result, brackets = 1, core = '1', closer = close) => {
    const levels = Math.floor((MAX_NESTING - 1) / brackets);
    expect(await outcome(`print(${open.repeat(levels)}${core}${closer.repeat(levels)})`, mode)).toBe(result);
  });

  it("lists only the student's own calls in a stack, innermost first", async () => {
    expect(await stackOf('method check(n) { n.oops }\n[1].map { each -> check(each) }.first', mode)).toEqual([
      ['check(1)', 'n.oops'],
      ['a block in main.grace, given 1', 'check(each)'],
      ['main.grace', '[1].map { each -> check(each) }.first'],
    ]);
  });

  it('folds frames that repeat in a cycle', async () => {
    const text =
      'method ping(n) { pong(n) }\nmethod pong(n) { if (n == 0) then { ... } else { ping(n - 1) } }\nping 50';
    expect(await stackOf(text, mode)).toEqual([
      ['pong(0)', '...'],
      ['ping(0)', 'pong(n)'],
      ['pong(1)', 'ping(n - 1)', { frames: 2, times: 48 }],
      ['ping(49)', 'pong(n)'],
      ['pong(50)', 'ping(n - 1)'],
      ['ping(50)', 'pong(n)'],
      ['main.grace', 'ping 50'],
    ]);
  });
});

describe('a run', () => {
  const recursion = (calls) =>
    `print "start"\nmethod down(n) { if (n > 1) then { down(n - 1) } }\ndown ${calls}\nprint "end"`;

  it("recurses past the host's stack up to the limit, printing nothing twice", async () => {
    expect(await outcome(recursion(MAX_CALL_DEPTH))).toBe('start\nend');
  });

  it('fails one call past the limit', async () => {
    expect(await outcome(recursion(MAX_CALL_DEPTH + 1))).toMatch(/recursion|deep/);
  });

  it('waits for input, then goes on with the same random numbers and clock', async () => {
    const text = `import "io" as io\nimport "random" as random\nimport "sys" as sys
def drawn = "{random.between0And1} {sys.elapsedTime}"\nprint(drawn)\nprint(io.input.nextLine)\nprint(drawn)`;
    const { program } = await compile(projectOf(text));
    const journal = newJournal();
    let output = '';
    let clock = 0;
    const host = { write: (piece) => (output += piece), readLine: () => undefined, now: () => (clock += clock + 100) };
    expect(run(program, host, journal).ending.kind).toBe('waiting');
    journal.inputs.push('typed');
    expect(run(program, host, journal).ending).toEqual({ kind: 'finished', status: 0 });
    const [before, ...after] = output.trim().split('\n');
    expect(after).toEqual(['typed', before]);
  });
});

it.each(['fast', 'watched'])(
  'shows an object with the parameters that its methods keep, in the %s mode',
  async (mode) => {
    const text =
      'class point(x, unused) at(y) {\n    var seen := false\n    method sum { x + y }\n}\ndef p = point(1, 2) at 3';
    const { program } = await compile(projectOf(text));
    const { entries } = run(program, {}, newJournal(), mode).globals;
    expect(entries.find(({ name }) => name === 'p').value).toBe('point {x: 1, y: 3, seen: false}');
  },
);
