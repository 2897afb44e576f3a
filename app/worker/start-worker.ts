import { wrap, type Remote } from 'comlink';
import { reportLoadFailure } from '../stores/load-failure-store';
import type { Services } from './interpreter.worker';
import type { LoadFailure } from './load-failure';
import type { Progress } from './reporter';

export interface InterpreterWorker {
  readonly analysis: Remote<Services['analysis']>;
  readonly runner: Remote<Services['runner']>;
  readonly timeline: Remote<Services['timeline']>;
  readonly prompt: Remote<Services['prompt']>;
  readonly runExample: Remote<Services['runExample']>;
  /** Downloads the checks of exercises. */
  readonly loadChecks: Remote<Services['loadChecks']>;
  /** Settles if the script cannot be loaded or throws outside a call. Calls under way then never answer. */
  readonly broken: Promise<void>;
  /** Hears what a run reports while it is under way. */
  onProgress(listener: (progress: Progress) => void): void;
  terminate(): void;
}

export function startWorker(): InterpreterWorker {
  const worker = new Worker(new URL('./interpreter.worker.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('message', ({ data }: MessageEvent<{ loadFailure?: LoadFailure }>) => {
    if (data.loadFailure) reportLoadFailure(data.loadFailure);
  });
  worker.addEventListener('error', (event) => {
    // A script that throws gives an `ErrorEvent`. One that never arrived gives a plain event.
    if (!(event instanceof ErrorEvent)) reportLoadFailure('missing-file');
  });
  const { analysis, runner, timeline, prompt, runExample, loadChecks } = wrap<Services>(worker);
  return {
    analysis,
    runner,
    timeline,
    prompt,
    runExample,
    loadChecks,
    broken: new Promise((resolve) => worker.addEventListener('error', () => resolve())),
    onProgress(listener) {
      worker.onmessage = ({ data }: MessageEvent<{ progress?: Progress }>) => data.progress && listener(data.progress);
    },
    terminate: () => worker.terminate(),
  };
}
