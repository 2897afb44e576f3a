// Runs one entry beside a run that is paused or over.
import type { Activation } from '../../engine/activation';
import { sampleAllocations } from '../../engine/allocation';
import { linkEntry, Unassigned, type Globals, type LinkedEntry } from '../../engine/entries';
import { link } from '../../engine/link';
import { machine } from '../../engine/machine';
import type { Watcher } from '../../engine/watcher';
import type { Runtime } from '../../engine/runtime';
import { Halt, NonLocalReturn, Thrown } from '../../engine/signals';
import { world } from '../../engine/state';
import type { Task, Value } from '../../engine/values';
import type { LoweredEntry } from '../../languages/language';
import { failureOf } from '../run';
import { failing, leftItsMethod, tooSlow, unassigned } from './messages';
import type { Evaluation } from './views';

/** Reading the clock costs more than a step does. */
const STEPS_PER_READING = 256;

function haltingAfter(limitMs: number): Watcher {
  let deadline: number | undefined;
  let steps = 0;
  function step(): false {
    if (++steps % STEPS_PER_READING === 0 && Date.now() > (deadline ??= Date.now() + limitMs))
      throw new Halt({ kind: 'limit' });
    return false;
  }
  return limitMs === Infinity ? {} : { step, iteration: step };
}

/** Where an entry finds the variables from around it. */
export interface Variables {
  readonly globals: Globals;
  readonly activation?: Activation;
}

export type Result = Exclude<Evaluation, { kind: 'value' }> | { readonly kind: 'value'; readonly value: Value };

export class CompiledEntry {
  private readonly linked: LinkedEntry;

  constructor(
    readonly lowered: LoweredEntry,
    private readonly runtime: Runtime,
  ) {
    for (const module of lowered.imports) link(module, 'watched', runtime);
    this.linked = linkEntry(lowered.module, runtime);
  }

  /** Gives the value of its last statement. */
  run(variables: Variables, limitMs = Infinity): Result {
    return this.finish(this.evaluation(variables), limitMs);
  }

  /** Gives the text to show for that value, or the runtime's `nothing`. */
  show(variables: Variables, limitMs = Infinity): Result {
    return this.finish(this.showing(variables), limitMs);
  }

  private *evaluation({ globals, activation }: Variables): Task<Value> {
    for (const each of this.lowered.imports) {
      const module = link(each, 'watched', this.runtime);
      if (globals.has(module)) continue;
      module.publish(yield module.start());
      globals.add(module);
    }
    this.linked.bind(globals, activation);
    return yield this.linked.start();
  }

  private *showing(variables: Variables): Task<Value> {
    const { runtime } = this;
    const { print } = this.lowered;
    const value = yield* this.evaluation(variables);
    // What `print` gives back is of no interest beside what it printed.
    const isByProduct = value === runtime.nothing && world().written > 0;
    const text =
      !print || isByProduct ? runtime.nothing : typeof value === 'string' ? runtime.literal(value) : yield print(value);
    variables.globals.add(this.linked);
    return text;
  }

  private finish(task: Task<Value>, limitMs: number): Result {
    let value: Value = false;
    function* whole(): Task {
      return (value = yield* task);
    }
    try {
      sampleAllocations(() => machine.aside(whole(), haltingAfter(limitMs)));
      return { kind: 'value', value };
    } catch (error) {
      return this.explain(error);
    }
  }

  private explain(error: unknown): Result {
    const { module } = this.lowered;
    const entry = { file: module.source.file, text: module.source.lines.text };
    if (error instanceof Unassigned) return failing(unassigned(error.name), entry);
    if (error instanceof NonLocalReturn) return failing(leftItsMethod, entry);
    if (error instanceof Halt) {
      const { reason } = error;
      return reason.kind === 'exit' || reason.kind === 'waiting' ? reason : failing(tooSlow, entry);
    }
    const stop =
      error instanceof Thrown ? ({ kind: 'failed', thrown: error } as const) : ({ kind: 'fault', error } as const);
    return { kind: 'failed', failure: failureOf(stop, { runtime: this.runtime, modules: [module] }) };
  }
}
