import type { Allocation } from './allocation';
import type { Host, Journal, Stream, WorldEvent } from './host';
import { Halt } from './signals';
import type { Stage } from './stage';

/** The effects of one run. Each is taken from the journal if it is there, and otherwise from the host and recorded. */
export class World {
  written = 0;
  eventsRead = 0;
  /** Set by the first library that draws or waits, so that no other program downloads it. */
  stage: Stage | undefined;
  private inputsRead = 0;
  private clockPair = 0;
  private clockRepeats = 0;
  private randomState: number;
  private identities = 0;
  private readonly stores = new Map<() => unknown, unknown>();

  /** A `sealed` world only replays: it halts where the journal ends. */
  constructor(
    private host: Host,
    private journal: Journal,
    private sealed = false,
  ) {
    this.randomState = journal.seed;
  }

  /** Keeps what the run has made, and records further effects in another journal. An entry at a prompt has its own. */
  continueWith(host: Host, journal: Journal): void {
    this.host = host;
    this.journal = journal;
    this.sealed = false;
    this.written = this.inputsRead = this.clockPair = this.clockRepeats = 0;
  }

  isShortOfMemory(allocation: Allocation): boolean {
    return this.host.isShortOfMemory?.(allocation) ?? false;
  }

  write(text: string, stream: Stream = 'output'): void {
    const unseen = this.written + text.length - this.journal.written;
    if (unseen > 0) {
      this.leaveJournal();
      this.journal.written += unseen;
      this.host.write(text.slice(Math.max(0, text.length - unseen)), stream);
    }
    this.written += text.length;
  }

  /** A line without its ending, or null at the end of the input. */
  readLine(): string | null {
    const { inputs } = this.journal;
    if (this.inputsRead === inputs.length) {
      const line = this.sealed ? undefined : this.host.readLine();
      if (line === undefined) throw new Halt({ kind: 'waiting' });
      inputs.push(line);
    }
    return inputs[this.inputsRead++];
  }

  /** Undefined until the host has put another in the journal. */
  nextEvent(): WorldEvent | undefined {
    const { events } = this.journal;
    return this.eventsRead < events.length ? events[this.eventsRead++] : undefined;
  }

  get viewer(): Host['drew'] {
    return this.host.drew;
  }

  now(): number {
    const { clock } = this.journal;
    if (this.clockRepeats === clock[this.clockPair + 1] && this.clockPair + 2 < clock.length) {
      this.clockPair += 2;
      this.clockRepeats = 0;
    }
    if (clock.length === 0 || this.clockRepeats === clock[this.clockPair + 1]) {
      this.leaveJournal();
      const reading = this.host.now();
      if (reading === clock[this.clockPair]) clock[this.clockPair + 1] += 1;
      else clock.push(reading, 1);
      return this.now();
    }
    this.clockRepeats += 1;
    return clock[this.clockPair];
  }

  /** At least 0 and less than 1. A Weyl sequence through MurmurHash3's finaliser, so any seed is a good one. */
  random(): number {
    let bits = (this.randomState = (this.randomState + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  /** A number that no earlier call in this run has returned, for identity hashes. */
  nextIdentity(): number {
    return ++this.identities;
  }

  readFile(name: string): string | undefined {
    return this.host.readFile(name);
  }

  listFolder(name: string): readonly string[] | undefined {
    return this.host.listFolder?.(name);
  }

  exit(status: number): never {
    throw new Halt({ kind: 'exit', status });
  }

  /** What a library keeps for the length of one run. The function that makes it is also its key. */
  store<State>(make: () => State): State {
    if (!this.stores.has(make)) this.stores.set(make, make());
    return this.stores.get(make) as State;
  }

  private leaveJournal(): void {
    if (this.sealed) throw new Halt({ kind: 'unrecorded' });
  }
}
