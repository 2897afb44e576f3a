import type { Token } from './tokens';

/** The operators that follow an operand, loosest first. */
const LEVELS = [
  '?:',
  '?',
  '||',
  '&&',
  '== != < <= > >= IS ISNOT ISA ISNOTA',
  '..',
  '& | ^',
  '<< >>',
  '+ -',
  '* / %',
  '++ --',
];

export const POWERS: ReadonlyMap<string, number> = new Map(
  LEVELS.flatMap((level, index) => level.split(' ').map((operator) => [operator, index + 1] as const)),
);

export const PREFIX_POWER = LEVELS.length;

export const isIncrement = (kind: string): boolean => kind === '++' || kind === '--';

export const isBinary = (kind: string): boolean => POWERS.has(kind) && !isIncrement(kind);

/** Whether a line that starts with this token goes on with the line above. `next` tells `- b` from `-b`. */
export const continuesLine = ({ kind }: Token, next: Token): boolean =>
  kind === '.' || kind === '?.' || (isBinary(kind) && (kind !== '-' || next.spaced));
