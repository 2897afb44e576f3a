import { fork, type ChildProcess } from 'node:child_process';
import { ranTooLong, usedTooMuchMemory, type Check, type Mark, type Submission } from '../../coursework';

/** The submission is left out if it is the last one again, so that it is compiled once. */
export interface Request {
  readonly check: Check;
  readonly submission?: Submission;
  /** If it is less than a check's usual time. */
  readonly limitMs?: number;
}

/** A new process must first load the language, which a short limit would leave no time for. */
const START_MS = 700;

export type Reply = Mark | 'time' | 'memory';

/**
 * Runs checks in a thread that has a process to itself. Node can neither measure one thread's memory nor survive one that
 * allocates past its limit, so in a shared process a single submission could end the grading of all the rest.
 */
export class Checker {
  private child: ChildProcess | undefined;
  private latest: Submission | undefined;
  private closed = false;

  /** `pragmas` are on in every file of every submission. */
  constructor(private readonly pragmas: readonly string[]) {}

  readonly run = async (check: Check, submission: Submission, limitMs?: number): Promise<Mark> => {
    const wasUsed = this.child !== undefined;
    const reply = await this.ask(check, submission, limitMs && limitMs + (wasUsed ? 0 : START_MS));
    if (typeof reply !== 'string') return reply;
    this.stop();
    if (reply === 'time') return ranTooLong();
    // Some of the memory may have been what earlier checks left, and that must not count against this one.
    return wasUsed ? this.run(check, submission) : usedTooMuchMemory();
  };

  close(): void {
    this.closed = true;
    this.stop();
  }

  private stop(): void {
    this.child?.kill('SIGKILL');
    this.child = this.latest = undefined;
  }

  private ask(check: Check, submission: Submission, limitMs?: number): Promise<Reply> {
    if (this.closed) return Promise.reject(new Error('The grading has ended.'));
    const child = (this.child ??= fork(new URL('check-process.js', import.meta.url), {
      stdio: 'ignore',
      execArgv: [],
    }));
    const project = { ...submission.project, pragmas: this.pragmas };
    const request: Request = {
      check,
      submission: submission === this.latest ? undefined : { ...submission, project },
      limitMs,
    };
    this.latest = submission;
    return new Promise<Reply>((resolve, reject) => {
      child.on('message', resolve).on('error', reject);
      // Only the system, or an allocation that fails, ends it by a signal.
      child.on('exit', (status) =>
        status === 1 ? reject(new Error('The process that runs checks failed.')) : resolve('memory'),
      );
      child.send(request, () => {});
    }).finally(() => child.removeAllListeners());
  }
}
