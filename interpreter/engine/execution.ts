import type { Module } from '../core/core';
import type { Diagnostic } from '../source/diagnostic';
import type { Place } from '../source/span';
import type { Activation } from './activation';
import { resetAllocations, sampleAllocations } from './allocation';
import type { Emitter } from './emit/emitter';
import { link, type LinkedModule } from './link';
import { machine } from './machine';
import type { Mode, Runtime } from './runtime';
import { Halt, returning, Thrown, type HaltReason } from './signals';
import { state } from './state';
import type { Outcome, Task, Value } from './values';
import type { World } from './world';

export interface Executable {
  readonly runtime: Runtime;
  /** In the order in which they run, so the main one is last. */
  readonly modules: readonly Module[];
  /** What the text around the place of an uncaught exception adds to its message. */
  readonly advise?: (exception: Value, place: Place) => Pick<Diagnostic, 'hint' | 'notes' | 'fixes'> | undefined;
  /** Emits the code in place of the usual emitter, for a replay that follows values. */
  readonly tracer?: typeof Emitter;
}

/** Why an execution has given control back. */
export type Stop =
  | HaltReason
  | { readonly kind: 'paused' }
  | { readonly kind: 'listening' } // It has handled every event in the journal, and can take more.
  | { readonly kind: 'failed'; readonly thrown: Thrown }
  | { readonly kind: 'fault'; readonly error: unknown }; // Out of stack or memory, or a bug in the interpreter.

/** Without the machine a call has finished by the time that it is yielded, so its value only needs handing back. */
function performAtOnce(task: Task): Outcome {
  let result = task.next(false);
  while (!result.done) result = task.next(result.value as Value);
  return result.value;
}

const perform = (task: Task): Outcome => (state.suspending ? machine.call(task) : performAtOnce(task));

/** Browsers differ in the kind of error, so the wording is the common sign. */
const isStackOverflow = (error: unknown): boolean =>
  error instanceof Error && /call stack|recursion/i.test(error.message);

/** One run of a program, in one mode. Making one ends any other on this thread. */
export class Execution {
  private static latest: Execution | undefined;
  private readonly modules: LinkedModule[] = [];
  /** The modules that have begun to run. */
  readonly started: LinkedModule[] = [];
  /** The main program or the handling of an event, for as long as one is under way. */
  private task: Task | undefined;

  constructor(
    private readonly executable: Executable,
    readonly mode: Mode,
    readonly world: World,
    /** A failure while an event is handled ends only that handling. */
    private readonly onHandlerFailure: (thrown: Thrown) => void = () => {},
  ) {
    Object.assign(state, {
      world,
      runtime: executable.runtime,
      mode,
      suspending: mode === 'watched',
      nativeSerial: 0,
      perform,
    });
    if (mode !== 'fast') machine.reset();
    resetAllocations();
    returning.callee = undefined;
    this.begin(this.main());
    Execution.latest = this;
  }

  get alive(): boolean {
    return Execution.latest === this;
  }

  /** The main module's global scope, unless the run ended before that module began. */
  get globals(): Activation | undefined {
    return this.started.length === this.modules.length ? this.modules.at(-1)?.globals() : undefined;
  }

  proceed(): Stop {
    const { world } = this;
    for (;;) {
      const { task } = this;
      const stop = task && sampleAllocations(() => this.finish(task));
      if (stop?.kind === 'failed' && stop.thrown.catchable && world.eventsRead > 0) this.onHandlerFailure(stop.thrown);
      else if (stop) return stop;
      this.task = undefined;
      if (!world.stage?.listening) return { kind: 'exit', status: 0 };
      const event = world.nextEvent();
      if (!event) return { kind: 'listening' };
      this.begin(world.stage.handle(event));
    }
  }

  private begin(task: Task): void {
    this.task = task;
    if (this.mode === 'watched') machine.start(task);
  }

  /** Returns why the task could not be finished, if it could not. */
  private finish(task: Task): Stop | undefined {
    try {
      if (this.mode !== 'watched') performAtOnce(task);
      else if (machine.resume() === 'paused') return { kind: 'paused' };
      return undefined;
    } catch (error) {
      if (error instanceof Halt) return error.reason;
      if (error instanceof Thrown) return { kind: 'failed', thrown: error };
      return this.mode !== 'watched' && isStackOverflow(error) ? { kind: 'unwatched' } : { kind: 'fault', error };
    }
  }

  private *main(): Task {
    const { modules, runtime, tracer } = this.executable;
    for (const module of modules) this.modules.push(link(module, this.mode, runtime, tracer, tracer && 'traced'));
    for (const module of this.modules) {
      this.started.push(module);
      module.publish(yield module.start());
    }
    return runtime.nothing;
  }
}
