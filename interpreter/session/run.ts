import type { Activation } from '../engine/activation';
import { Execution, type Executable, type Stop } from '../engine/execution';
import type { Host, Journal } from '../engine/host';
import type { Explanation, Mode } from '../engine/runtime';
import type { Thrown } from '../engine/signals';
import type { Stage } from '../engine/stage';
import { World } from '../engine/world';
import { MAX_UNATTENDED_MS } from '../source/limits';
import type { Program } from './compile';
import { globalScope } from './live-scopes';
import { traceOf } from './stack';
import { Timeline } from './timeline';
import type { Ending, Failure, RunResult, UnattendedResult } from './views';

export type { Mode };

// No one value causes these failures, and replaying them is slow.
const UNTRACED = ['out-of-memory', 'endless-recursion'];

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

export function failureOf(
  stop: Extract<Stop, { kind: 'failed' | 'fault' }>,
  { runtime, modules, advise }: Executable,
): Failure {
  const explanation = stop.kind === 'failed' ? runtime.explain(stop.thrown.value) : explainFault(stop.error);
  const stack = stop.kind === 'failed' ? traceOf(stop.thrown) : [];
  const { file, span } = stack[0] ?? { file: modules[modules.length - 1].source.file, span: { from: 0, to: 0 } };
  const advice = stop.kind === 'failed' ? advise?.(stop.thrown.value, { file, span }) : undefined;
  return { diagnostic: { ...explanation, ...advice, severity: 'error', file, span }, stack };
}

function endingOf(stop: Stop, program: Program): Ending {
  if (stop.kind === 'waiting') return stop;
  if (stop.kind === 'failed' || stop.kind === 'fault') return { kind: 'failed', failure: failureOf(stop, program) };
  return { kind: 'finished', status: stop.kind === 'exit' ? stop.status : 0 };
}

/** A run that stays alive between events, so that handling one replays nothing. */
export class LiveRun {
  private execution: Execution;
  /** What ended the run, if it was watched. */
  private thrown: Thrown | undefined;

  /** `onHandlerFailure` is also given the index in the journal of the event that was being handled. */
  constructor(
    private readonly program: Program,
    private readonly host: Host,
    private readonly journal: Journal,
    private readonly onHandlerFailure: (failure: Failure, event: number) => void,
    mode: Mode = 'fast',
  ) {
    this.execution = this.start(mode);
  }

  get stage(): Stage | undefined {
    return this.execution.world.stage;
  }

  get globals(): Activation | undefined {
    return this.execution.globals;
  }

  /** Call it last, because describing a failure replays the run, which ends this one. */
  result(ending: Ending): RunResult {
    const globals = this.globals && globalScope(this.globals);
    return {
      globals,
      ending:
        ending.kind === 'failed' ? { ...ending, failure: this.withNotes(this.withArguments(ending.failure)) } : ending,
    };
  }

  /** A run keeps no note of its calls' arguments, so it pays for them only if it fails. Like `result`, this ends the run. */
  withArguments(failure: Failure): Failure {
    const { diagnostic, stack } = failure;
    if (stack.length < 2 || diagnostic.code === 'out-of-memory') return failure;
    const { program, journal, host } = this;
    const replayed = new Timeline(program, journal, host.readFile, host.listFolder).failedStack(this.thrown);
    const isSame =
      replayed?.length === stack.length && replayed.every(({ span }, at) => span.from === stack[at].span.from);
    return isSame ? { diagnostic, stack: replayed } : failure;
  }

  /** Nor does it note where its values came from. */
  private withNotes({ diagnostic, stack }: Failure): Failure {
    const isExplained = diagnostic.fixes !== undefined || diagnostic.notes !== undefined;
    if (stack.length === 0 || isExplained || UNTRACED.includes(diagnostic.code)) return { diagnostic, stack };
    const { program, journal, host } = this;
    const notes = new Timeline(program, journal, host.readFile, host.listFolder).notesOn(diagnostic);
    return { stack, diagnostic: notes.length > 0 ? { ...diagnostic, notes } : diagnostic };
  }

  /** Goes on as far as the journal's events take it. Returns undefined if it is then listening for more. */
  proceed(): Ending | undefined {
    const stop = this.execution.proceed();
    if (stop.kind === 'failed' && stop.thrown.origin) this.thrown = stop.thrown;
    if (stop.kind === 'listening') return undefined;
    if (stop.kind !== 'unwatched') return endingOf(stop, this.program);
    // The next mode replays the journal, so the user sees no output twice.
    this.execution = this.start(this.execution.mode === 'fast' ? 'deep' : 'watched');
    return this.proceed();
  }

  private start(mode: Mode): Execution {
    const world = new World(this.host, this.journal);
    return new Execution(this.program, mode, world, (thrown) =>
      this.onHandlerFailure(failureOf({ kind: 'failed', thrown }, this.program), world.eventsRead - 1),
    );
  }
}

/** Runs a program with nobody at the mouse or keys. Timers fire without waiting, and any failure is final. */
export function runToEnd(
  program: Program,
  host: Host,
  journal: Journal,
  mode: Mode = 'fast',
  beforeFirstStep?: () => void,
): { ending: Ending; live: LiveRun; cutShort: boolean } {
  let failed: Ending | undefined;
  const live = new LiveRun(program, host, journal, (failure) => (failed ??= { kind: 'failed', failure }), mode);
  beforeFirstStep?.();
  for (;;) {
    const ending = live.proceed();
    const timer = live.stage?.nextTimer;
    if (failed || ending || !timer || timer.time > MAX_UNATTENDED_MS) {
      const cutShort = !failed && !ending && timer !== undefined;
      return { ending: failed ?? ending ?? { kind: 'finished', status: 0 }, live, cutShort };
    }
    journal.events.push(timer);
  }
}

/** Runs a program to its end, and describes what it left. */
export function run(program: Program, host: Host, journal: Journal, mode: Mode = 'fast'): UnattendedResult {
  const { ending, live, cutShort } = runToEnd(program, host, journal, mode);
  return { picture: live.stage?.picture(), cutShort, ...live.result(ending) };
}
