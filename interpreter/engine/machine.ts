// Runs the watched mode. Calls are generators on a stack of our own, so a run can pause, and recurse past the host's stack.
import type { Scope, Site, Step } from '../core/core';
import { MAX_CALL_DEPTH } from '../source/limits';
import { Activation, type RoutineFacts } from './activation';
import { Halt, Home, Thrown } from './signals';
import { state } from './state';
import { unwind } from './support';
import { CALLING, type Outcome, type Value } from './values';

const PAUSING: unique symbol = Symbol('pausing');

type Running = Generator<Outcome | typeof PAUSING, Outcome, Value>;

// Natives do not count as calls, but they too can recurse without end, through a collection that holds itself.
const MAX_FRAMES = 2 * MAX_CALL_DEPTH;

export class Frame {
  /** The index of the site that it has reached; emitted code keeps this and `activation` up to date. */
  at = -1;
  activation: Activation | undefined = undefined;
  caller: Frame | undefined = undefined;
  /** Where its part of the machine's trail begins. */
  trailBase = 0;
  height = 0;
  calls = 0;
  /** How many of the student's own calls are under way, this one included. */
  depth = 0;

  constructor(
    readonly task: Running,
    /** Undefined for a native. */
    readonly facts: RoutineFacts | undefined,
  ) {}

  get site(): Site | undefined {
    return this.facts?.sites?.[this.at];
  }
}

/** Sees a replay go by. */
export interface Watcher {
  /** Answers whether to pause after this step. */
  step?(step: Step): boolean;
  statement?(site: Site): void;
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
  /** The run pauses at this step, whatever the watcher says. */
  pauseAt = Infinity;
  watcher: Watcher = {};
  private pending: Frame | undefined = undefined;

  start(main: () => Running): void {
    this.frame = new Frame(main(), undefined);
    this.steps = this.trailTop = this.serial = this.trail.length = 0;
    this.pauseAt = Infinity;
    this.watcher = {};
  }

  /** Goes on until the run pauses or ends. An exception that nothing catches is thrown from here. */
  resume(): 'paused' | 'finished' {
    let input: Value = false;
    let signal: Thrown | Home | undefined;
    for (let frame = this.frame; frame; frame = this.frame) {
      let result: ReturnType<Running['next']>;
      try {
        result = signal ? frame.task.throw(signal) : frame.task.next(input);
        signal = undefined;
      } catch (error) {
        if (!(error instanceof Thrown || error instanceof Home)) throw error;
        signal = error;
        unwind(error, frame.site);
        this.pop(frame);
        continue;
      }
      if (result.done) this.pop(frame);
      const value: Outcome | typeof PAUSING = result.value;
      if (typeof value !== 'symbol') input = value;
      else if (value === PAUSING) return 'paused';
      else signal = this.push();
    }
    if (signal) throw signal;
    return 'finished';
  }

  private push(): Thrown | undefined {
    const frame = this.pending as Frame;
    const caller = this.frame as Frame;
    frame.caller = caller;
    frame.trailBase = this.trailTop;
    frame.height = caller.height + 1;
    frame.calls = caller.calls + (frame.facts ? 1 : 0);
    frame.depth = caller.depth + (frame.facts?.sites ? 1 : 0);
    // The module's own body is the first call, and does not count against the limit.
    if (frame.calls > MAX_CALL_DEPTH + 1 || frame.height > MAX_FRAMES) {
      const [innermost] = callers(1);
      return new Thrown(state.runtime.tooDeep(innermost?.routine ?? 'the program'));
    }
    this.frame = frame;
  }

  private pop(frame: Frame): void {
    this.frame = frame.caller;
    this.trailTop = frame.trailBase;
  }

  // The rest is called by emitted code.

  call(task: Running, facts?: RoutineFacts): typeof CALLING {
    this.pending = new Frame(task, facts);
    return CALLING;
  }

  /** Answers whether the caller must now yield `pause()`. */
  step(step: Step, value: Value): boolean {
    this.trail[this.trailTop++] = step;
    this.trail[this.trailTop++] = value;
    this.steps += 1;
    return this.watcher.step?.(step) === true || this.steps >= this.pauseAt;
  }

  pause(): typeof PAUSING {
    return PAUSING;
  }

  /** Answers what `trailTop` is to be set back to when the statement ends. */
  begin(statement: Site): number {
    this.watcher.statement?.(statement);
    return this.trailTop;
  }

  open(scope: Scope, outer: Activation | undefined, slots: Value[]): Activation {
    const activation = new Activation(scope, outer, slots, ++this.serial);
    if (this.watcher.write) {
      scope.variables.forEach(({ role }, index) => {
        if (role === 'parameter') this.wrote(activation, String(index), slots[index]);
      });
    }
    return activation;
  }

  wrote(holder: { readonly serial: number }, slot: string, value: Value): void {
    this.watcher.write?.(holder.serial, slot, value);
  }
}

export const machine = new Machine();

/** Where each of the student's calls under way has got to, innermost first. Only the watched mode knows. */
export function callers(most = Infinity): Site[] {
  if (!state.watching) throw new Halt({ kind: 'unwatched' });
  const sites: Site[] = [];
  for (let frame = machine.frame; frame && sites.length < most; frame = frame.caller) {
    if (frame.site) sites.push(frame.site);
  }
  return sites;
}
