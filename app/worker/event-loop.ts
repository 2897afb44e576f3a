import type { Ending, Journal, LiveRun, WorldEvent } from '../../interpreter';
import type { Reporter } from './reporter';

/** An event without its time, which the loop adds. */
export type UserEvent = Omit<WorldEvent, 'time'>;

// A program that falls further behind than this is slowed down, and not hurried to catch up.
const MOST_LAG_MS = 50;

// Timers that are due run together for at most this long, so that the user's events get their turn.
const TURN_MS = 8;

/** Feeds a listening program the user's events and its own timers, in real time. */
export class EventLoop {
  /** Settles when the program can take no more events, or needs a line of input. */
  readonly ended: Promise<Ending>;
  private end: ((ending: Ending) => void) | undefined;
  private origin = 0;
  private alarm: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly live: LiveRun,
    private readonly journal: Journal,
    private readonly reporter: Reporter,
  ) {
    this.ended = new Promise((resolve) => (this.end = resolve));
    const ending = live.proceed();
    this.origin = performance.now() - (journal.events.at(-1)?.time ?? 0);
    this.rest(ending);
  }

  deliver(event: UserEvent): void {
    if (!this.end) return;
    this.journal.events.push({ ...event, time: Math.round(this.time) });
    // If the handler never ends, the page needs this event to replay the run up to Stop.
    this.reporter.flush();
    this.rest(this.live.proceed());
  }

  private get time(): number {
    return performance.now() - this.origin;
  }

  private fireTimers(): void {
    const deadline = performance.now() + TURN_MS;
    let ending: Ending | undefined;
    let timer = this.live.stage?.nextTimer;
    while (!ending && timer && timer.time <= this.time && performance.now() < deadline) {
      this.origin += Math.max(0, this.time - timer.time - MOST_LAG_MS);
      this.journal.events.push(timer);
      ending = this.live.proceed();
      timer = this.live.stage?.nextTimer;
    }
    this.rest(ending);
  }

  private rest(ending: Ending | undefined): void {
    clearTimeout(this.alarm);
    this.reporter.rest(ending === undefined);
    const timer = this.live.stage?.nextTimer;
    if (ending) {
      this.end?.(ending);
      this.end = undefined;
    } else if (timer) this.alarm = setTimeout(() => this.fireTimers(), Math.ceil(timer.time - this.time));
  }
}
