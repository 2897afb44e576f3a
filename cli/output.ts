import { STDERR, STDOUT, writeAll } from './streams';

const CAPACITY = 64 * 1024;
const HEADER_BYTES = 8;
const LOCK = 0;
const FILLED = 1;
const MAX_BYTES_PER_UNIT = 3;

/**
 * Buffered standard output. The buffer is shared between two threads, so that the supervisor can still deliver what a
 * program printed before it went into a long loop or ran out of memory.
 */
export class Output {
  private readonly header: Int32Array;
  private readonly bytes: Buffer;

  constructor(readonly memory = new SharedArrayBuffer(HEADER_BYTES + CAPACITY)) {
    this.header = new Int32Array(memory, 0, 2);
    this.bytes = Buffer.from(memory, HEADER_BYTES);
  }

  write(text: string): void {
    this.lock();
    // The JavaScript stack can overflow at any call, and the engine carries on after that.
    try {
      const room = text.length * MAX_BYTES_PER_UNIT;
      if (this.header[FILLED] + room > CAPACITY) this.drain();
      if (room > CAPACITY) writeAll(STDOUT, text);
      else this.header[FILLED] += this.bytes.write(text, this.header[FILLED]);
    } finally {
      Atomics.store(this.header, LOCK, 0);
    }
  }

  /** Writes to standard error, after all the output so far. */
  writeError(text: string): void {
    this.flush();
    writeAll(STDERR, text);
  }

  flush(): void {
    this.lock();
    this.drainAndUnlock();
  }

  /** For the supervisor, which must not wait for a thread that may have died holding the lock. */
  flushIfIdle(): void {
    if (this.tryLock()) this.drainAndUnlock();
  }

  /** For the supervisor, once the other thread has ended. */
  close(): void {
    this.drain();
  }

  private tryLock(): boolean {
    return Atomics.compareExchange(this.header, LOCK, 0, 1) === 0;
  }

  private lock(): void {
    while (!this.tryLock()) Atomics.wait(this.header, LOCK, 1, 1);
  }

  private drainAndUnlock(): void {
    try {
      this.drain();
    } finally {
      Atomics.store(this.header, LOCK, 0);
    }
  }

  private drain(): void {
    writeAll(STDOUT, this.bytes.subarray(0, this.header[FILLED]));
    this.header[FILLED] = 0;
  }
}
