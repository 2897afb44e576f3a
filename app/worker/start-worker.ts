import { wrap, type Remote } from 'comlink';
import type { Services } from './interpreter.worker';
import type { Progress } from './reporter';

export interface InterpreterWorker {
  readonly analysis: Remote<Services['analysis']>;
  readonly runner: Remote<Services['runner']>;
  readonly timeline: Remote<Services['timeline']>;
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
  const { analysis, runner, timeline, loadChecks } = wrap<Services>(worker);
  return {
    analysis,
    runner,
    timeline,
    loadChecks,
    broken: new Promise((resolve) => worker.addEventListener('error', () => resolve())),
    onProgress(listener) {
      worker.onmessage = ({ data }: MessageEvent<{ progress?: Progress }>) => data.progress && listener(data.progress);
    },
    terminate: () => worker.terminate(),
  };
}
