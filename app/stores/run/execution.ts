import { newJournal, type Project } from '../../../interpreter';
import type { UserEvent } from '../../worker/event-loop';
import type { HandlerFailure, Progress } from '../../worker/reporter';
import type { InterpreterWorker } from '../../worker/start-worker';
import { noteRunEnded, noteRunStarted } from './crash-notice';
import { receiveChanges } from './drawing-store';
import type { Run, RunState } from './run-store';
import type { Transcript } from './transcript';
import { keepSpareWorker, returnWorker, takeWorker } from './worker-pool';

/** The worker sends heavy output in batches. If it then goes quiet for this long, it may be holding one back. */
const SILENCE_MS = 300;

const MOVEMENTS = ['move', 'drag'];

const ranOutOfMemory = (state: RunState | undefined): boolean =>
  state?.kind === 'failed' && state.failure.diagnostic.code === 'out-of-memory';

interface Observer {
  /** It is first called once the program has loaded. */
  changed(change: Partial<Run>): void;
  wrote(): void;
}

/** The page's side of one press of Run. It keeps its own copy of the journal, which outlives a stopped worker. */
export class Execution {
  private worker?: InterpreterWorker;
  private busy = false;
  private listening = false;
  private failures: readonly HandlerFailure[] = [];
  /** Events that the worker has yet to be sent. The first is with it now. */
  private readonly outbox: UserEvent[] = [];
  private startedAt = 0;
  private watchdog?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly project: Project,
    private readonly transcript: Transcript,
    private readonly observer: Observer,
    readonly journal = newJournal(),
  ) {}

  start(): void {
    const worker = (this.worker = takeWorker());
    worker.onProgress((progress) => this.worker === worker && this.record(progress));
    void this.supervise(worker, async () => {
      // Both are asked for at once, so that the run need not wait while this thread draws.
      const [diagnostics, outcome] = await Promise.all([this.loadOn(worker), this.runOn(worker)]);
      return { diagnostics, ...outcome };
    });
  }

  /** Gives a waiting program its line, or null for the end of the input. */
  answer(line: string | null): void {
    const { worker } = this;
    if (!worker || this.busy) return;
    this.journal.inputs.push(line);
    if (line !== null) this.transcript.echo(line);
    this.observer.wrote();
    this.report({ state: { kind: 'running' } });
    void this.supervise(worker, () => this.runOn(worker));
  }

  /** Events go one at a time. While they wait, only the latest movement of the pointer is kept. */
  send(event: UserEvent): void {
    const { worker, outbox } = this;
    if (!worker || !this.busy) return;
    const last = outbox.length > 1 ? outbox.at(-1) : undefined;
    if (MOVEMENTS.includes(event.type) && last?.type === event.type && last.target === event.target) outbox.pop();
    if (outbox.push(event) === 1) void this.deliver(worker);
  }

  private async deliver(worker: InterpreterWorker): Promise<void> {
    for (; this.outbox.length > 0 && this.worker === worker; this.outbox.shift())
      await worker.runner.deliver(this.outbox[0]);
  }

  stop(): void {
    if (!this.worker) return;
    this.release();
    this.report({ state: { kind: 'stopped' } });
  }

  private async loadOn(worker: InterpreterWorker): Promise<Run['diagnostics']> {
    const { diagnostics, accepted } = await worker.runner.load(this.project);
    if (accepted && this.worker === worker) this.observer.changed({ diagnostics });
    return diagnostics;
  }

  private async runOn(worker: InterpreterWorker): Promise<{ state: RunState } & Partial<Run>> {
    this.startedAt = performance.now();
    const result = await worker.runner.run(this.journal);
    return result ? { state: result.ending, globals: result.globals } : { state: { kind: 'rejected' } };
  }

  private async supervise(worker: InterpreterWorker, work: () => Promise<Partial<Run>>): Promise<void> {
    this.busy = true;
    noteRunStarted(this);
    const outcome = await Promise.race([work(), worker.broken]).catch((error: unknown) => console.error(error));
    if (this.worker !== worker) return;
    noteRunEnded(this);
    clearTimeout(this.watchdog);
    // A worker that broke, or whose memory is full, still counts as busy, so that it is ended and never used again.
    this.busy = !outcome || ranOutOfMemory(outcome.state);
    if (outcome?.state?.kind !== 'waiting') this.release();
    this.report(outcome ?? { state: { kind: 'crashed' } });
  }

  private record({ chunks, clock, events, drawing, failures, listening, batching }: Progress): void {
    for (const event of events) this.journal.events.push(event);
    if (drawing) receiveChanges(drawing);
    // A replay meets the same failures again.
    const newFailures = failures.filter(({ event }) => !this.failures.some((known) => known.event === event));
    if (newFailures.length > 0 || listening !== this.listening) {
      this.listening = listening;
      this.failures = [...this.failures, ...newFailures];
      this.observer.changed({ listening, handlerFailures: this.failures });
    }
    for (const { text, stream } of chunks) {
      this.transcript.write(text, stream);
      this.journal.written += text.length;
    }
    this.journal.clock.length = clock.from;
    for (const entry of clock.entries) this.journal.clock.push(entry);
    if (chunks.length > 0) this.observer.wrote();

    clearTimeout(this.watchdog);
    if (batching)
      this.watchdog = setTimeout(() => this.replay(), Math.max(SILENCE_MS, performance.now() - this.startedAt));
  }

  /** A busy worker cannot be asked for the batch that it holds, but a replay writes just what the page lacks. */
  private replay(): void {
    this.release();
    this.start();
  }

  private release(): void {
    clearTimeout(this.watchdog);
    if (this.busy) this.worker?.terminate();
    else if (this.worker) returnWorker(this.worker);
    this.worker = undefined;
    this.outbox.length = 0;
    noteRunEnded(this);
    keepSpareWorker();
  }

  private report(change: Partial<Run>): void {
    this.observer.changed({ ...change, journal: structuredClone(this.journal) });
  }
}
