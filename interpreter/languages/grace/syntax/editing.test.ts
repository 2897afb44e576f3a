import { describe, expect, it } from 'vitest';
import { editing } from './editing';

describe('the indentation of the last line', () => {
  it.each([
    ['at the start of the file', '', 0],
    ['after a statement', 'print 1\n', 0],
    ['after an opening brace', 'method m {\n', 4],
    ['after the parameters of a block', 'for (xs) do { x ->\n', 4],
    ['in a body that is indented by two', 'method m {\n  print 1\n', 2],
    ['at a closing brace', 'class c {\n    method m {\n        1\n}', 4],
    ['after `} else {`', 'if (a) then {\n    1\n} else {\n', 4],
    ['after an operator', 'def a = 1 +\n', 4],
    ['after a continuation has ended', 'def a = 1 +\n    2\n', 0],
    ['at a leading dot', 'xs\n.first', 4],
    ['at a second case', 'match (a)\n  case { 1 -> 2 }\ncase', 2],
    ['inside a sequence', 'def xs = [\n    1,\n', 4],
    ['at an operator in an interface', 'type T = interface {\n    size\n+(other)', 4],
    ['after a brace in a string or a comment', 'print "\\{" // {\n', 0],
    ['inside an uninterpreted string', 'def s = ‹one\n', undefined],
  ])('%s', (_, text, spaces) => expect(editing.indentation(text, text.lastIndexOf('\n') + 1)).toBe(spaces));
});

it('highlights each token, inside an interpolation too', () => {
  const text = 'def a: T = "x{1}" // c';
  expect(editing.highlight(text).map(({ from, to, style }) => `${style} ${text.slice(from, to)}`)).toEqual([
    'keyword def',
    'name a',
    'punctuation :',
    'type T',
    'operator =',
    'string "x{',
    'number 1',
    'string }"',
    'comment // c',
  ]);
});
