// A call is shown with its arguments as they were when it began, though it may have changed them since. Describing the
// arguments of every call would make a replay slow, so a replay describes only those that are likely to be shown.
import { describeArguments, lacksDescription } from '../engine/call-text';
import { machine } from '../engine/machine';
import type { CallRecord } from '../engine/records';
import { keepingSerials } from '../engine/state';

// These cover the whole of a small run, which then never needs a second replay.
const FIRST_CALLS = 1000;
const LAST_STEPS = 500;

export class ArgumentNotes {
  /** The step that the replay is heading for. */
  target = Infinity;
  private wanted = new Set<number>();

  readonly note = (call: CallRecord): void => {
    const mayBeShown = call.id <= FIRST_CALLS || machine.steps > this.target - LAST_STEPS || this.wanted.has(call.id);
    if (mayBeShown && lacksDescription(call)) call.described = keepingSerials(() => describeArguments(call));
  };

  /** Returns whether the run must be replayed before these calls can be shown. */
  require(calls: readonly CallRecord[]): boolean {
    this.wanted = new Set(calls.map(({ id }) => id));
    return calls.some(lacksDescription);
  }
}
