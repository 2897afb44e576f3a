// What other languages call the things that Zimbu has.
import type { Type } from '../types';

/** From pairs such as `TRUE: true True`. */
const meanings = (table: Readonly<Record<string, string>>): ReadonlyMap<string, string> =>
  new Map(Object.entries(table).flatMap(([meant, words]) => words.split(' ').map((word) => [word, meant] as const)));

export const FOREIGN_NAMES = meanings({
  TRUE: 'true True',
  FALSE: 'false False',
  NIL: 'nil null NULL None',
  THIS: 'this self',
  PARENT: 'super',
  NEW: 'new',
  'IO.print': 'print println puts',
  'IO.stdin.readLine': 'input readLine',
  IO: 'io',
});

export const FOREIGN_TYPES = meanings({
  int: 'Integer integer long Int char',
  float: 'double Double number Number real',
  bool: 'boolean Boolean',
  string: 'String str',
  VAR: 'var auto const',
});

export const NAME_HINTS = meanings({
  'The size of a string, a list or a dict is `x.Size()`.': 'len length',
  'To count, write `FOR i IN 0 UNTIL n`.': 'range',
  'To print, write `IO.print(x)`.': 'System console printf',
  'These are methods of a number: `x.sqrt()`, `x.abs()`, `x.pow(2)`.': 'Math math sqrt abs pow round floor',
  'Values convert themselves: `x.ToString()`, `text.toInt()`, `x.round()`.': 'str int float string',
  'A method that returns nothing is a `PROC`.': 'void',
  'Zimbu writes `!`.': 'not',
  'The statement that does nothing is `NOP`.': 'pass',
  'The larger of two is `a > b ? a : b`.': 'max min',
  'To end the program, write `EXIT 0`.': 'exit quit',
  'To read a line, write `IO.stdin.readLine()`.': 'scanf Scanner cin',
});

const FOREIGN_MEMBERS = meanings({
  Size: 'length len count',
  'add set': 'append push put',
  remove: 'pop delete',
  has: 'contains includes containsKey hasKey',
  find: 'indexOf index',
  slice: 'substring substr subList',
  toUpper: 'upper toUpperCase',
  toLower: 'lower toLowerCase',
  trim: 'strip',
  ToString: 'toString',
  Equal: 'equals',
  Compare: 'compareTo',
  getMessage: 'what',
});

export function foreignMember(name: string, type: Type, names: readonly string[]): { meant?: string; hint?: string } {
  const meant = FOREIGN_MEMBERS.get(name)
    ?.split(' ')
    .findLast((each) => names.includes(each));
  if (meant) return { meant };
  if (type.kind === 'list' && name === 'sort')
    return { hint: 'Its items have no order. Objects get one from a `FUNC $Compare(X other) int`.' };
  if (type.kind === 'list' && name === 'reverse')
    return { hint: 'Go over it backwards with `STEP -1`, or sort it with `sort(FALSE)`.' };
  if (/^(get|set|charAt|at)$/.test(name) && (type.kind === 'list' || type.kind === 'string'))
    return { hint: 'An index goes in square brackets: `x[i]`.' };
  if (type.kind === 'string' && /^(contains|includes|has)$/.test(name))
    return { hint: 'Write `text.find(part) >= 0`.' };
  if (name === 'equals') return { hint: 'Compare with `==`.' };
  return /^(is)?empty$/i.test(name) && names.includes('Size') ? { hint: 'Write `x.Size() == 0`.' } : {};
}
