// What the shared messages about names say for Zimbu.
import { equivalentOf } from '../../../../analysis/foreign-names';
import { explainName } from '../../../../analysis/name-messages';
import type { NameFacts, NameProblem } from '../../../../analysis/name-problems';
import type { Diagnostic } from '../../../../source/diagnostic';
import type { Context } from '../context';
import type { Type } from '../types';

export const CONVERSIONS = 'A value is converted by its own methods: `x.ToString()`, `text.toInt()`, `x.round()`.';

const facts: NameFacts = {
  language: 'Zimbu',
  variableKeyword: 'VAR',
  assignmentOperator: '=',
  declaresValue: 'its type or `VAR`',
  declaresMethod: '`FUNC` or `PROC`',
  concepts: {
    self: { spelling: 'THIS' },
    super: { spelling: 'PARENT' },
    new: { spelling: 'NEW' },
    true: { spelling: 'TRUE' },
    false: { spelling: 'FALSE' },
    null: { spelling: 'NIL' },
    not: { advice: 'In Zimbu, write `!condition`.' },
    pass: { advice: 'The statement that does nothing is `NOP`.' },
    range: { advice: 'To count, write `FOR i IN 0 UNTIL n`.' },
    size: { advice: 'The size of a string, a list or a dict is `x.Size()`.' },
    print: { spelling: 'IO.print' },
    console: { advice: 'To print, write `IO.print(x)`.' },
    readLine: { spelling: 'IO.stdin.readLine' },
    maths: { advice: 'These are methods of a number: `x.sqrt()`, `x.abs()`, `x.pow(2)`.' },
    toText: { advice: CONVERSIONS },
    toNumber: { advice: CONVERSIONS },
    integerType: { spelling: 'int' },
    floatType: { spelling: 'float' },
    booleanType: { spelling: 'bool' },
    stringType: { spelling: 'string' },
    voidType: { advice: 'A method that returns nothing is a `PROC`.' },
  },
  otherNames: {
    io: { spelling: 'IO' },
    char: { spelling: 'int', meaning: 'the type of a character' },
    'var auto const': { spelling: 'VAR' },
    'max min': { advice: 'The larger of two is `a > b ? a : b`.' },
    'exit quit': { advice: 'To end the program, write `EXIT 0`.' },
    'scanf Scanner cin': { advice: 'To read a line, write `IO.stdin.readLine()`.' },
  },
};

export const isForeign = (name: string): boolean => equivalentOf(name, false, facts) !== undefined;

export const explain = (problem: NameProblem, { unit }: Context): Diagnostic =>
  explainName(problem, unit.source, facts);

/** Zimbu's methods, each with the names that other languages give it. */
const FOREIGN_MEMBERS: Readonly<Record<string, readonly string[]>> = {
  Size: ['length', 'len', 'count'],
  add: ['append', 'push', 'put'],
  set: ['append', 'push', 'put'],
  remove: ['pop', 'delete'],
  has: ['contains', 'includes', 'containsKey', 'hasKey'],
  find: ['indexOf', 'index'],
  slice: ['substring', 'substr', 'subList'],
  toUpper: ['upper', 'toUpperCase'],
  toLower: ['lower', 'toLowerCase'],
  trim: ['strip'],
  ToString: ['toString'],
  Equal: ['equals'],
  Compare: ['compareTo'],
  getMessage: ['what'],
};

export function foreignMember(name: string, type: Type, names: readonly string[]): { meant?: string; hint?: string } {
  const meant = Object.keys(FOREIGN_MEMBERS).findLast(
    (own) => FOREIGN_MEMBERS[own].includes(name) && names.includes(own),
  );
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
