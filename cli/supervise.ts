import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import type { FileCommand } from './arguments';
import { errorLine, errorCode, EXIT } from './exit';
import { Output } from './output';
import { STDERR, writeAll } from './streams';

export interface Job {
  readonly command: FileCommand;
  readonly outputMemory: SharedArrayBuffer;
  /** The bytes that the process may hold before the program is told that it has run out. */
  readonly maxResidentBytes: number;
}

// Output then looks immediate, and a print flood still makes few system calls.
const WATCH_MS = 20;

// A large allocation past the heap's limit aborts the whole process. So the real limit is raised by more than a program
// can allocate between two measurements, and the supervisor enforces the one that Node was started with.
const HEADROOM_MB = 768;

// A run notices by itself, and says where it was. The supervisor steps in only for growth that the run does not count.
const MARGIN_BYTES = 256 * 2 ** 20;

const OUT_OF_MEMORY = 'The program ran out of memory. Look for a loop that keeps making objects and never ends.';

/** Does the command in a thread of its own, because a main thread that runs out of memory dies with a stack dump. */
export function supervise(command: FileCommand): Promise<number> {
  const heapLimit = getHeapStatistics().heap_size_limit;
  const maxResidentBytes = process.memoryUsage.rss() + heapLimit;
  const maxOldGenerationSizeMb = Math.ceil(heapLimit / 2 ** 20) + HEADROOM_MB;
  // A flag overrides a thread's own limit. But changing any flag makes V8 refuse all cached code, that of Node itself included.
  const isLimitedByFlag = /max[-_](old[-_]space|heap)[-_]size/.test(
    [...process.execArgv, process.env.NODE_OPTIONS].join(' '),
  );
  if (isLimitedByFlag) setFlagsFromString(`--max-old-space-size=${maxOldGenerationSizeMb}`);

  const output = new Output();
  const workerData: Job = { command, outputMemory: output.memory, maxResidentBytes };
  // Leaving the thread's streams unpiped keeps Node from switching the real ones to non-blocking mode.
  const worker = new Worker(new URL('cached-worker.js', import.meta.url), {
    workerData,
    resourceLimits: { maxOldGenerationSizeMb },
    stdout: true,
    stderr: true,
  });
  let fault: Error | 'memory' | undefined;
  worker.on('error', (error) => (fault = errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? 'memory' : error));

  const watch = setInterval(() => {
    output.flushIfIdle();
    if (fault || process.memoryUsage.rss() <= maxResidentBytes + MARGIN_BYTES) return;
    fault = 'memory';
    void worker.terminate();
  }, WATCH_MS);

  return new Promise((resolve, reject) => {
    worker.on('exit', (status) => {
      clearInterval(watch);
      if (!fault) return resolve(status);
      output.close();
      if (fault !== 'memory') return reject(fault);
      writeAll(STDERR, errorLine(OUT_OF_MEMORY, 'file' in command ? command.file : undefined));
      resolve(EXIT.failedRun);
    });
  });
}
