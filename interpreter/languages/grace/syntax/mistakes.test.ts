// Makes mistakes in right programs, token by token, and checks what is said about them.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyse, applyFix, isError, MAX_SOURCE_LENGTH } from '../../../index';
import { projectOf } from '../../../testing';
import { lex } from './lexer';
import { KEYWORDS } from './tokens';
import { parse } from './parser';

/** Between them, these use every rule of the grammar. */
const RIGHT = [
  `def limit: Number is public = 10
`,
  `var total := 0
total := total + 2 * 3
`,
  `method area(w: Number, h) -> Number is confidential {
    return w * h
}
`,
  `method move(x) to(y) { x + y }
move 1 to 2
`,
  `def xs = list [1, 2]
xs.at(1) put("a{xs.size}b")
`,
  `if (1 < 2) then {
    print "a"
} elseif { false } then {
    print "b"
} else {
    print "c"
}
`,
  `for (1..3) do { i ->
    print(i)
}
`,
  `var n := 0
while { n < 3 } do {
    n := n + 1
}
`,
  `def add = { a, b: Number -> a + b }
`,
  `class cat(name) {
    method speak {
        print(name)
    }
}
def tom = object {
    inherit cat "Tom" alias say = speak
}
`,
  `trait loud { method shout { 1 } }
class dog {
    use loud exclude shout
}
`,
  `type Box⟦T⟧ = Object & interface {
    put(x: T) -> Done
    size -> Number
}
`,
  `dialect "standard"
import "math" as math
`,
  `match (3)
    case { 1 -> "one" }
    else { "more" }
`,
  `try { print 1 } catch { e: Exception -> print(e) }
`,
  `class v {
    method +(o) { self }
    method prefix- { -1 }
    once method z { 0 }
    method x:=(n) { }
}
`,
];

const errorsIn = (text) => parse(text).diagnostics.filter(isError);
const tokensOf = (text) => lex(text).tokens.slice(0, -1);
const dropping = (text, { from, to, first }) =>
  text.slice(0, from) + (first ? text.slice(to).replace(/^ +/, '') : ` ${text.slice(to)}`);
const doubling = (text, { from, to }) => `${text.slice(0, to)} ${text.slice(from)}`;
const swapping = (text, { from, to }) => {
  const next = tokensOf(text).find((token) => token.from >= to);
  if (!next || next.first) return text;
  return `${text.slice(0, from)}${text.slice(next.from, next.to)} ${text.slice(from, to)} ${text.slice(next.to)}`;
};
const everyMutant = (mutation) => RIGHT.flatMap((text) => tokensOf(text).map((token) => mutation(text, token)));

// prettier-ignore
const PIECES = [
  ...KEYWORDS, ...'(){}[]⟦⟧"‹›“”\'\\#,;.:=+-*<>!&_\t\r\n\u200b\ud800', '[[', ']]', ':=', '->', '...', '//', '/*', '*/', '++', '+=',
  '\n    ', '\n  ', 'x', 'T', 'if', 'then', 'else', 'for', 'do', 'match', 'case', 'new', 'print', '1', '2x', '"a{', '#pragma ',
];
const piece = fc.constantFrom(...PIECES);
const soup = fc
  .array(fc.tuple(piece, fc.constantFrom('', ' ')), { maxLength: 30, size: 'max' })
  .map((all) => all.flat().join(''));
const edit = fc.tuple(fc.noBias(fc.nat(200)), fc.nat(4), fc.oneof(piece, fc.constant('')));
const damaged = fc
  .tuple(fc.constantFrom(...RIGHT), fc.array(edit, { minLength: 1, maxLength: 3 }))
  .map(([right, edits]) =>
    edits.reduce((text, [place, length, insert]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + insert + text.slice(at + length);
    }, right),
  );
const SEEDED = { seed: 1, numRuns: 300 };

describe('one mutation in a right program', () => {
  it('starts from programs that are right', () => expect(RIGHT.flatMap(errorsIn)).toEqual([]));

  it.each([
    ['dropped', dropping],
    ['doubled', doubling],
    ['swapped', swapping],
  ])('gets at most one message for a %s token', (_, mutation) => {
    expect(everyMutant(mutation).filter((text) => errorsIn(text).length > 1)).toEqual([]);
  });

  it('blames a missing `}` on a line with an opening brace, and can put it back', () => {
    for (const right of RIGHT) {
      for (const token of tokensOf(right).filter(({ kind }) => kind === '}')) {
        const text = dropping(right, token);
        const [{ code, span, fixes }] = errorsIn(text);
        expect([code, text[span.from], fixes.length > 0], text).toEqual(['unclosed-brace', '{', true]);
      }
    }
  });

  it.each([
    ['print total)', 'print(total)'],
    ['if (a) then print 1 }', 'if (a) then { print 1 }'],
    ['method double(n) n * 2 }', 'method double(n) { n * 2 }'],
    ['def xs = list 1, 2]', 'def xs = list [1, 2]'],
    ['method move(x to(y) { }', 'method move(x) to(y) { }'],
    ['method move((x) { }', 'method move(x) { }'],
    ['match (3\n    case { 1 -> 2 }', 'match (3)\n    case { 1 -> 2 }'],
  ])('mends the brackets of %j', (text, mended) => expect(applyFix(text, errorsIn(text)[0].fixes[0])).toBe(mended));
});

describe('any text', () => {
  it('parses after the fix for its one error, and has fewer errors after a fix for one of several', () => {
    let tried = 0;
    fc.assert(
      fc.property(fc.oneof(damaged, soup), (text) => {
        const errors = errorsIn(text);
        for (const fix of errors.flatMap(({ fixes }) => fixes ?? [])) {
          tried++;
          expect(errorsIn(applyFix(text, fix)).length, fix.title).toBeLessThan(errors.length);
        }
      }),
      SEEDED,
    );
    expect(tried).toBeGreaterThan(100);
  }, 60_000);

  it('is analysed, with every message in words and inside the text', async () => {
    const property = fc.asyncProperty(fc.oneof(damaged, soup), fc.nat(), async (text, place) => {
      const analysis = await analyse(projectOf(text));
      for (const ask of ['treeAt', 'scopesAt', 'hoverAt', 'completionsAt']) analysis[ask](place % (text.length + 1));
      analysis.outline();
      for (const { span, message, hint } of analysis.diagnostics) {
        expect(0 <= span.from && span.from <= span.to && span.to <= text.length).toBe(true);
        expect(`${message} ${hint ?? ''}`).not.toMatch(/undefined|NaN|\[object O/);
      }
    });
    await fc.assert(property, { ...SEEDED, seed: 2 });
  }, 60_000);

  it.each(['(', '}', '"{', 'a ', '- ', 'def ', '“', 'if x:\n', 'a {\n method b { }\n}\n'])(
    'ends in a bounded list of messages when it is %j thousands of times',
    (unit) => {
      const { length } = errorsIn(unit.repeat(5000));
      expect(length).toBeGreaterThan(0);
      expect(length).toBeLessThanOrEqual(120);
    },
  );

  it('is read up to the longest length, and refused beyond it', () => {
    expect(errorsIn(' '.repeat(MAX_SOURCE_LENGTH))).toEqual([]);
    expect(errorsIn(' '.repeat(MAX_SOURCE_LENGTH + 1))).toMatchObject([{ code: 'source-too-long' }]);
  });
});
