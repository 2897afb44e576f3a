// A call is shown with its arguments as they were when it began, though it may have changed them since. Describing the
// arguments of every call would make a replay slow, so a replay describes only those that are likely to be shown.
import { describeArguments, lacksDescription } from '../engine/call-text';
import { machine } from '../engine/machine';
import type { CallRecord } from '../engine/records';
import { keepingSerials } from '../engine/state';

// These cover the whole of a small run, which then never needs a second replay.
const FIRST_CALLS = 1000;
const LAST_STEPS = 500;

function describe(call: CallRecord): void {
  if (lacksDescription(call)) call.described = keepingSerials(() => describeArguments(call));
}

export class ArgumentNotes {
  /** The step that the replay is heading for. */
  target = Infinity;
  /** Undefined if there are none, which is usual and saves a search at each call. */
  private wanted: Set<number> | undefined;

  readonly note = (call: CallRecord): void => {
    if (call.id <= FIRST_CALLS || machine.steps > this.target - LAST_STEPS || this.wanted?.has(call.id)) describe(call);
  };

  /** Returns whether the run must be replayed before these calls can be shown. */
  require(calls: readonly CallRecord[]): boolean {
    const ids = calls.filter((call) => call.described ?? lacksDescription(call)).map(({ id }) => id);
    this.wanted = ids.length > 0 ? new Set(ids) : undefined;
    return calls.some(lacksDescription);
  }
}
