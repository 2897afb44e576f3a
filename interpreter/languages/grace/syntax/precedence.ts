import type { Grouping } from '../../../source/precedence-table';

export interface Level {
  /** The tightest level is 1. */
  readonly rank: number;
  readonly grouping: Grouping;
}

/** What `#pragma operators` declares: the level of each operator that it lists, by its Unicode spelling. */
export type Table = ReadonlyMap<string, Level>;

/** In a table, this word stands for the juxtaposition of a name and its argument. */
export const ARGUMENTS = 'arguments';

export const isMultiplicative = (operator: string | undefined): boolean => operator === '*' || operator === '/';

/**
 * Operators may share an expression without parentheses only within a family. The four of arithmetic make one, or
 * else all those that the file's table lists.
 */
export function familyOf(operator: string, table?: Table): string {
  if (table) return table.has(operator) ? 'listed' : operator;
  return isMultiplicative(operator) || operator === '-' ? '+' : operator;
}

/** Which of two neighbours gets the operand between them. Undefined if the table does not say. */
export function winnerOf(table: Table, earlier: string, later: string): 'earlier' | 'later' | undefined {
  const first = table.get(earlier);
  const second = table.get(later);
  if (!first || !second) return earlier === later ? 'earlier' : undefined;
  if (first.rank !== second.rank) return first.rank < second.rank ? 'earlier' : 'later';
  return ({ left: 'earlier', right: 'later', none: undefined } as const)[first.grouping];
}

/**
 * Loosest first. Grace itself orders only `+ - * /`. The rest is what people tend to mean by a mix, which
 * decides the tree that is shown for one and the first of its fixes. An operator not listed comes at the empty row.
 */
const CUSTOMARY_ORDER = [
  ['::'],
  ['||'],
  ['|'],
  ['&&'],
  ['&'],
  ['==', '≠', '<', '>', '≤', '≥'],
  [],
  ['+', '-'],
  ['*', '/', '%', '÷'],
  ['^'],
];

/** More levels than any table has. */
const BELOW_ALL = 2 ** 30;

const TIGHTNESS = new Map(CUSTOMARY_ORDER.flatMap((row, index) => row.map((operator) => [operator, index] as const)));
const UNLISTED = CUSTOMARY_ORDER.findIndex((row) => row.length === 0);

/** How tightly an operator binds, with the family `loosest`, if given, moved below all the others. */
export function tightnessOf(operator: string, loosest?: string, table?: Table): number {
  const tightness = table ? -(table.get(operator)?.rank ?? 0) : (TIGHTNESS.get(operator) ?? UNLISTED);
  return familyOf(operator, table) === loosest ? tightness - BELOW_ALL : tightness;
}
