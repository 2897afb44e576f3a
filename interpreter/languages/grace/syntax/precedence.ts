export const isMultiplicative = (operator: string | undefined): boolean => operator === '*' || operator === '/';

/** Operators may share an expression without parentheses only within a family. The four of arithmetic make one. */
export const familyOf = (operator: string): string => (isMultiplicative(operator) || operator === '-' ? '+' : operator);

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

const TIGHTNESS = new Map(CUSTOMARY_ORDER.flatMap((row, index) => row.map((operator) => [operator, index] as const)));
const UNLISTED = CUSTOMARY_ORDER.findIndex((row) => row.length === 0);

/** How tightly an operator binds, with the family `loosest`, if given, moved below all the others. */
export function tightnessOf(operator: string, loosest?: string): number {
  const tightness = TIGHTNESS.get(operator) ?? UNLISTED;
  return familyOf(operator) === loosest ? tightness - CUSTOMARY_ORDER.length : tightness;
}
