import type { Allocation } from '../engine/allocation';
import { Execution, type Executable } from '../engine/execution';
import type { Host, Journal } from '../engine/host';
import { Halt } from '../engine/signals';
import { World } from '../engine/world';
import { MAX_REPLAY_BYTES } from '../source/limits';

/** What a replay still asks of its host. The files must be as they were during the run. */
export type ReplayHost = Pick<Host, 'readFile' | 'listFolder' | 'drew'>;

function unreachable(): never {
  throw new Error('A replay has no effects.');
}

/** Starts a run again from its journal, in the watched mode. */
export function startReplay(
  program: Executable,
  journal: Journal,
  host: ReplayHost,
  mostBytes = MAX_REPLAY_BYTES,
): Execution {
  let allocated = 0;
  // Garbage counts too, so that every replay ends at the same step, however the browser collects it.
  const isShortOfMemory = ({ bytes }: Allocation): boolean => {
    allocated += bytes;
    if (allocated > mostBytes) throw new Halt({ kind: 'limit' });
    return false;
  };
  const sealed = { ...host, isShortOfMemory, write: unreachable, readLine: unreachable, now: unreachable };
  return new Execution(program, 'watched', new World(sealed, journal, true));
}
