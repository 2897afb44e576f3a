// The standard streams, used synchronously because a running program never returns to the event loop.
import { readSync, writeSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';
import { errorLine, errorCode, EXIT } from './exit';

const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

const READ_BYTES = 64 * 1024;
const RETRY_MS = 2;

/** Retries a transfer on a stream that another process has left in non-blocking mode. */
function withRetries(transfer: () => number): number {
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
    for (let done = 0; done < bytes.length;) done += withRetries(() => writeSync(stream, bytes, done));
  } catch (error) {
    if (stream === STDERR) return;
    if (errorCode(error) === 'EPIPE' || errorCode(error) === 'ECONNRESET') process.exit(EXIT.success);
    writeAll(STDERR, errorLine(`The output could not be written (${errorCode(error)}).`));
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
    return withRetries(() => readSync(STDIN, chunk));
  } catch {
    // An input that is closed has ended. Windows reports even an ordinary end this way.
    return 0;
  }
}

/** Replaces control characters, so that a student's text cannot send commands to the terminal. A tab counts as one column, as it does in positions. */
export const printable = (text: string): string =>
  text.replaceAll('\t', ' ').replace(/[\p{Cc}\p{Bidi_Control}]/gu, '\ufffd');

const WIDE = /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60]/gu;

export const columns = (text: string): number => [...text.replace(/[\p{Mn}\p{Cf}]/gu, '').replace(WIDE, '  ')].length;
