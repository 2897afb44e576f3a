// Watches the thread in which checks run. It ends with its parent, so no endless loop outlives the command.
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { MAX_CHECK_BYTES, MAX_CHECK_MS } from '../../coursework';
import { errorCode } from '../exit';
import type { Reply, Request } from './checker';

const WATCH_MS = 20;

// The heap's own limit is set well above ours, because meeting it can abort the process.
const resourceLimits = { maxOldGenerationSizeMb: (3 * MAX_CHECK_BYTES) / 2 ** 20 };

// Most programs that are graded end within milliseconds, before optimising them could pay. An engine that lacks this
// setting ignores it.
setFlagsFromString('--interrupt-budget=1000000');
// A submission's trees and code are garbage once its checks have ended. With this much room for new objects, most of them
// are by the time that the collector runs, and it need not copy them.
const SEMI_SPACE_MB = 32;
for (const bound of ['min', 'max']) setFlagsFromString(`--${bound}-semi-space-size=${SEMI_SPACE_MB}`);

const thread = new Worker(new URL('check-thread.js', import.meta.url), { resourceLimits });
let watch: NodeJS.Timeout | undefined;

function reply(answer: Reply): void {
  clearInterval(watch);
  process.send?.(answer);
}

function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Both the clock and the processor time must pass the limit, so that no check fails just because the computer is busy. */
function startWatch(limitMs = MAX_CHECK_MS): void {
  const clock = performance.now();
  const processor = processorMs();
  watch = setInterval(() => {
    if (process.memoryUsage.rss() > MAX_CHECK_BYTES) reply('memory');
    else if (Math.min(performance.now() - clock, processorMs() - processor) > limitMs) reply('time');
  }, WATCH_MS);
}

process.on('message', (request: Request) => {
  startWatch(request.limitMs);
  thread.postMessage(request);
});
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
thread.on('message', reply);
thread.on('error', (error) => (errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? reply('memory') : process.exit(1)));
