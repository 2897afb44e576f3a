// The page's side of the timeline's worker. It has one of its own, so that Run never waits for a replay.
import type { Extent, Moment, MomentOptions } from '../../../interpreter';
import { startWorker, type InterpreterWorker } from '../../worker/start-worker';
import type { Run } from '../run/run-store';
import { LatestQueue } from './latest-queue';

type Topic =
  | 'open'
  | 'search'
  | 'show'
  | 'ahead'
  | 'history'
  | 'calls'
  | 'table'
  | 'loops'
  | 'whereabouts'
  | 'provenance'
  | 'coverage'
  | 'value';

const keyOf = (step: number, options: MomentOptions): string => JSON.stringify([step, options]);

export type RemoteTimeline = InterpreterWorker['timeline'];

let spare: InterpreterWorker | undefined;

/** A worker that starts sooner would take the processor from the first moments of a run. */
const SPARE_DELAY_MS = 200;

let spareTimer: ReturnType<typeof setTimeout> | undefined;

/** Starts a worker ahead of need, so that it has loaded by the time the next run ends. */
export function warmUp(): void {
  clearTimeout(spareTimer);
  spareTimer = setTimeout(() => (spare ??= startWorker()), SPARE_DELAY_MS);
}

/** One run, open for questions. Once it is closed, no answer about it reaches the page. */
export class Replay {
  readonly extent: Promise<Extent>;
  private readonly worker = spare ?? startWorker();
  private readonly queue = new LatestQueue<Topic>((error) => this.fail(error));
  private ahead: { readonly key: string; readonly moment: Moment } | undefined;
  private steps = 0;
  private lastWanted = 0;
  private shortcuts = 0;
  private closed = false;
  private failed = false;

  constructor(
    readonly run: Run,
    private readonly onFailure: () => void,
  ) {
    spare = undefined;
    clearTimeout(spareTimer);
    void this.worker.broken.then(() => this.fail('The worker of the timeline broke.'));
    this.extent = new Promise((resolve) =>
      this.ask('open', (timeline) => timeline.open(run.project, run.journal), resolve),
    );
    void this.extent.then(({ steps }) => (this.steps = steps));
  }

  /** The question is put when the worker is free, unless a newer one on its topic has come by then. */
  ask<Answer>(
    topic: Topic,
    question: (timeline: RemoteTimeline) => Promise<Answer>,
    receive: (answer: Answer) => void,
  ): void {
    this.queue.add(topic, async () => {
      const answer = await question(this.worker.timeline);
      if (!this.closed) receive(answer);
    });
  }

  /** A step forward is usually followed by another, so the next moment is fetched before it is wanted. */
  show(step: number, options: MomentOptions, receive: (moment: Moment) => void): void {
    const isNext = step === this.lastWanted + 1;
    this.lastWanted = step;
    this.withdraw('ahead');
    if (this.ahead?.key === keyOf(step, options)) {
      this.shortcuts += 1;
      this.withdraw('show');
      receive(this.ahead.moment);
    } else {
      // An answer that is on its way must not replace one that was shown without waiting.
      const { shortcuts } = this;
      this.ask(
        'show',
        (timeline) => timeline.momentAt(step, options),
        (moment) => shortcuts === this.shortcuts && receive(moment),
      );
    }
    if (!isNext || step >= this.steps) return;
    this.ask(
      'ahead',
      (timeline) => timeline.momentAt(step + 1, options),
      (moment) => (this.ahead = { key: keyOf(moment.step, options), moment }),
    );
  }

  withdraw(topic: Topic): void {
    this.queue.drop(topic);
  }

  close(): void {
    this.closed = true;
    this.queue.clear();
    // A replay cannot be interrupted, so a busy worker is not worth waiting for.
    if (this.queue.busy || this.failed || spare) this.worker.terminate();
    else spare = this.worker;
  }

  private fail(error: unknown): void {
    if (this.closed) return;
    console.error(error);
    this.failed = true;
    this.onFailure();
  }
}
