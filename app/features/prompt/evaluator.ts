// The page's side of the prompt's worker. Stop ends that worker, and the next is brought to the same state by replay.
import type { Entry, PromptOrigin, StepAndCall } from '../../../interpreter';
import { useProject } from '../../stores/project-store';
import { useRun, type Run } from '../../stores/run/run-store';
import { useTimeline } from '../../stores/timeline/timeline-store';
import { startWorker, type InterpreterWorker } from '../../worker/start-worker';

export type RemotePrompt = InterpreterWorker['prompt'];

const REPLAYABLE = ['finished', 'failed', 'stopped', 'waiting'];

/** The latest run, if the prompt can see its names. */
export function replayableRun(): Run | undefined {
  const { run } = useRun.getState();
  return run && REPLAYABLE.includes(run.state.kind) ? run : undefined;
}

export const wasCutShort = ({ state }: Run): boolean =>
  state.kind === 'stopped' || (state.kind === 'failed' && state.failure.diagnostic.code === 'out-of-memory');

/** The step and the call that the timeline has chosen, if it has. */
export function chosenStep(): StepAndCall | undefined {
  const { step, frame } = useTimeline.getState();
  return step === undefined ? undefined : { step, frame };
}

/** The entries whose effects last, in order. */
let history: Entry[] = [];
let worker: InterpreterWorker | undefined;
let origin: { readonly key: object; readonly value: PromptOrigin } | undefined;
let openedKey: object | undefined;
let abandon: (() => void) | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Before a run the prompt follows the editor's rules and files, but only until an entry depends on them. */
function currentOrigin(): NonNullable<typeof origin> {
  const run = replayableRun();
  const { project } = useProject.getState();
  if (run) return { key: run.state, value: { project: run.project, journal: run.journal, cutShort: wasCutShort(run) } };
  return origin && history.length > 0 ? origin : { key: project, value: { project } };
}

async function perform<Answer>(question: (prompt: RemotePrompt) => Promise<Answer>): Promise<Answer | undefined> {
  const { prompt, broken } = (worker ??= startWorker());
  const { key, value } = (origin = currentOrigin());
  const opening = key === openedKey ? Promise.resolve() : prompt.open(value, history);
  openedKey = key;
  const abandoned = new Promise<undefined>((resolve) => (abandon = () => resolve(undefined)));
  const breakage = broken.then(() => Promise.reject(new Error('The worker of the prompt broke.')));
  try {
    return await Promise.race([opening.then(() => question(prompt)), abandoned, breakage]);
  } catch (error) {
    endWorker();
    throw error;
  } finally {
    abandon = undefined;
  }
}

/** Questions are answered in order. The answer is undefined if the worker is ended first. */
export function ask<Answer>(question: (prompt: RemotePrompt) => Promise<Answer>): Promise<Answer | undefined> {
  const answer = queue.then(() => perform(question));
  queue = answer.catch(() => undefined);
  return answer;
}

export function endWorker(): void {
  worker?.terminate();
  worker = openedKey = undefined;
  abandon?.();
}

export const remember = (entry: Entry): void => void history.push(entry);

export function forgetEntries(): void {
  history = [];
  origin = openedKey = undefined;
  if (abandon) endWorker();
}
