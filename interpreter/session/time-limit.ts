// Limits the time of a run without a worker to terminate. Only the watched mode can be interrupted, so the run is slower.
import type { Host, Journal } from '../engine/host';
import { machine } from '../engine/machine';
import { Halt } from '../engine/signals';
import type { Program } from './compile';
import { runToEnd } from './run';
import type { Ending } from './views';

/** Reading the clock costs more than a step does. */
const STEPS_PER_READING = 64;

/** Runs a program to its end, or for about `limitMs`. `cutShort` says that its time or an animation's ran out. */
export function runWithin(
  limitMs: number,
  program: Program,
  host: Host,
  journal: Journal,
): { ending: Ending; cutShort: boolean } {
  if (limitMs === Infinity) return runToEnd(program, host, journal);
  const deadline = Date.now() + limitMs;
  let isTimeUp = false;
  let steps = 0;
  function haltIfLate(): false {
    isTimeUp = Date.now() > deadline;
    if (isTimeUp) throw new Halt({ kind: 'limit' });
    return false;
  }
  const step = (): boolean => ++steps % STEPS_PER_READING === 0 && haltIfLate();
  // A loop inside the library may allocate without taking a step.
  const timedHost: Host = { ...host, isShortOfMemory: haltIfLate };
  const { ending, cutShort } = runToEnd(program, timedHost, journal, 'watched', () =>
    machine.watch({ step, iteration: step }, Infinity),
  );
  return { ending, cutShort: cutShort || isTimeUp };
}
