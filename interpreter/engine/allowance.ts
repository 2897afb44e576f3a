// A browser cannot measure a worker's memory, and closes the whole tab when it runs out. So a run can be given an allowance,
// against which all that it makes is counted, whether or not it is still in use.
import { Halt } from './signals';
import type { Value } from './values';

const SLOT_BYTES = 8;

/** An entry of a host's map has its key, its value, and the links that find it. */
export const SLOTS_PER_ENTRY = 4;

const allowance = { bytes: Infinity };

function spend(bytes: number): void {
  if ((allowance.bytes -= bytes) < 0) throw new Halt({ kind: 'exit', status: 1 });
}

/** Call it when an object or a collection is made with this many slots, or grows by them. */
export const countSlots = (slots: number): void => spend(slots * SLOT_BYTES);

/** Call it for a value that a collection takes in. Only a string is counted, because an object was when it was made. */
export function countText(value: Value): void {
  if (typeof value === 'string') spend(value.length);
}

/** A run that passes the allowance is halted. */
export function withAllowance<Result>(bytes: number, run: () => Result): Result & { readonly overspent: boolean } {
  allowance.bytes = bytes;
  try {
    return { ...run(), overspent: allowance.bytes < 0 };
  } finally {
    allowance.bytes = Infinity;
  }
}
