import type { Site, Step } from '../core/core';
import type { Activation } from './activation';
import type { CallRecord, LoopRecord } from './records';
import type { Value } from './values';

// What a watcher is shown.
export type { Site, Step };

/** Sees a replay go by. Its hooks are called without it, so they cannot use `this`. */
export interface Watcher {
  /** Returns whether to pause after this step. */
  step?(step: Step): boolean;
  statement?(site: Site): void;
  /** A loop is starting an iteration. An empty loop, or one in a library, takes no steps. */
  iteration?(): void;
  /** A variable or field has been given a value. The step that shows it is the next one. */
  write?(holder: number, slot: string, value: Value | undefined): void;
  open?(activation: Activation): void;
  call?(call: CallRecord): void;
  /** With no result, the call was left by an exception or by a `return` from further out. */
  callEnd?(call: CallRecord, result: Value | undefined, signal: unknown): void;
  loop?(loop: LoopRecord): void;
  loopEnd?(loop: LoopRecord): void;
  turn?(loop: LoopRecord, activation: Activation | undefined): void;
  /** It is not called for a turn that is left early. */
  turnEnd?(loop: LoopRecord): void;
}

/** Lists every hook, present or not. Optimised code is thrown away when it meets a watcher of another hidden class. */
export function withAllHooks(watcher: Watcher): Watcher {
  const { step, statement, iteration, write, open, call, callEnd, loop, loopEnd, turn, turnEnd } = watcher;
  return { step, statement, iteration, write, open, call, callEnd, loop, loopEnd, turn, turnEnd } satisfies Record<
    keyof Watcher,
    unknown
  >;
}
