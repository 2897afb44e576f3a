// What the engine throws. None is an `Error`, because capturing a JavaScript stack is slow and nobody may see it.
import type { Site } from '../core/core';
import type { Activation } from './activation';
import type { Frame } from './frame';
import type { Value } from './values';

/** A program's own exception, on its way to a handler. */
export class Thrown {
  /** Where each call that it has left so far had got to, innermost first. */
  readonly trace: Site[] = [];
  /** Whether the current call is already in `trace`, so that a handler that rethrows does not add it twice. */
  held = false;
  /** In the watched mode: the call and the step that raised it, and how the last call that it reached stood then. */
  origin: Frame | undefined;
  raisedAt: number | undefined;
  reached: { readonly frame: Frame; readonly site: Site; readonly activation: Activation | undefined } | undefined;

  constructor(
    readonly value: Value,
    /** If not, it passes every handler and `finally`, and ends the run. */
    readonly catchable = true,
  ) {}
}

/** Identifies one call that a `return` inside a block can leave. That `return` throws it, and the call catches it. */
export class NonLocalReturn {
  live = true;
  result: Value = false;
}

/**
 * Throwing is slow, so unless a run is watched a `NonLocalReturn` travels as an ordinary result while both sides of a call are ready
 * for that. A caller says so to a method by naming it as the `callee` here, and to a block by giving it this object as its receiver.
 */
export const returning: { callee: unknown } = { callee: undefined };

export type HaltReason =
  | { readonly kind: 'exit'; readonly status: number }
  | { readonly kind: 'waiting' } // Input is needed, and the host has none yet.
  | { readonly kind: 'unwatched' } // Only a more general mode can go on from here.
  | { readonly kind: 'limit' } // A replay has allocated as much as it may.
  | { readonly kind: 'unrecorded' }; // A replay has reached the point where its run was stopped.

/** Ends the run at once. No handler and no `finally` of the program sees it. */
export class Halt {
  constructor(readonly reason: HaltReason) {}
}

/** Gives up the fast mode, whose code cannot do what the program has asked for. The run is replayed in a more general one. */
export function deoptimise(): never {
  throw new Halt({ kind: 'unwatched' });
}
