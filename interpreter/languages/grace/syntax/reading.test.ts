import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from '../../../index';

async function readingOf(text) {
  const { reading, diagnostics } = await parse('grace', text);
  expect(diagnostics, text).toEqual([]);
  return reading;
}

describe('the reading', () => {
  it.each([
    ['a - b - c', '(a - b) - c'],
    ['a + b * c', 'a + (b * c)'],
    ['a / b * c - d', '((a / b) * c) - d'],
    ['a ++ b ++ c', '(a ++ b) ++ c'],
    ['-a.b', '-(a.b)'],
    ['-a + b', '(-a) + b'],
    ['a.b.c', '(a.b).c'],
    ['a < b.c', 'a < (b.c)'],
    ['f -1', 'f - 1'],
    ['f "a" ++ b', '(f("a")) ++ b'],
    ['f "a".size', '(f("a")).size'],
    ['a.at 1 put 2', 'a.at(1) put(2)'],
    ['a <= b', 'a ≤ b'],
    ['{ x -> x + 1 * 2 }', '{ x → x + (1 * 2) }'],
    ['f[[T]](1)', 'f⟦T⟧(1)'],
    ['x:=-1', 'x := -1'],
    ['a\n    .b\n    + c', '(a.b) + c'],
  ])('of %j is %j', async (text, reading) => expect(await readingOf(text)).toBe(reading));
});

/** An expression as two lists of tokens: with only the parentheses that it needs, and with some to spare. */
const shaped = (shape) => (operands) => ({
  plain: shape(...operands.map(({ plain }) => plain)),
  padded: shape(...operands.map(({ padded }) => padded)),
});
const grouped = (tokens) => ['(', ...tokens, ')'];
const { expression } = fc.letrec((tie) => {
  const operand = fc
    .tuple(tie('expression'), fc.boolean())
    .map(([{ plain, padded }, spare]) => ({ plain, padded: spare ? grouped(padded) : padded }));
  const compound = (shape) => fc.tuple(operand, operand).map(shaped(shape));
  return {
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('a', 'b', '1', '"s"', 'true', 'self').map((atom) => ({ plain: [atom], padded: [atom] })),
      compound((a, b) => [...grouped(a), '+', ...grouped(b), '*', '2']),
      compound((a, b) => ['-', ...grouped(a), '++', ...grouped(b)]),
      compound((a, b) => [...grouped(a), '.', 'at', ...grouped(b), 'put', '1']),
      compound((a, b) => ['f', ...grouped([...a, ',', ...b])]),
      compound((a, b) => ['[', '0', ',', ...a, ',', ...b, ']']),
    ),
  };
});
const gaps = fc.array(fc.constantFrom(' ', '   ', '\n    ', ' // note\n    ', '\r\n\r\n    '), { minLength: 1 });
const SEEDED = { seed: 1, numRuns: 300 };

describe('any expression', () => {
  it('reads the same with spare parentheses, spaces, comments and continuation lines', () =>
    fc.assert(
      fc.asyncProperty(expression, gaps, async ({ plain, padded }, spacing) => {
        const spaced = padded.map((token, index) => token + spacing[index % spacing.length]).join('');
        expect(await readingOf(spaced)).toBe(await readingOf(plain.join(' ')));
      }),
      SEEDED,
    ));

  it('has a reading that reads as itself', () =>
    fc.assert(
      fc.asyncProperty(expression, async ({ plain }) => {
        const reading = await readingOf(plain.join(' '));
        expect(await readingOf(reading)).toBe(reading);
      }),
      SEEDED,
    ));
});
