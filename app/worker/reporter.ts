import type { Journal, Stream } from '../../interpreter';

export interface Chunk {
  text: string;
  readonly stream: Stream;
}

/** What a run has done since its last report. */
export interface Progress {
  readonly chunks: readonly Chunk[];
  /** The journal's clock, from this index on. */
  readonly clock: { readonly from: number; readonly entries: readonly number[] };
  /** Whether the writes that follow may be held back to make a batch. */
  readonly batching: boolean;
}

/** A running program never yields to a timer, so a write is sent at once or may never be. This many are. */
export const PROMPT_WRITES = 2000;
const PROMPT_WRITES_REGAINED_PER_MS = 1;

/** Smaller than `PROMPT_WRITES`, so that a replay sends at once whatever the first run held back. */
const BATCH_WRITES = 1000;
const BATCH_UNITS = 100_000;

// The page takes in about this much without losing a frame. A faster flood is made to wait.
const WRITES_PER_MS = 500;
const UNITS_PER_MS = 20_000;

const CLOCK_REPORT_MS = 20;

/** Tells the page of output and clock readings, in messages few enough that Stop still answers during a flood. */
export class Reporter {
  private chunks: Chunk[] = [];
  private writes = 0;
  private units = 0;
  private allowance = PROMPT_WRITES;
  private batching = false;
  private clockSent = 0;
  private sentAt: number;

  constructor(
    private readonly journal: Journal,
    private readonly send: (progress: Progress) => void,
    private readonly now: () => number = () => performance.now(),
  ) {
    this.sentAt = now();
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

  flush(): void {
    const due = this.sentAt + Math.max(this.writes / WRITES_PER_MS, this.units / UNITS_PER_MS);
    let now = this.now();
    // A worker cannot sleep without shared memory, which a page in a frame does not get.
    while (now < due) now = this.now();

    const regained = (now - this.sentAt) * PROMPT_WRITES_REGAINED_PER_MS;
    this.allowance = Math.max(0, Math.min(PROMPT_WRITES, this.allowance + regained) - this.writes);
    this.batching = this.allowance < 1;

    const { clock } = this.journal;
    this.send({
      chunks: this.chunks,
      clock: { from: this.clockSent, entries: clock.slice(this.clockSent) },
      batching: this.batching,
    });
    // The count in the last pair may still grow, so that pair is sent again.
    this.clockSent = Math.max(0, clock.length - 2);
    this.chunks = [];
    this.writes = this.units = 0;
    this.sentAt = now;
  }
}
