import type { Activation } from '../engine/activation';
import { Execution, type Stop } from '../engine/execution';
import type { Host, Journal } from '../engine/host';
import type { Mode } from '../engine/mode';
import type { Explanation } from '../engine/runtime';
import { World } from '../engine/world';
import type { Program } from './compile';
import { globalScope } from './live-scopes';
import { foldStack } from './stack';
import type { Ending, RunResult } from './views';

export type { Mode };

function explainFault(error: unknown): Explanation {
  const cause = error instanceof Error ? error.message : String(error);
  if (error instanceof RangeError) {
    return { code: 'out-of-room', message: 'This program needs more room than this computer can give it.' };
  }
  return {
    code: 'playground-fault',
    message: 'The playground itself has gone wrong here. It is not a mistake in your program.',
    hint: `Please report it, with your program and this internal error: ${cause}`,
  };
}

function endingOf(stop: Stop, { runtime, modules }: Program): Ending {
  if (stop.kind === 'waiting') return stop;
  if (stop.kind !== 'failed' && stop.kind !== 'fault')
    return { kind: 'finished', status: stop.kind === 'exit' ? stop.status : 0 };
  const explanation = stop.kind === 'failed' ? runtime.explain(stop.thrown.value) : explainFault(stop.error);
  const stack = foldStack(stop.kind === 'failed' ? stop.thrown.trace : []);
  const { file, span } = stack[0] ?? { file: modules[modules.length - 1].source.file, span: { from: 0, to: 0 } };
  return { kind: 'failed', failure: { diagnostic: { ...explanation, severity: 'error', file, span }, stack } };
}

/** When the fast mode cannot go on, the journal lets the watched mode take over unseen. */
export function runToEnd(
  program: Program,
  host: Host,
  journal: Journal,
  mode: Mode = 'fast',
): { ending: Ending; globals?: Activation } {
  const execution = new Execution(program, mode, new World(host, journal));
  const stop = execution.proceed();
  if (stop.kind === 'unwatched') return runToEnd(program, host, journal, 'watched');
  return { ending: endingOf(stop, program), globals: execution.globals };
}

/** Runs a program to its end, and describes what it left. */
export function run(program: Program, host: Host, journal: Journal, mode: Mode = 'fast'): RunResult {
  const { ending, globals } = runToEnd(program, host, journal, mode);
  return { ending, globals: globals && globalScope(globals) };
}
