import { Worker } from 'node:worker_threads';
import type { FileCommand } from './arguments';
import { complaint, errorCode, EXIT } from './exit';
import { Output } from './output';
import { STDERR, writeAll } from './streams';

export interface Job {
  readonly command: FileCommand;
  readonly outputMemory: SharedArrayBuffer;
}

// Output then looks immediate, and a print flood still makes few system calls.
const FLUSH_MS = 20;

const OUT_OF_MEMORY = 'The program ran out of memory. Look for a loop that keeps making objects and never ends.';

/** Does the command in a thread of its own, because a main thread that runs out of memory dies with a stack dump. */
export function supervise(command: FileCommand): Promise<number> {
  const output = new Output();
  const workerData: Job = { command, outputMemory: output.memory };
  // Leaving the thread's streams unpiped keeps Node from switching the real ones to non-blocking mode.
  const worker = new Worker(new URL('worker.js', import.meta.url), { workerData, stdout: true, stderr: true });
  const timer = setInterval(() => output.flushIfIdle(), FLUSH_MS);
  let fault: Error | undefined;
  worker.on('error', (error) => (fault = error));

  return new Promise((resolve, reject) => {
    worker.on('exit', (status) => {
      clearInterval(timer);
      if (!fault) return resolve(status);
      output.close();
      if (errorCode(fault) !== 'ERR_WORKER_OUT_OF_MEMORY') return reject(fault);
      writeAll(STDERR, complaint(OUT_OF_MEMORY, 'file' in command ? command.file : undefined));
      resolve(EXIT.failedRun);
    });
  });
}
