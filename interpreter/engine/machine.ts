// Runs the watched mode, and the deep mode's deepest calls. Calls are generators on a stack of our own, so a run can pause, and recurse past the JavaScript stack.
import type { Scope, Site, Step } from '../core/core';
import { MAX_CALL_DEPTH, MAX_STEPLESS_TURNS } from '../source/limits';
import { Activation, type RoutineFacts } from './activation';
import { leavingStep, raisingStep, stepAt, uncaughtStep } from './exception-steps';
import { Frame, type StepOrIndex } from './frame';
import { CallRecord, type LoopRecord } from './records';
import { direct } from './direct-calls';
import { deoptimise, Halt, NonLocalReturn, Thrown } from './signals';
import { state } from './state';
import { callsAt, unwind } from './support';
import { CALLING, type Outcome, type Task, type Value } from './values';
import { withAllHooks, type Watcher } from './watcher';

// A call starts on the JavaScript stack, which is far quicker than suspending its caller, until this many are nested there.
const MOST_NESTED = 100;

// Natives do not count as calls, but they too can recurse without end, through a collection that holds itself.
const MAX_FRAMES = 2 * MAX_CALL_DEPTH;

// Steps are small integers, and comparing them with another is quicker than with infinity.
const NEVER = 2 ** 30 - 1;

// Each generator function has a prototype of its own, so looking this up on a task is slow.
const { next } = Object.getPrototypeOf(function* () {}.prototype) as Task;

class Machine {
  frame: Frame | undefined = undefined;
  steps = 0;
  /** The steps of the statements under way, each followed by its value. */
  private readonly trail: (StepOrIndex | Value)[] = [];
  trailTop = 0;
  serial = 0;
  callsBegun = 0;
  /** The innermost loop under way. */
  loop: LoopRecord | undefined = undefined;
  /** In the deep mode, the calls beneath the machine's own. Undefined until they have been counted. */
  callsOnStack: number | undefined = undefined;
  private loopsBegun = 0;
  private turnsEnded = 0;
  private wholeRun = new CallRecord(0);
  /** An exception that has left every call, while the run is paused at the step that says so. */
  private uncaught: Thrown | undefined;
  private watcher = withAllHooks({});
  /** The run pauses at this step, whatever the watcher says. */
  private pauseAt = NEVER;
  /** No step before this one can pause the run, so most cost a single comparison. */
  private mayPauseFrom = NEVER;
  private pausing = false;
  private watchesStatements = false;
  private watchesWrites = false;
  private watchesIterations = false;
  private nested = 0;

  /** The step just taken, for a watcher or while the run is paused. */
  get lastStep(): Step {
    return (this.frame as Frame).stepAt(this.trail[this.trailTop - 2] as StepOrIndex);
  }

  get lastValue(): Value {
    return this.trail[this.trailTop - 1] as Value;
  }

  /** The steps that a call's statements under way have taken. Its part of the trail ends at `to`. */
  trailOf(frame: Frame, to: number): { step: Step; value: Value }[] {
    return Array.from({ length: (to - frame.trailBase) / 2 }, (_, index) => ({
      step: frame.stepAt(this.trail[frame.trailBase + 2 * index] as StepOrIndex),
      value: this.trail[frame.trailBase + 2 * index + 1] as Value,
    }));
  }

  reset(): void {
    this.frame = undefined;
    direct.depth = 0;
    this.steps = this.trailTop = this.serial = this.trail.length = 0;
    this.callsBegun = this.loopsBegun = this.turnsEnded = 0;
    this.loop = this.uncaught = undefined;
    this.wholeRun = new CallRecord(0);
    this.watch({}, NEVER);
  }

  /** Takes on the main program, or the handling of an event. Nothing else may be under way. */
  start(task: Task): void {
    this.callsOnStack = undefined;
    this.frame = new Frame(task, undefined, undefined, 0, this.wholeRun);
  }

  watch(watcher: Watcher, pauseAt: number): void {
    this.watcher = withAllHooks(watcher);
    this.pauseAt = pauseAt;
    this.mayPauseFrom = watcher.step ? 0 : pauseAt;
    this.watchesStatements = watcher.statement !== undefined;
    this.watchesWrites = watcher.write !== undefined;
    this.watchesIterations = watcher.iteration !== undefined;
  }

  /** Runs a task to its end while the run is paused or over, and then puts the machine back as it was. */
  aside(task: Task, watcher: Watcher): void {
    const before = { ...this };
    this.loop = this.uncaught = undefined;
    this.start(task);
    this.watch(watcher, NEVER);
    try {
      this.resume();
    } finally {
      Object.assign(this, before, { serial: this.serial });
    }
  }

  /** Goes on until the run pauses or ends. An exception that nothing catches is thrown from here. */
  resume(): 'paused' | 'finished' {
    let input: Value = false;
    let signal: Thrown | NonLocalReturn | undefined;
    this.pausing = false;
    this.nested = 0;
    if (this.uncaught) this.fail(this.uncaught);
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
    if (!signal) return 'finished';
    if (!(signal instanceof Thrown && signal.reached)) throw signal;
    // The last step shows the outermost call that the exception reached.
    const { frame, site } = signal.reached;
    this.frame = frame;
    this.trailTop = frame.trailBase;
    this.uncaught = signal;
    return this.step(uncaughtStep(site, signal), signal.value, frame.activation) ? 'paused' : this.fail(signal);
  }

  private fail(thrown: Thrown): never {
    this.frame = this.uncaught = undefined;
    this.trailTop = 0;
    throw thrown;
  }

  /** Runs the innermost frame until it returns, or until it or a call inside it needs the machine. */
  private advance(frame: Frame, input: Value, signal: Thrown | NonLocalReturn | undefined): Outcome {
    this.nested += 1;
    try {
      let result = signal ? frame.task.throw(signal) : next.call(frame.task, input);
      while (!result.done && typeof result.value !== 'symbol') result = frame.task.next(result.value);
      if (frame.escaping === undefined) {
        this.nested -= 1;
        if (typeof result.value !== 'symbol') this.pop(frame, result.value);
        else frame.forwarding = result.done === true;
        return result.value;
      }
    } catch (error) {
      frame.escaping = error;
    }
    this.nested -= 1;
    return this.escape(frame, frame.escaping);
  }

  private escape(frame: Frame, error: unknown): Outcome {
    if (error instanceof Thrown && state.mode === 'watched' && frame.facts?.sites && !frame.isUnwinding) {
      frame.isUnwinding = true;
      frame.escaping = undefined;
      frame.task = this.leaving(frame, error);
      return this.advance(frame, false, undefined);
    }
    this.pop(frame, undefined, error);
    throw unwind(error, frame.site);
  }

  private *leaving(frame: Frame, thrown: Thrown): Task {
    yield* this.unwinding(thrown, true);
    frame.escaping = thrown;
    return false;
  }

  private pop(frame: Frame, result?: Value, signal?: unknown): void {
    const hasEnded = !(signal instanceof Halt);
    if (this.watcher.callEnd && hasEnded && frame.ownCall) this.watcher.callEnd(frame.call, result, signal);
    this.frame = frame.caller;
    this.trailTop = frame.trailBase;
  }

  private checkPause(activation: Activation | undefined): boolean {
    this.pausing = this.watcher.step?.(this.lastStep) === true || this.steps >= this.pauseAt;
    if (this.pausing) (this.frame as Frame).activation = activation;
    return this.pausing;
  }

  // The rest is called by emitted code.

  /** A routine of the student's that has a signature passes its receiver and arguments as `values`. */
  call(task: Task, facts?: RoutineFacts, values?: readonly (Value | undefined)[]): Outcome {
    const caller = this.frame;
    if (facts) requireRoomForCall();
    if (caller && caller.height >= MAX_FRAMES) tooDeep();
    let call = caller ? caller.call : this.wholeRun;
    if (values) {
      call = new CallRecord(++this.callsBegun, call, facts?.routine.signature, values);
      this.watcher.call?.(call);
    }
    const frame = (this.frame = new Frame(task, facts, caller, this.trailTop, call));
    return this.nested < MOST_NESTED ? this.advance(frame, false, undefined) : CALLING;
  }

  /** In the deep mode, makes a call for which the JavaScript stack has no room. The outermost of these runs the machine. */
  callOnHeap(task: Task, facts: RoutineFacts): Outcome {
    if (state.suspending) return this.call(task, facts);
    const result: { value: Value } = { value: false };
    this.start(outermost(task, facts, result));
    state.suspending = true;
    try {
      this.resume();
    } finally {
      state.suspending = false;
    }
    return result.value;
  }

  /** Returns whether the run pauses here, in which case the caller must yield `CALLING`. */
  step(step: StepOrIndex, value: Value, activation: Activation | undefined): boolean {
    const { trail, trailTop } = this;
    trail[trailTop] = step;
    trail[trailTop + 1] = value;
    this.trailTop = trailTop + 2;
    return ++this.steps >= this.mayPauseFrom && this.checkPause(activation);
  }

  /** The same, for a step that would leave the trail at once. Only a watcher or a pause could see it there. */
  closingStep(step: number, value: Value, activation: Activation | undefined): boolean {
    return ++this.steps >= this.mayPauseFrom && this.showStep(step, value, activation);
  }

  private showStep(step: number, value: Value, activation: Activation | undefined): boolean {
    this.steps -= 1;
    return this.step(step, value, activation);
  }

  /** Returns what `trailTop` is to be set back to when the statement ends. */
  begin(sites: readonly Site[], statement: number): number {
    if (this.watchesStatements) this.watcher.statement?.(sites[statement]);
    return this.trailTop;
  }

  /** Takes the steps of an exception that has reached a `try` in the running call, or is `leaving` that call. */
  *unwinding(thrown: Thrown, leaving = false): Task<void> {
    const frame = this.frame as Frame;
    // A `finally` may have moved the call on since the exception first reached it.
    if (thrown.reached?.frame === frame) frame.activation = thrown.reached.activation;
    else if (frame.site) thrown.reached = { frame, site: frame.site, activation: frame.activation };
    else return;
    const { site } = thrown.reached;
    if (!thrown.origin) {
      thrown.origin = frame;
      thrown.raisedAt = this.steps + 1;
      if (this.step(raisingStep(site, thrown), thrown.value, frame.activation)) yield CALLING;
    }
    const isModule = frame.depth === 1 && !frame.ownCall;
    if (leaving && !isModule && this.step(leavingStep(site, thrown, frame.ownCall), thrown.value, frame.activation))
      yield CALLING;
  }

  beginLoop(site: Site): void {
    const { call } = this.frame as Frame;
    this.loop = { id: ++this.loopsBegun, site, call, outer: this.loop, firstStep: this.steps + 1, turns: 0 };
    this.watcher.loop?.(this.loop);
  }

  endLoop(): void {
    if (this.loop) this.watcher.loopEnd?.(this.loop);
    this.loop = this.loop?.outer;
  }

  /** A collection's own method may run the turn, from inside another loop. */
  beginTurn({ source, span }: Site, activation: Activation | undefined): LoopRecord | undefined {
    let { loop } = this;
    while (loop && (loop.site.span !== span || loop.site.source !== source)) loop = loop.outer;
    if (!loop) return undefined;
    loop.turns += 1;
    this.watcher.turn?.(loop, activation);
    return loop;
  }

  /** Returns whether the run pauses here, as `step` does. */
  endTurn(loop: LoopRecord | undefined, activation: Activation | undefined): boolean {
    if (!loop) return false;
    this.watcher.turnEnd?.(loop);
    if (++this.turnsEnded - this.steps <= MAX_STEPLESS_TURNS) return false;
    // It replaces the step of the turn before, so that the trail does not grow.
    if (loop.emptyTurn && this.trail[this.trailTop - 2] === loop.emptyTurn) this.trailTop -= 2;
    loop.emptyTurn ??= stepAt(loop.site, () => 'The loop goes round again');
    return this.step(loop.emptyTurn, false, activation);
  }

  iterate(): void {
    if (this.watchesIterations) this.watcher.iteration?.();
  }

  open(scope: Scope, outer: Activation | undefined, slots: Value[]): Activation {
    const activation = new Activation(scope, outer, slots, ++this.serial);
    if (this.watchesWrites) this.wroteParameters(activation, slots);
    this.watcher.open?.(activation);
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

function* outermost(task: Task, facts: RoutineFacts, result: { value: Value }): Task {
  return (result.value = yield machine.call(task, facts));
}

/** The module's own body is the first call, and does not count against the limit. */
export function requireRoomForCall(): void {
  const { frame } = machine;
  // Counting the calls on the JavaScript stack is slow, so it waits until they could matter.
  if (!frame || frame.calls < MAX_CALL_DEPTH / 2) return;
  machine.callsOnStack ??= direct.countCalls();
  if (machine.callsOnStack + frame.calls + frame.blocksInPlace > MAX_CALL_DEPTH) tooDeep();
}

function tooDeep(): never {
  const [innermost] = callers(1);
  throw new Thrown(state.runtime.tooDeep(innermost?.routine ?? 'the program'));
}

/** Where each of the student's calls under way has got to, innermost first. The fast mode does not know. */
export function callers(most = Infinity): Site[] {
  if (state.mode === 'fast') deoptimise();
  const sites: Site[] = [];
  for (let frame = machine.frame; frame && sites.length < most; frame = frame.caller) {
    sites.push(...callsAt(frame.site));
  }
  return [...sites, ...direct.sites()].slice(0, most);
}

/** How many of the student's calls lie beneath the running one. The fast mode does not know. */
export function callsBeneath(): number {
  const { frame } = machine;
  if (!frame) return direct.sites(direct.depth - 1).length;
  return (frame.caller ? frame.caller.depth + frame.caller.blocksInPlace : 0) + direct.sites().length;
}
