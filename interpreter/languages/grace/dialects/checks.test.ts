import { describe, expect, it } from 'vitest';
import { applyFix } from '../../../source/diagnostic';
import { parse } from '../syntax/parser';
import { dialectChecks } from './checks';

function check(text: string, dialect = 'beginningStudent') {
  const { tree: module, diagnostics } = parse(text);
  expect(diagnostics).toEqual([]);
  return dialectChecks.get(dialect)!(module, text);
}

describe('fixes', () => {
  it.each([
    ['def a = [1, 2]', 'def a = sequence(1, 2)'],
    ['def a = [ ]', 'def a = sequence.empty'],
    ['def a = list [1, 2]', 'def a = list(1, 2)'],
    ['def a = set([1])', 'def a = set(1)'],
    ['def a = list []', 'def a = list.empty'],
    ['def a = list⟦Number⟧ [1]', 'def a = list⟦Number⟧(1)'],
    ['def a = list⟦Number⟧ []', 'def a = list⟦Number⟧.empty'],
    ['print [1].size', 'print (sequence(1)).size'],
    ['print []', 'print (sequence.empty)'],
    ['max([1], 2)', 'max(sequence(1), 2)'],
    ['a ++ [1]', 'a ++ sequence(1)'],
    ['[1].first', 'sequence(1).first'],
    ['var n is public := "{1}"', 'var n: String is public := "{1}"'],
  ])('mends %s', (text, mended) => {
    const [problem, ...others] = check(text);
    expect(others).toEqual([]);
    expect(applyFix(text, problem.fixes![0])).toBe(mended);
    expect(check(mended)).toEqual([]);
  });
});

describe('purpose statements', () => {
  const verdicts = (header: string, comment: string) =>
    check(`method ${header} {\n    ${comment}\n    0\n}`).map(({ severity, code }) => `${severity} ${code}`);

  it.each([
    ['f(size: Number) -> Number', '// Returns half of size.', []],
    ["f(size': Number) -> Number", "// Answers half of size'.", []],
    ['f(_: Number) -> Done', '// Does nothing.', []],
    ['f -> Done', '', ['error purpose-required']],
    ['f(size: Number) -> Done', '// Grows.', ['error purpose-omits-parameter']],
    ['f(size: Number) -> Done', '// Compares sizes.', ['warning purpose-omits-parameter']],
    ['f -> Number', '// Zero.', ['error purpose-omits-result']],
  ])('judges %s with "%s"', (header, comment, expected) => expect(verdicts(header, comment)).toEqual(expected));
});

it('wants a type on a def in requireTypes alone', () => {
  expect(check('def a = 1')).toEqual([]);
  expect(check('def a = 1', 'requireTypes').map(({ code }) => code)).toEqual(['type-required']);
});

it('lets markers, patterns and traits go without types', () => {
  expect(check('def pure is annotation\ntrait t {}\nmatch 1 case { 1 -> 2 }', 'requireTypes')).toEqual([]);
});
