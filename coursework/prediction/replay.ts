// Finds a step by its place in the source and its occurrence, and sees what happens around it.
import { Execution } from '../../interpreter/engine/execution';
import type { Host, Journal } from '../../interpreter/engine/host';
import { machine } from '../../interpreter/engine/machine';
import type { Site, Step, Watcher } from '../../interpreter/engine/watcher';
import { Halt } from '../../interpreter/engine/signals';
import { keepingSerials } from '../../interpreter/engine/state';
import { World } from '../../interpreter/engine/world';
import { listerOf, readerOf, type Project } from '../../interpreter/project/project';
import type { Program } from '../../interpreter/session/compile';
import { sentenceOf } from '../../interpreter/session/moment';
import { MAX_REPLAY_BYTES, MAX_STEPS } from '../../interpreter/source/limits';
import type { Place } from '../../interpreter/source/span';

/** A step of a run, named in a way that an edit elsewhere does not change. */
export interface StepMark extends Place {
  /** Several steps can share a place: `value`, `effect`, or what an exception is doing. */
  readonly role: string;
  /** Counts, from 1, the steps with this place and role. */
  readonly occurrence: number;
}

/** What a run takes from outside. */
export type Recording = Omit<Journal, 'written'>;

export const journalOf = ({ seed, inputs, clock, events }: Recording): Journal => ({
  seed,
  inputs: [...inputs],
  clock: [...clock],
  events: [...events],
  written: 0,
});

const roleOf = ({ exception, showsValue }: Step): string => exception ?? (showsValue ? 'value' : 'effect');

const hasMark = (step: Step, { file, span, role }: Omit<StepMark, 'occurrence'>): boolean =>
  step.span.from === span.from && step.span.to === span.to && step.source.file === file && roleOf(step) === role;

export const lineOfSite = ({ source, span }: Site): number => source.lines.position(span.from).line;

const START_OF_CLOCK = Date.UTC(2026, 0, 1);

/** A step, with how much had been printed by then. */
export interface Point {
  readonly step: number;
  readonly printed: number;
}

const START: Point = { step: 0, printed: 0 };

/** A watched run that keeps its output. Unlike the timeline's replay it can go beyond its recording, as an edited program may. */
export class WatchedRun {
  output = '';
  readonly journal: Journal;
  private readonly execution: Execution;
  private allocated = 0;

  constructor(program: Program, project: Project, recording: Recording) {
    this.journal = journalOf(recording);
    let clock = recording.clock.at(-2) ?? START_OF_CLOCK;
    const spend = (bytes: number): false => {
      if ((this.allocated += bytes) > MAX_REPLAY_BYTES) throw new Halt({ kind: 'limit' });
      return false;
    };
    const host: Host = {
      write: (text) => void (this.output += text),
      readLine: () => undefined,
      now: () => clock++,
      isShortOfMemory: ({ bytes }) => spend(bytes),
      readFile: readerOf(project),
      listFolder: listerOf(project),
    };
    this.execution = new Execution(program, 'watched', new World(host, this.journal));
  }

  get point(): Point {
    return { step: machine.steps, printed: this.output.length };
  }

  /** Goes on to the first step that the watcher accepts, and returns it. Returns undefined if the run ends first. */
  until(watcher: Watcher & { step(step: Step): boolean }): Step | undefined {
    let found: Step | undefined;
    if (machine.steps >= MAX_STEPS) return undefined;
    machine.watch({ ...watcher, step: (step) => watcher.step(step) && !!(found = step) }, MAX_STEPS);
    this.execution.proceed();
    return found;
  }

  /**
   * Pauses at the marked step. It also returns two earlier points outside the calls that the step waited for, which would
   * give its result away: the step before, and the end of the statement before.
   */
  reach(mark: StepMark): { step: Step; previous: Point; beforeStatement: Point } | undefined {
    const steps: Point[] = [];
    const ends: Point[] = [];
    const depth = (): number => machine.frame?.depth ?? 0;
    let seen = 0;
    const step = this.until({
      step: (each) => {
        if (hasMark(each, mark) && ++seen === mark.occurrence) return true;
        steps[depth()] = this.point;
        if (each.endsStatement) ends[depth()] = steps[depth()];
        return false;
      },
    });
    const latest = (points: readonly Point[]): Point =>
      points.slice(0, depth() + 1).reduce((best, each) => (each.step > best.step ? each : best), START);
    return step && { step, previous: latest(steps), beforeStatement: latest(ends) };
  }
}

export type DescribedMark = StepMark & { readonly sentence: string };

/** Returns undefined if the run has no step with that number. */
export function markOfStep(start: () => WatchedRun, number: number): DescribedMark | undefined {
  const step = start().until({ step: () => machine.steps === number });
  if (!step) return undefined;
  const place = { file: step.source.file, span: { from: step.span.from, to: step.span.to }, role: roleOf(step) };
  const sentence = keepingSerials(() => sentenceOf(step));
  let occurrence = 0;
  start().until({
    step(each) {
      if (hasMark(each, place)) occurrence++;
      return machine.steps === number;
    },
  });
  return { ...place, occurrence, sentence };
}
