// Runs the watched mode. Calls are generators on a stack of our own, so a run can pause, and recurse past the JavaScript stack.
import type { Scope, Site, Step } from '../core/core';
import { MAX_CALL_DEPTH } from '../source/limits';
import { Activation, type RoutineFacts } from './activation';
import { Halt, NonLocalReturn, Thrown } from './signals';
import { state } from './state';
import { unwind } from './support';
import { CALLING, type Outcome, type Task, type Value } from './values';

// A call starts on the JavaScript stack, which is far quicker than suspending its caller, until this many are nested there.
const MOST_NESTED = 100;

// Natives do not count as calls, but they too can recurse without end, through a collection that holds itself.
const MAX_FRAMES = 2 * MAX_CALL_DEPTH;

// Steps are small integers, and comparing them with another is quicker than with infinity.
const NEVER = 2 ** 30 - 1;

export class Frame {
  /** The index of the site that it has reached; emitted code keeps this and `activation` up to date. */
  at = -1;
  activation: Activation | undefined = undefined;
  /** Set when it has ended by making a call that is still under way, whose result will be its own. */
  forwarding = false;
  readonly height: number;
  readonly calls: number;
  /** How many of the student's own calls are under way, this one included. */
  readonly depth: number;

  constructor(
    readonly task: Task,
    /** Undefined for a native. */
    readonly facts: RoutineFacts | undefined,
    readonly caller: Frame | undefined,
    /** Where its part of the machine's trail begins. */
    readonly trailBase: number,
  ) {
    this.height = caller ? caller.height + 1 : 0;
    this.calls = caller ? caller.calls + (facts ? 1 : 0) : 0;
    this.depth = caller ? caller.depth + (facts?.sites ? 1 : 0) : 0;
  }

  get site(): Site | undefined {
    return this.facts?.sites?.[this.at];
  }
}

/** Sees a replay go by. */
export interface Watcher {
  /** Returns whether to pause after this step. */
  step?(step: Step): boolean;
  statement?(site: Site): void;
  /** A loop is starting an iteration. An empty loop, or one in a library, takes no steps. */
  iteration?(): void;
  /** A variable or field has been given a value. The step that shows it is the next one. */
  write?(holder: number, slot: string, value: Value | undefined): void;
}

class Machine {
  frame: Frame | undefined = undefined;
  steps = 0;
  /** The steps of the statements under way, each followed by its value. */
  readonly trail: (Step | Value)[] = [];
  trailTop = 0;
  serial = 0;
  private watcher: Watcher = {};
  /** The run pauses at this step, whatever the watcher says. */
  private pauseAt = NEVER;
  /** No step before this one can pause the run, so most cost a single comparison. */
  private mayPauseFrom = NEVER;
  private pausing = false;
  private watchesStatements = false;
  private watchesWrites = false;
  private watchesIterations = false;
  private nested = 0;

  reset(): void {
    this.steps = this.trailTop = this.serial = this.trail.length = 0;
    this.watch({}, NEVER);
  }

  /** Takes on the main program, or the handling of an event. Nothing else may be under way. */
  start(task: Task): void {
    this.frame = new Frame(task, undefined, undefined, 0);
  }

  watch(watcher: Watcher, pauseAt: number): void {
    this.watcher = watcher;
    this.pauseAt = pauseAt;
    this.mayPauseFrom = watcher.step ? 0 : pauseAt;
    this.watchesStatements = watcher.statement !== undefined;
    this.watchesWrites = watcher.write !== undefined;
    this.watchesIterations = watcher.iteration !== undefined;
  }

  /** Goes on until the run pauses or ends. An exception that nothing catches is thrown from here. */
  resume(): 'paused' | 'finished' {
    let input: Value = false;
    let signal: Thrown | NonLocalReturn | undefined;
    this.pausing = false;
    this.nested = 0;
    for (let frame = this.frame; frame; frame = this.frame) {
      if (frame.forwarding) {
        this.pop(frame);
        continue;
      }
      try {
        const outcome: Outcome = this.advance(frame, input, signal);
        signal = undefined;
        if (outcome !== CALLING) input = outcome;
        else if (this.pausing) return 'paused';
      } catch (error) {
        if (!(error instanceof Thrown || error instanceof NonLocalReturn)) throw error;
        signal = error;
      }
    }
    if (signal) throw signal;
    return 'finished';
  }

  /** Runs the innermost frame until it returns, or until it or a call inside it needs the machine. */
  private advance(frame: Frame, input: Value, signal: Thrown | NonLocalReturn | undefined): Outcome {
    this.nested += 1;
    try {
      let result = signal ? frame.task.throw(signal) : frame.task.next(input);
      while (!result.done && typeof result.value !== 'symbol') result = frame.task.next(result.value);
      this.nested -= 1;
      if (typeof result.value !== 'symbol') this.pop(frame);
      else frame.forwarding = result.done === true;
      return result.value;
    } catch (error) {
      this.nested -= 1;
      this.pop(frame);
      throw unwind(error, frame.site);
    }
  }

  private pop(frame: Frame): void {
    this.frame = frame.caller;
    this.trailTop = frame.trailBase;
  }

  private checkPause(step: Step): boolean {
    return (this.pausing = this.watcher.step?.(step) === true || this.steps >= this.pauseAt);
  }

  // The rest is called by emitted code.

  call(task: Task, facts?: RoutineFacts): Outcome {
    const frame = new Frame(task, facts, this.frame, this.trailTop);
    // The module's own body is the first call, and does not count against the limit.
    if (frame.calls > MAX_CALL_DEPTH + 1 || frame.height > MAX_FRAMES) tooDeep();
    this.frame = frame;
    return this.nested < MOST_NESTED ? this.advance(frame, false, undefined) : CALLING;
  }

  /** Returns whether the run pauses here, in which case the caller must yield `CALLING`. */
  step(step: Step, value: Value): boolean {
    const { trail, trailTop } = this;
    trail[trailTop] = step;
    trail[trailTop + 1] = value;
    this.trailTop = trailTop + 2;
    return ++this.steps >= this.mayPauseFrom && this.checkPause(step);
  }

  /** Returns what `trailTop` is to be set back to when the statement ends. */
  begin(statement: Site): number {
    if (this.watchesStatements) this.watcher.statement?.(statement);
    return this.trailTop;
  }

  iterate(): void {
    if (this.watchesIterations) this.watcher.iteration?.();
  }

  open(scope: Scope, outer: Activation | undefined, slots: Value[]): Activation {
    const activation = new Activation(scope, outer, slots, ++this.serial);
    if (this.watchesWrites) this.wroteParameters(activation, slots);
    return activation;
  }

  private wroteParameters(activation: Activation, slots: readonly Value[]): void {
    activation.scope.variables.forEach(({ role }, index) => {
      if (role === 'parameter') this.wrote(activation, String(index), slots[index]);
    });
  }

  wrote(holder: { readonly serial: number }, slot: string, value: Value): void {
    if (this.watchesWrites) this.watcher.write?.(holder.serial, slot, value);
  }
}

export const machine = new Machine();

function tooDeep(): never {
  const [innermost] = callers(1);
  throw new Thrown(state.runtime.tooDeep(innermost?.routine ?? 'the program'));
}

/** Where each of the student's calls under way has got to, innermost first. Only the watched mode knows. */
export function callers(most = Infinity): Site[] {
  if (!state.watching) throw new Halt({ kind: 'unwatched' });
  const sites: Site[] = [];
  for (let frame = machine.frame; frame && sites.length < most; frame = frame.caller) {
    if (frame.site) sites.push(frame.site);
  }
  return sites;
}
