// One call under way on the machine's own stack.
import type { Site, Step } from '../core/core';
import type { Activation, RoutineFacts } from './activation';
import type { CallRecord } from './records';
import { state } from './state';
import type { Task } from './values';

/** Emitted code names a step by its index among the sites, because a number is much quicker to store than an object. */
export type StepOrIndex = Step | number;

function depthInPlace(innermost: Site | undefined): number {
  let count = 0;
  for (let site = innermost?.inlinedAt; site; site = site.inlinedAt) count++;
  return count;
}

export class Frame {
  /** The index of the site that it has reached; emitted code keeps this and `activation` up to date. */
  at = -1;
  activation: Activation | undefined = undefined;
  /** Set when it has ended by making a call that is still under way, whose result will be its own. */
  forwarding = false;
  /** What has been thrown out of it. Its code leaves this here and returns, because JavaScript is slow to throw it again. */
  escaping: unknown = undefined;
  /** Set once its task has been replaced by the steps of an exception that leaves it. */
  isUnwinding = false;
  readonly height: number;
  readonly calls: number;
  /** How many of the student's own calls are under way, this one included. */
  readonly depth: number;

  constructor(
    public task: Task,
    /** Undefined for a native. */
    readonly facts: RoutineFacts | undefined,
    readonly caller: Frame | undefined,
    /** Where its part of the machine's trail begins. */
    readonly trailBase: number,
    /** Its own if its routine has a signature, and otherwise its caller's. */
    readonly call: CallRecord,
  ) {
    this.height = caller ? caller.height + 1 : 0;
    const inPlace = caller ? caller.blocksInPlace : 0;
    this.calls = caller ? caller.calls + inPlace + (facts ? 1 : 0) : 0;
    this.depth = caller ? caller.depth + inPlace + (facts?.sites ? 1 : 0) : 0;
  }

  get site(): Site | undefined {
    return this.facts?.sites?.[this.at];
  }

  stepAt(step: StepOrIndex): Step {
    return typeof step === 'number' ? (this.facts?.sites?.[step] as Step) : step;
  }

  /** The blocks that it is running in place. Each counts as a call. */
  get blocksInPlace(): number {
    return state.mode === 'deep' ? depthInPlace(this.site) : 0;
  }

  get ownCall(): CallRecord | undefined {
    return this.facts?.routine.signature && this.call !== this.caller?.call ? this.call : undefined;
  }
}
