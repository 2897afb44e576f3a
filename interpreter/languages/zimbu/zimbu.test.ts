import { describe, expect, it } from 'vitest';
import manual from '../../../docs/zimbu.md?raw';
import { analyse, applyFix, MAX_NESTING, parse, parserSteps, Timeline } from '../../index';
import { attempt, projectOf } from '../../testing';
import { editing } from './syntax/editing';
import { lex } from './syntax/lexer';

const programs = Object.values(import.meta.glob('./tests/**/*.zu', { query: '?raw', import: 'default', eager: true }));
const right = programs
  .filter((text) => !/expect error|expect warning: unknown-pragma|IMPORT/.test(text))
  .map((text) => text.replace(/ # expect.*/g, ''));
const zimbu = (text) => projectOf(text, 'main.zu');
const main = (body) => `FUNC Main() int\n${body}\nRETURN 0\n}\n`;

/** The analysis of a text in which `‸` marks the cursor. */
const at = async (marked) => [await analyse(zimbu(marked.replace('‸', ''))), marked.indexOf('‸')];

const NESTED = `CLASS Outer
  int $size
  CLASS Inner
    FUNC $peek() int
      RETURN count
    }
  }
  SHARED
    # How many there are.
    int count = 4
    PROC reset()
      count = 0
    }
  }
}
CLASS Child EXTENDS Outer
  FUNC $grow() int
    $size += count
    RETURN $size
  }
}
${main('Child child = NEW()\nIO.print(child.grow())')}`;

describe('a reading', () => {
  it.each([
    ['"n" .. 1 + 2 * 3 == s', '(("n" .. (1 + (2 * 3))) == s)'],
    ['a - b - ((c))', '((a - b) - c)'],
    ['a ?: b ?: c ? d : e ? f : g', '(a ?: (b ?: (c ? d : (e ? f : g))))'],
    ['a & b << 1 < c && !d || e', '((((a & (b << 1)) < c) && (!d)) || e)'],
    ['-5.abs() - -x.abs()', '(-5.abs() - (-x.abs()))'],
    ['-(5.abs()) * -(5) * - 5 * -(-5)', '((((- 5.abs()) * -5) * -5) * (- -5))'],
    ['a\n  + b\n  .c', '(a + b.c)'],
  ])('of %j is %j', async (text, reading) =>
    expect((await parse('zimbu', `x = ${text}`)).reading).toBe(`x = ${reading}`),
  );

  it('reads back as itself', async () => {
    for (const text of right) {
      const { reading } = await parse('zimbu', text);
      expect(await parse('zimbu', reading)).toMatchObject({ reading, diagnostics: [] });
    }
  });

  it('comes with the powers that the parser compared', async () => {
    const { steps } = await parserSteps('zimbu', 'x = 1 + 2 * 3', 0);
    expect(steps.find(({ pulls }) => pulls)).toMatchObject({
      sentence: expect.stringContaining('`*` binds tighter than `+`'),
    });
  });
});

describe('the editor', () => {
  it('indents every line as the examples do', () => {
    for (const text of right.filter((each) => !/''"|1 \+\n/.test(each))) {
      for (const { index, 1: spaces } of text.matchAll(/^( *)\S/gm))
        expect(editing.indentation(text, index), text.slice(index)).toBe(spaces.length);
    }
  });

  it('offers the members of a receiver, without their `$`, in a line that is not finished', async () => {
    const [analysis, offset] = await at(NESTED.replace('child.grow())', 'child.‸'));
    expect(analysis.completionsAt(offset).map(({ template }) => template.join(''))).toEqual([
      'grow()',
      'size',
      'Type()',
      'ToString()',
    ]);
  });

  it('describes a name, with its comment', async () => {
    const [analysis, offset] = await at(NESTED.replace('+= count', '+= co‸unt'));
    expect(analysis.hoverAt(offset)).toMatchObject({
      signature: 'int count',
      comment: 'How many there are.',
      description: 'shared variable, inherited from Outer',
    });
  });
});

describe('the scope chain', () => {
  const titles = ({ scopes }) => scopes.map(({ kind, name }) => `${kind} ${name}`);

  it('finds a bare outer name, and says why it is refused', async () => {
    const [analysis, offset] = await at(NESTED.replace('RETURN count', 'RETURN co‸unt'));
    const chain = analysis.scopesAt(offset);
    expect(titles(chain)).toEqual([
      'method $peek',
      'object scope Inner',
      'shared scope Inner',
      'shared scope Outer',
      'file main.zu',
      'library Zimbu',
    ]);
    expect(chain.lookup).toMatchObject({
      found: { scope: 3 },
      refused: true,
      sentence: expect.stringContaining('Outer.count'),
    });
  });

  it('has no object in a SHARED section', async () => {
    const [analysis, offset] = await at(NESTED.replace('count = 0', 'count = ‸0'));
    expect(titles(analysis.scopesAt(offset)).slice(0, 3)).toEqual([
      'method reset',
      'shared scope Outer',
      'file main.zu',
    ]);
  });

  it('shows both scopes with their values at a step, and the steps in words', async () => {
    const { program, journal } = await attempt(zimbu(NESTED.replace('RETURN count', 'RETURN 0')));
    const timeline = new Timeline(program, journal, () => undefined);
    const moments = Array.from({ length: timeline.measure().steps }, (_, step) =>
      timeline.momentAt(step + 1, { diagram: { unfolded: [] } }),
    );
    expect(moments.map(({ sentence }) => sentence).slice(0, 13)).toEqual([
      '`count` is now 4',
      '`Main` starts',
      '`NEW()` is Child {$size: 0}',
      '`child` is now Child {$size: 0}',
      '`child` is Child {$size: 0}',
      '`Child.grow` starts',
      '`$size` is 0',
      '`count` is 4',
      '`$size` is now 4',
      '`$size` is 4',
      '`Child.grow` returns 4',
      '`child.grow()` returns 4',
      '`IO.print(child.grow())` is done',
    ]);
    const { chain, diagram } = moments[8];
    const values = chain.scopes.map(({ entries }) =>
      entries.filter(({ value }) => value).map(({ name, value }) => `${name} = ${value}`),
    );
    expect(values.slice(1, 3)).toEqual([['$size = 4'], ['count = 4']]);
    expect(diagram.map(({ title }) => title)).toEqual(['shared scope Outer', 'Main()', 'Child.grow()', 'Child']);
  });
});

describe('one mistake in a right program', () => {
  const errorsIn = async (text) => (await parse('zimbu', text)).diagnostics;

  it('blames a missing `}` once, and puts it back', async () => {
    for (const text of right) {
      for (const { from, to, indent } of lex(text).tokens.filter(({ kind, first }) => kind === '}' && first)) {
        const slipped = text.slice(0, from - indent) + text.slice(to + 1);
        const errors = await errorsIn(slipped);
        expect(
          errors.map(({ code }) => code),
          slipped,
        ).toEqual(['unclosed-block']);
        expect(applyFix(slipped, errors[0].fixes[0])).toBe(text);
      }
    }
  });

  it.each([
    ['int n = "4"', 'int n = 4'],
    ['string s = "a" + "b"', 'string s = "a" .. "b"'],
    ['int n=1+2', 'int n = 1 + 2'],
    ['total = 1', 'VAR total = 1'],
    ['IO.print("a".length)', 'IO.print("a".Size())'],
    ['IO.print("a", 1)', 'IO.print("a" .. 1)'],
    ['int MAX_SIZE; MAX_SIZE++', 'int maxSize; maxSize++'],
    ['bool b = "ab"[0] == "a"', `bool b = "ab"[0] == 'a'`],
  ])('mends %j', async (wrong, mended) => {
    const { diagnostics } = await analyse(zimbu(main(wrong)));
    expect(diagnostics).toHaveLength(1);
    expect(applyFix(main(wrong), diagnostics[0].fixes[0])).toBe(main(mended));
  });
});

it('offers to import a file of the project', async () => {
  const text = main('Card card = Card.NEW()');
  const { diagnostics } = await analyse(projectOf(text, 'main.zu', { 'Card.zu': 'CLASS Card\n}\n' }));
  expect(diagnostics.map(({ message }) => message)).toEqual(['`Card` has not been imported.']);
  expect(applyFix(text, diagnostics[0].fixes[0])).toBe(`IMPORT "Card.zu"\n${text}`);
});

describe.each(['fast', 'watched'])('the limits, %s', (mode) => {
  const run = async (body) => attempt(zimbu(main(body)), mode);
  const blocks = (depth) => `int n\n${'IF TRUE\n'.repeat(depth)}n++\n${'}\n'.repeat(depth)}IO.print(n)`;
  const brackets = (depth) => `int n = ${'(0 + '.repeat(depth)}1${')'.repeat(depth)}\nIO.print(n)`;

  it.each([blocks, brackets])('allow nesting up to the limit, and no further', async (nested) => {
    expect((await run(nested(MAX_NESTING))).output).toBe('1\n');
    expect((await run(nested(MAX_NESTING + 1))).diagnostics).toMatchObject([{ code: 'nesting-too-deep' }]);
  });

  it('allow a sum of 5,000 terms and a chain of 5,000 calls', async () => {
    expect((await run(`IO.print(0${' + 1'.repeat(5000)}${'.abs()'.repeat(5000)})`)).output).toBe('5000\n');
  });
});

it.each([...manual.matchAll(/^```zimbu\n([^]*?)^```/gm)].map(([, text]) => text))(
  'runs program %# of the manual',
  async (example) => {
    const [text, name, other] = example.split(/^# file: (\S+)\n/m);
    const { output, diagnostics } = await attempt(projectOf(text, 'main.zu', name ? { [name]: other } : {}));
    expect(diagnostics).toEqual([]);
    expect(output).toBe([...text.matchAll(/IO\.print.* # (.*\n)/g)].map(([, line]) => line).join(''));
  },
);
