import type { Mode, Runtime } from './runtime';
import type { Outcome, Task } from './values';
import type { World } from './world';

/**
 * The run that this thread is doing. Compiled modules are kept from run to run, so that the JavaScript optimiser stays warm
 * for replays; the price is that starting a run ends the one before.
 */
interface State {
  world: World;
  runtime: Runtime;
  mode: Mode;
  /** Whether the machine is running the calls, so that one may return `CALLING` instead of its value. */
  suspending: boolean;
  /** Native objects get negative serial numbers of their own, because a library may keep one from an earlier run. */
  nativeSerial: number;
  /** Hands a native task to the machine if that is running the calls, and otherwise runs it to its end. */
  perform(task: Task): Outcome;
}

export const state = { mode: 'fast', suspending: false, nativeSerial: 0 } as State;

export const world = (): World => state.world;

/** Reading a collection makes an iterator, which must not use up a serial number that the run would give out next. */
export function keepingSerials<Result>(describe: () => Result): Result {
  const { nativeSerial } = state;
  const result = describe();
  state.nativeSerial = nativeSerial;
  return result;
}
