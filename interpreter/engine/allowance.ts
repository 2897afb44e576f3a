// Counts all that a run makes, whether or not it is still in use. A browser cannot measure a worker's memory, and closes the
// whole tab when it runs out, so a run can be given an allowance. A host that can measure is asked now and then.
import type { Explanation } from './runtime';
import { Halt, Thrown } from './signals';
import { state } from './state';
import type { Value } from './values';

const SLOT_BYTES = 8;

/** An entry of a host's map has its key, its value, and the links that find it. */
export const SLOTS_PER_ENTRY = 4;

/** The allowance is drawn in instalments, so that counting costs one subtraction of small integers. */
const INSTALMENT_BYTES = 2 ** 20;

const OUT_OF_MEMORY: Explanation = {
  code: 'out-of-memory',
  message: 'the program has run out of memory',
  hint: 'Look for a loop or a recursion that keeps making objects, keeps hold of them all, and never ends.',
};

const allowance = { undrawn: Infinity };
const instalment = { bytes: 0 };

function drawInstalment(): void {
  allowance.undrawn += instalment.bytes;
  instalment.bytes = Math.max(0, Math.min(INSTALMENT_BYTES, allowance.undrawn)) | 0;
  allowance.undrawn -= instalment.bytes;
  if (allowance.undrawn < 0) throw new Halt({ kind: 'exit', status: 1 });
  // A library makes some objects as it loads, before there is any run.
  if (state.world?.isShortOfMemory) throw new Thrown(state.runtime.outOfMemory(OUT_OF_MEMORY));
}

function spend(bytes: number): void {
  if ((instalment.bytes -= bytes) < 0) drawInstalment();
}

/** Call it when an object or a collection is made with this many slots, or grows by them. */
export const countSlots = (slots: number): void => spend(slots * SLOT_BYTES);

/** Call it for a value that a collection takes in. Only a string is counted, because an object was when it was made. */
export function countText(value: Value): void {
  if (typeof value === 'string') spend(value.length);
}

/** A run that passes the allowance is halted. */
export function withAllowance<Result>(bytes: number, run: () => Result): Result & { readonly overspent: boolean } {
  allowance.undrawn = bytes;
  instalment.bytes = 0;
  try {
    return { ...run(), overspent: allowance.undrawn < 0 };
  } finally {
    allowance.undrawn = Infinity;
  }
}
