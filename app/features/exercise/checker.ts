import type { Remote } from 'comlink';
import { MAX_CHECK_MS, ranTooLong, type Check, type CheckResult, type Submission } from '../../../coursework';
import { startWorker, type InterpreterWorker } from '../../worker/start-worker';
import type { checkService } from '../../worker/check-service';

export type CheckService = Remote<typeof checkService>;

const BROKEN: CheckResult = {
  passed: false,
  reason: 'This check could not be run. Check your connection, and try again.',
};

/** A worker that runs checks, and is replaced whenever one has to be stopped. */
export class Checker {
  private open?: { readonly worker: InterpreterWorker; readonly service: Promise<CheckService> };
  private queue: Promise<unknown> = Promise.resolve();

  /** Questions take turns, so that stopping one harms no other. The answer is undefined if the worker broke. */
  ask<Answer>(question: (service: CheckService) => Promise<Answer>): Promise<Answer | undefined> {
    const answer = this.queue.then(() => this.askNow(question));
    this.queue = answer;
    return answer;
  }

  /** Runs one check under the time limit. */
  async check(check: Check, submission: Submission): Promise<CheckResult> {
    const result = await this.ask(async (service) => {
      const rerun = await service.prepareCheck(check, submission.project);
      return new Promise<CheckResult>((resolve, reject) => {
        const timer = setTimeout(() => {
          this.stop();
          resolve({ ...ranTooLong(), rerun });
        }, MAX_CHECK_MS);
        service
          .runCheck(check, submission)
          .then(resolve, reject)
          .finally(() => clearTimeout(timer));
      });
    });
    return result ?? BROKEN;
  }

  stop(): void {
    this.open?.worker.terminate();
    this.open = undefined;
  }

  private async askNow<Answer>(question: (service: CheckService) => Promise<Answer>): Promise<Answer | undefined> {
    if (!this.open) {
      const worker = startWorker();
      this.open = { worker, service: worker.loadChecks() };
    }
    const { worker, service } = this.open;
    const answer = await Promise.race([service.then(question), worker.broken]).catch(console.error);
    if (answer === undefined) this.stop();
    return answer ?? undefined;
  }
}

/** The one that the student's and the author's panes share. */
export const checker = new Checker();
