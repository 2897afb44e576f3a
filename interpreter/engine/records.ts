// What the watched mode remembers about the student's calls and loops, for as long as each is under way.
import type { Signature, Site, Step } from '../core/core';
import type { Value } from './values';

/** One call of a routine that has a signature. The run itself is call 0, and has none. */
export class CallRecord {
  readonly depth: number;
  /** How many calls its parent made before it. */
  readonly index: number;
  children = 0;
  /** Its arguments as they were when it began, if a watcher described them then. */
  described: readonly string[] | undefined = undefined;

  constructor(
    /** Calls are numbered as they begin, the same in every replay. */
    readonly id: number,
    readonly parent?: CallRecord,
    readonly signature?: Signature,
    /** The receiver, if there is one, and then the arguments. */
    readonly values: readonly (Value | undefined)[] = [],
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.index = parent ? parent.children++ : 0;
  }
}

/** One run of a loop, from its first turn to its last. */
export interface LoopRecord {
  /** Runs of loops are numbered as they begin, the same in every replay. */
  readonly id: number;
  readonly site: Site;
  /** The loop that was under way when it began, in this call or a caller. */
  readonly outer: LoopRecord | undefined;
  readonly call: CallRecord;
  readonly firstStep: number;
  turns: number;
  /** The step that stands for a turn which took none. */
  emptyTurn?: Step;
}
