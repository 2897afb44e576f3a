import type { Remote } from 'comlink';
import { useEffect, useState } from 'react';
import { MAX_CHECK_MS, ranTooLong, type Check, type CheckResult, type Submission } from '../../coursework';
import type { checkService } from './check-service';
import { startWorker, type InterpreterWorker } from './start-worker';

export type CheckService = Remote<typeof checkService>;

const BROKEN: CheckResult = {
  passed: false,
  faulty: true,
  reason: 'This check could not be run. Check your connection, and try again.',
};

/** A worker that runs checks, and is replaced whenever one has to be stopped. */
export class Checker {
  private open?: { readonly worker: InterpreterWorker; readonly service: Promise<CheckService> };
  private queue: Promise<unknown> = Promise.resolve();

  /** Requests run one at a time, so that stopping one harms no other. The result is undefined if the worker broke. */
  ask<Result>(request: (service: CheckService) => Promise<Result>): Promise<Result | undefined> {
    const result = this.queue.then(() => this.askNow(request));
    this.queue = result;
    return result;
  }

  /** Runs one check under the time limit. */
  async check(check: Check, submission: Submission, limitMs = MAX_CHECK_MS): Promise<CheckResult> {
    const result = await this.ask(async (service) => {
      const rerun = await service.prepareCheck(check, submission.project);
      return this.within(limitMs, service.runCheck(check, submission), { ...ranTooLong(), rerun });
    });
    return result ?? BROKEN;
  }

  /** If a request to this worker takes too long, stops the worker and returns `late`. */
  within<Result>(limitMs: number, request: Promise<Result>, late: Result): Promise<Result> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        this.stop();
        resolve(late);
      }, limitMs);
      request.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }

  stop(): void {
    this.open?.worker.terminate();
    this.open = undefined;
  }

  private async askNow<Result>(request: (service: CheckService) => Promise<Result>): Promise<Result | undefined> {
    if (!this.open) {
      const worker = startWorker();
      this.open = { worker, service: worker.loadChecks() };
    }
    const { worker, service } = this.open;
    const result = await Promise.race([service.then(request), worker.broken]).catch(console.error);
    if (result === undefined) this.stop();
    return result ?? undefined;
  }
}

/** The one that the student's and the author's panes share. */
export const checker = new Checker();

/** The latest result of a request to the worker. The request is made again whenever the function changes. */
export function useCheckService<Result>(request: (service: CheckService) => Promise<Result>): Result | undefined {
  const [result, setResult] = useState<Result>();
  useEffect(() => {
    let wanted = true;
    // A request that is out of date by its turn is not made.
    void checker
      .ask(async (service) => (wanted ? request(service) : null))
      .then((given) => wanted && setResult(given ?? undefined));
    return () => {
      wanted = false;
    };
  }, [request]);
  return result;
}
