import type { Changes, Failure, Journal, Stage, Stream, WorldEvent } from '../../interpreter';

/** A failure while one of the journal's events was handled, after which the run went on. */
export interface HandlerFailure {
  readonly failure: Failure;
  readonly event: number;
}

export interface Chunk {
  text: string;
  readonly stream: Stream;
}

/** What a run has done since its last report. */
export interface Progress {
  readonly chunks: readonly Chunk[];
  /** The journal's clock, from this index on. */
  readonly clock: { readonly from: number; readonly entries: readonly number[] };
  /** What has been added to the journal's events. */
  readonly events: readonly WorldEvent[];
  readonly drawing?: Changes;
  /** Only those at a place where none has failed before. */
  readonly failures: readonly HandlerFailure[];
  /** Whether the run is waiting for events. */
  readonly listening: boolean;
  /** Whether the writes that follow may be held back to make a batch. */
  readonly batching: boolean;
}

/** A running program never lets a timer fire, so a write that is held back may never be sent. The first writes are sent at once. */
export const PROMPT_WRITES = 2000;
const PROMPT_WRITES_REGAINED_PER_MS = 1;

/** Smaller than `PROMPT_WRITES`, so that a replay sends at once whatever the first run held back. */
const BATCH_WRITES = 1000;
const BATCH_UNITS = 100_000;

// The page takes in about this much without losing a frame. A faster flood is made to wait.
const WRITES_PER_MS = 500;
const UNITS_PER_MS = 20_000;

const CLOCK_REPORT_MS = 20;

/** Like the first writes, this many changes to the drawing are sent at once, in case an endless loop follows. */
const PROMPT_CHANGES = 200;

// Reading the clock costs more than a change does.
const CHANGES_PER_LOOK = 64;

// Later ones are likely to come from the first.
const MOST_FAILURES = 10;

/** Tells the page of output, drawing and the journal, in few enough messages that Stop still works during heavy output. */
export class Reporter {
  private chunks: Chunk[] = [];
  private writes = 0;
  private units = 0;
  private allowance = PROMPT_WRITES;
  private batching = false;
  private clockSent = 0;
  private eventsSent: number;
  private stage: Stage | undefined;
  private changes = 0;
  private listening = false;
  private failures: HandlerFailure[] = [];
  private readonly placesFailed = new Set<string>();
  private sentAt: number;
  /** When the program went on after the last report. Sending is slow on a busy computer, and must not pass for a pause. */
  private resumedAt: number;

  constructor(
    private readonly journal: Journal,
    private readonly send: (progress: Progress) => void,
    private readonly now: () => number = () => performance.now(),
  ) {
    this.sentAt = this.resumedAt = now();
    this.eventsSent = journal.events.length;
  }

  drew(stage: Stage): void {
    this.stage = stage;
    this.changes += 1;
    // A handler's changes make one frame, so they wait for its end unless that is long in coming.
    if (this.changes <= PROMPT_CHANGES && !this.listening) this.flush();
    else if (this.changes % CHANGES_PER_LOOK === 0) this.flushIfDue();
  }

  failed(report: HandlerFailure): void {
    const { file, span } = report.failure.diagnostic;
    const place = `${span.from} ${file}`;
    if (this.placesFailed.has(place) || this.placesFailed.size >= MOST_FAILURES) return;
    this.placesFailed.add(place);
    this.failures.push(report);
  }

  /** The program has nothing more to do for now, so nothing is held back. */
  rest(listening: boolean): void {
    this.listening = listening;
    this.flush(true);
  }

  write(text: string, stream: Stream): void {
    const last = this.chunks.at(-1);
    if (last?.stream === stream) last.text += text;
    else this.chunks.push({ text, stream });
    this.writes++;
    this.units += text.length;
    if (!this.batching || this.writes >= BATCH_WRITES || this.units >= BATCH_UNITS) this.flush();
    else this.flushIfDue();
  }

  flushIfDue(): void {
    if (this.now() - this.sentAt >= CLOCK_REPORT_MS) this.flush();
  }

  flush(resting = false): void {
    const due = this.sentAt + Math.max(this.writes / WRITES_PER_MS, this.units / UNITS_PER_MS);
    let now = this.now();
    // A worker cannot sleep without shared memory, which a page in a frame does not get.
    while (now < due) now = this.now();

    const regained = (now - this.resumedAt) * PROMPT_WRITES_REGAINED_PER_MS;
    this.allowance = Math.max(0, Math.min(PROMPT_WRITES, this.allowance + regained) - this.writes);
    this.batching = this.allowance < 1 && !resting;

    const { clock, events } = this.journal;
    this.send({
      chunks: this.chunks,
      clock: { from: this.clockSent, entries: clock.slice(this.clockSent) },
      events: events.slice(this.eventsSent),
      drawing: this.stage?.takeChanges(),
      failures: this.failures,
      listening: this.listening,
      batching: this.batching,
    });
    this.eventsSent = events.length;
    this.failures = [];
    // The count in the last pair may still grow, so that pair is sent again.
    this.clockSent = Math.max(0, clock.length - 2);
    this.chunks = [];
    this.writes = this.units = 0;
    this.sentAt = now;
    this.resumedAt = this.now();
  }
}
