// Time travel with no stored trace: every question is answered by replaying the run until a condition holds.
import type { Held } from '../analysis/names';
import type { VariableId } from '../analysis/views';
import type { Site, Step } from '../core/core';
import type { Execution, Stop } from '../engine/execution';
import type { Host, Journal } from '../engine/host';
import { machine } from '../engine/machine';
import type { Watcher } from '../engine/watcher';
import { showValue } from '../engine/show';
import type { Thrown } from '../engine/signals';
import { keepingSerials } from '../engine/state';
import type { Value } from '../engine/values';
import type { FileReader } from '../project/project';
import type { FileDiagnostic, Note } from '../source/diagnostic';
import { MAX_STEPS } from '../source/limits';
import { touches, type Place, type Span } from '../source/span';
import { ArgumentNotes } from './argument-notes';
import { callCollector } from './call-tree';
import type { Program } from './compile';
import { coverageCollector } from './coverage';
import { lastHeld, type NameInFile } from './held';
import { pointedValue } from './last-value';
import { globalVariable, MAIN_MODULE } from './live-scopes';
import { describeMoment, UNFOLDED_REPEATS } from './moment';
import {
  notesOnFailure,
  provenanceOfElement,
  provenanceOfFailure,
  provenanceOfObject,
  provenanceOfVariable,
} from './provenance/provenance';
import { TracingEmitter } from './provenance/tracing';
import { startReplay, type ReplayHost } from './replay';
import { callsShown, framesFrom, traceOf } from './stack';
import { loopView, tableCollector } from './trace-table';
import { describeWhereabouts } from './whereabouts';
import type {
  CallPage,
  CallsRequest,
  FrameView,
  LoopView,
  TraceTable,
  Whereabouts,
  Direction,
  Extent,
  History,
  Moment,
  MomentOptions,
  PointedValue,
  Provenance,
  ProvenanceQuery,
  StepQuery,
  ValueQuery,
} from './views';

// A longer list of values is not read, and would make memory grow with the length of the run.
const MOST_CHANGES = 500;

// The search for where a stopped run was goes on in parts of this many steps, so that other questions need not wait.
const STEPS_PER_LOOK = 2_000_000;

const endings: Record<Stop['kind'], Extent['end']> = {
  exit: 'finished',
  failed: 'failed',
  fault: 'failed',
  waiting: 'waiting',
  paused: 'limit',
  limit: 'limit',
  listening: 'stopped',
  unrecorded: 'stopped',
  unwatched: 'stopped',
};

/** Says of each step, as it is taken, whether it is one of those sought. */
interface Search extends Watcher {
  step(step: Step): boolean;
}

const depth = (): number => machine.frame?.depth ?? 0;

export class Timeline {
  private readonly host: ReplayHost;
  private execution: Execution | undefined;
  private extent: Extent | undefined;
  /** The first run of each loop, once the steps have been counted. */
  loops: readonly LoopView[] = [];
  /** Whether the run was only waiting for events when it was stopped. */
  private wasIdle = false;
  private raisedAt: number | undefined;
  private readonly notes = new ArgumentNotes();
  /** The variables written by the step at which the replay is paused. */
  private changes: VariableId[] | undefined;

  /** `readFile` and `listFolder` must return what they did during the run. */
  constructor(
    private readonly program: Program,
    private readonly journal: Journal,
    readFile: FileReader,
    listFolder?: Host['listFolder'],
  ) {
    this.host = { readFile, listFolder };
  }

  measure(): Extent {
    if (!this.extent) {
      this.restart();
      const loops = new Map<Span, LoopView>();
      const stop = this.replay(MAX_STEPS + 1, {
        loop: (loop) => loops.has(loop.site.span) || loops.set(loop.site.span, loopView(loop)),
      });
      this.raisedAt = stop.kind === 'failed' ? stop.thrown.raisedAt : undefined;
      this.wasIdle = stop.kind === 'listening';
      this.loops = [...loops.values()];
      this.extent = { steps: Math.min(machine.steps, MAX_STEPS), end: endings[stop.kind] };
    }
    return this.extent;
  }

  /** A step past the end shows the last one. */
  momentAt(step: number, options: MomentOptions = {}): Moment {
    if (step < 1)
      return { step: 0, sentence: 'Nothing has run yet', written: 0, stack: [], chain: { scopes: [] }, values: [] };
    if (!this.goTo(Math.min(step, MAX_STEPS))) return this.momentAt(machine.steps, options);
    if (this.notes.require(callsShown(framesFrom(machine.frame), UNFOLDED_REPEATS))) {
      this.restart();
      this.goTo(Math.min(step, MAX_STEPS));
    }
    const changed = ({ holder, slot }: VariableId): boolean =>
      this.changes?.some((each) => each.holder === holder && each.slot === slot) ?? false;
    const moment = keepingSerials(() => describeMoment(this.program, this.written, changed, options));
    return { ...moment, picture: this.execution?.world.stage?.picture() };
  }

  find(from: number, query: StepQuery): number | undefined {
    switch (query.kind) {
      case 'statement':
        return this.search(from, query.direction, { step: (step) => step.endsStatement });
      case 'over': {
        const here = this.depthAt(from);
        return this.search(from, query.direction, { step: (step) => step.endsStatement && depth() <= here });
      }
      case 'out': {
        const here = this.depthAt(from);
        return this.search(from, query.direction, { step: () => depth() < here });
      }
      case 'breakpoint': {
        const hasBreakpoint = ({ source, span }: Site): boolean =>
          query.lines.some((line) => line.file === source.file && touches(line.span, span.from));
        return this.search(
          from,
          query.direction,
          stepAfter((arm) => ({ statement: (site) => hasBreakpoint(site) && arm() })),
        );
      }
      case 'output': {
        // The steps in which an exception makes its way out come between a failed assertion and its report.
        let before = 0;
        const isReached = ({ exception = 'raising' }: Step): boolean => {
          if (this.written > query.offset) return true;
          if (exception === 'raising') before = machine.steps;
          return false;
        };
        const step = this.search(0, 'forward', { step: isReached });
        return step && query.justBefore ? before : step;
      }
      case 'event': {
        const isReached = (): boolean => (this.execution?.world.eventsRead ?? 0) <= query.index + 1;
        return this.search(MAX_STEPS + 1, 'back', { step: isReached });
      }
      case 'failure':
        this.measure();
        return this.raisedAt;
      case 'withoutExceptions': {
        let counted = 0;
        return (
          query.step && this.search(0, 'forward', { step: ({ exception }) => !exception && ++counted >= query.step })
        );
      }
      case 'change':
        return this.search(
          from + 1,
          'back',
          stepAfter((arm) => this.watching(query.variable, arm)),
        );
    }
  }

  history(variable: VariableId): History {
    const changes: { step: number; value: string }[] = [];
    let more = 0;
    const record = (value: Value | undefined): void => {
      if (changes.length < MOST_CHANGES)
        changes.push({ step: machine.steps + 1, value: keepingSerials(() => showValue(value)) });
      else more += 1;
    };
    this.restart();
    this.replay(MAX_STEPS, this.watching(variable, record));
    return { changes, more };
  }

  valueAt(query: ValueQuery): PointedValue {
    return pointedValue(this.program, query, () => startReplay(this.program, this.journal, this.host));
  }

  held(query: NameInFile): Held | undefined {
    return lastHeld(this.program, query, () => startReplay(this.program, this.journal, this.host));
  }

  provenance(query: ProvenanceQuery): Provenance[] {
    // The value at the timeline's end may not be the one that the run ended with.
    if (query.kind !== 'failure' && query.step > MAX_STEPS && this.measure().end === 'limit') return [];
    const found = this.trace(query);
    // Traced code cannot be carried on to show a step.
    this.execution = undefined;
    return found;
  }

  private trace(query: ProvenanceQuery): Provenance[] {
    const start = (): Execution => this.startTracing();
    if (query.kind === 'failure') return provenanceOfFailure(start, MAX_STEPS);
    const step = Math.min(query.step, MAX_STEPS);
    if (query.kind === 'object') return provenanceOfObject(start, step, query.serial);
    if (query.kind === 'element') return provenanceOfElement(start, step, query.serial, query.index);
    return provenanceOfVariable(start, step, (onWrite) => this.watching(query.variable, onWrite));
  }

  notesOn(failure: FileDiagnostic): Note[] {
    const notes = notesOnFailure(() => this.startTracing(), failure);
    this.execution = undefined;
    return notes;
  }

  /** The statements that never began. Returns undefined if the timeline ends before the run did. */
  unreached(): Place[] | undefined {
    return this.measure().end === 'limit' ? undefined : this.collect(coverageCollector(this.program));
  }

  calls(request: CallsRequest): CallPage[] {
    return this.collect(callCollector(request));
  }

  /** Returns undefined if no run of a loop has this `id`. */
  traceTable(loop: number, page: number): TraceTable | undefined {
    return this.collect(tableCollector(loop, page));
  }

  /**
   * The stack of a failed run, with the arguments of its calls. Returns undefined if the timeline ends first.
   * A run that was itself watched can say what it threw, which saves a replay.
   */
  failedStack(thrown = this.failure()): FrameView[] | undefined {
    if (!thrown?.raisedAt) return undefined;
    if (!this.notes.require(callsShown(framesFrom(thrown.origin)))) return traceOf(thrown);
    this.restart();
    return thrown.raisedAt <= MAX_STEPS && this.reach(thrown.raisedAt) ? traceOf(thrown, machine.frame) : undefined;
  }

  /**
   * Where a stopped run was. Run keeps no note of that, so this is where its replay has got to. Asking again takes the
   * replay further, for as long as no other question comes between.
   */
  whereabouts(): Whereabouts | undefined {
    const { steps, end } = this.measure();
    if (steps === 0 || this.wasIdle || end === 'finished' || end === 'failed') return undefined;
    const isPastTimeline = this.execution?.alive === true && machine.steps > steps;
    if (isPastTimeline ? this.replay(machine.steps + STEPS_PER_LOOK).kind !== 'paused' : !this.reach(steps))
      return undefined;
    return {
      ...keepingSerials(describeWhereabouts),
      steps: machine.steps,
      isExact: end !== 'limit',
      canGoOn: isPastTimeline,
    };
  }

  private failure(): Thrown | undefined {
    this.restart();
    const stop = this.replay(MAX_STEPS + 1);
    return stop.kind === 'failed' ? stop.thrown : undefined;
  }

  private collect<Result>({ watcher, finish }: { watcher: Watcher; finish: () => Result }): Result {
    this.restart();
    this.replay(MAX_STEPS, watcher);
    // Its calls have not had their arguments noted, so it cannot be carried on to show a step.
    this.execution = undefined;
    return finish();
  }

  private get written(): number {
    return this.execution?.world.written ?? 0;
  }

  private watching(variable: VariableId, onWrite: (value: Value | undefined, slot: string) => void): Watcher {
    let sought = variable.holder === MAIN_MODULE ? undefined : variable;
    const inMainModule = (): VariableId | undefined => {
      const globals = this.execution?.globals;
      return globals && globalVariable(globals, variable.slot);
    };
    return {
      write(holder, slot, value) {
        sought ??= inMainModule();
        if (sought?.holder === holder && sought.slot === slot) onWrite(value, slot);
      },
    };
  }

  private startTracing(): Execution {
    return (this.execution = startReplay({ ...this.program, tracer: TracingEmitter }, this.journal, this.host));
  }

  private restart(): void {
    this.execution = startReplay(this.program, this.journal, this.host);
  }

  private replay(until: number, watcher: Watcher = {}): Stop {
    machine.watch({ call: this.notes.note, ...watcher }, until);
    this.changes = undefined;
    const stop = this.execution?.proceed() ?? { kind: 'unrecorded' };
    if (stop.kind !== 'paused') this.execution = undefined;
    this.notes.target = Infinity;
    return stop;
  }

  /** Pauses at a step, carrying on from where the replay is if it can. Returns false if the run ends first. */
  private reach(step: number): boolean {
    if (!this.execution?.alive || machine.steps > step) this.restart();
    return machine.steps === step || this.replay(step).kind === 'paused';
  }

  /** Like `reach`, and also notes what the last step changed. */
  private goTo(step: number): boolean {
    if (this.execution?.alive && machine.steps === step && this.changes) return true;
    this.notes.target = step;
    if (!this.reach(step - 1)) return false;
    const changes: VariableId[] = [];
    this.notes.target = step;
    const stop = this.replay(step, {
      write: (holder, slot) => changes.length < MOST_CHANGES && changes.push({ holder, slot }),
    });
    this.changes = changes;
    return stop.kind === 'paused';
  }

  private depthAt(step: number): number {
    return step > 0 && this.reach(step) ? depth() : 1;
  }

  /** The first match after `from`, or the last one before it. */
  private search(from: number, direction: Direction, search: Search): number | undefined {
    if (direction === 'forward') {
      if (from >= MAX_STEPS || !this.reach(from)) return undefined;
      let matched = false;
      this.replay(MAX_STEPS, { ...search, step: (step) => (matched = search.step(step)) });
      return matched ? machine.steps : undefined;
    }
    if (from <= 1) return undefined;
    let last: number | undefined;
    const note = (step: Step): boolean => {
      if (search.step(step)) last = machine.steps;
      return false;
    };
    this.restart();
    this.replay(Math.min(from - 1, MAX_STEPS), { ...search, step: note });
    return last;
  }
}

/** Seeks the first step after each time that a watcher calls `arm`. */
function stepAfter(watch: (arm: () => void) => Watcher): Search {
  let armed = false;
  return {
    ...watch(() => (armed = true)),
    step() {
      const wasArmed = armed;
      armed = false;
      return wasArmed;
    },
  };
}
