import type { LaidOutToken } from '../../../parsing/tokens';

/** The kind of a keyword or a sign is its own spelling. */
export interface Token extends LaidOutToken {
  /** Whether a space or a line break comes just before it. */
  readonly spaced: boolean;

  readonly value?: string | number;
  /** For a piece of a string, the format of the value that follows it. */
  readonly format?: string;
}

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

export const CONSTANTS = words('TRUE FALSE OK FAIL NIL');

export const LEFT_OUT_KEYWORDS = words('BITS USE DEFER STATIC IFNIL');

/** These go on with the statement that an earlier line began. */
export const CLAUSES = words('ELSEIF ELSE CASE DEFAULT CATCH FINALLY UNTIL');

export const BLOCK_OPENERS = words('FUNC PROC CLASS INTERFACE MODULE NAMESPACE ENUM SHARED IF WHILE DO FOR SWITCH TRY');

export const KEYWORDS = new Set([
  ...CONSTANTS,
  ...LEFT_OUT_KEYWORDS,
  ...CLAUSES,
  ...BLOCK_OPENERS,
  ...words('IMPORT EXTENDS IMPLEMENTS VAR NEW THIS PARENT IN TO STEP IS ISNOT ISA ISNOTA'),
  ...words('RETURN EXIT THROW BREAK CONTINUE PROCEED NOP'),
]);

export const ASSIGNMENTS = words('= += -= *= /= ..=');

export const GENERIC_TYPES = words('list dict func proc');

export const BASIC_TYPES = words('int float bool status string');
