// The standard streams, used synchronously because a running program never returns to the event loop.
import { readSync, writeSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';
import { complaint, errorCode, EXIT } from './exit';

const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

const READ_BYTES = 64 * 1024;
const RETRY_MS = 2;

/** Waits out a stream that another process has left in non-blocking mode. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN' && errorCode(error) !== 'EINTR') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}

/** Ends the command if its output has nowhere to go: quietly for a reader such as `head` that has had enough. */
export function writeAll(stream: typeof STDOUT | typeof STDERR, data: string | Uint8Array): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  try {
    for (let done = 0; done < bytes.length;) done += patiently(() => writeSync(stream, bytes, done));
  } catch (error) {
    if (stream === STDERR) return;
    if (errorCode(error) === 'EPIPE' || errorCode(error) === 'ECONNRESET') process.exit(EXIT.success);
    writeAll(STDERR, complaint(`The output could not be written (${errorCode(error)}).`));
    process.exit(EXIT.failedRun);
  }
}

/** The lines of standard input, without their endings. `beforeWaiting` is the moment to show a prompt. */
export function* inputLines(beforeWaiting: () => void): Generator<string, undefined> {
  const chunk = Buffer.alloc(READ_BYTES);
  const decoder = new StringDecoder('utf8');
  const trimmed = (line: string): string => line.replace(/^\ufeff|\r$/g, '');
  let unfinished = '';
  for (;;) {
    beforeWaiting();
    const size = readInput(chunk);
    if (size === 0) break;
    const [first, ...others] = decoder.write(chunk.subarray(0, size)).split('\n');
    unfinished += first;
    for (const next of others) {
      yield trimmed(unfinished);
      unfinished = next;
    }
  }
  unfinished += decoder.end();
  if (unfinished !== '') yield trimmed(unfinished);
}

function readInput(chunk: Buffer): number {
  try {
    return patiently(() => readSync(STDIN, chunk));
  } catch {
    // An input that is closed has ended. Windows reports even an ordinary end this way.
    return 0;
  }
}
