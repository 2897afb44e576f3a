import type { Routine, Scope, Site, Variable } from '../core/core';
import type { Lambda, Value } from './values';

/** Holds a local that outlives, or is shared beyond, the JavaScript function that declares it. */
export class Cell {
  value: Value | undefined = undefined;
}

/** A parameter's value, or a local's cell. */
export type Slot = Value | Cell | undefined;

/** One entry into a scope, recorded in the watched mode so that the panes can see it. */
export class Activation {
  constructor(
    readonly scope: Scope,
    readonly outer: Activation | undefined,
    /** One for each variable of the scope. */
    readonly slots: readonly Slot[],
    readonly serial: number,
  ) {}

  valueAt(index: number): Value | undefined {
    const slot = this.slots[index];
    return slot instanceof Cell ? slot.value : slot;
  }
}

/** What the emitter found out about a routine, for the watched mode. */
export interface RoutineFacts {
  readonly routine: Routine;
  /** What a frame's `at` counts into. Undefined for code that the student did not write. */
  readonly sites: readonly Site[] | undefined;
  readonly captured: readonly Variable[];
}

/** A block of the student's, in the watched mode. */
export interface Closure extends Lambda {
  facts?: RoutineFacts;
  activation?: Activation;
}
