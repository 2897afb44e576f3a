// The thread in which submissions are compiled and run.
import { parentPort } from 'node:worker_threads';
import { markFrom, runCheck, type Mark, type Submission } from '../../coursework';
import type { Request } from './checker';

let latest: Submission;

async function markOf({ check, submission = latest }: Request): Promise<Mark> {
  latest = submission;
  try {
    return markFrom(await runCheck(check, submission));
  } catch (error) {
    return {
      passed: false,
      faulty: true,
      reason: `The playground met an internal error in this program: ${String(error)}`,
    };
  }
}

parentPort?.on('message', async (request: Request) => parentPort?.postMessage(await markOf(request)));
