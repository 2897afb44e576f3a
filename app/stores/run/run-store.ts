import { create } from 'zustand';
import {
  newJournal,
  type Failure,
  type FileDiagnostic,
  type Journal,
  type Project,
  type ScopeView,
} from '../../../interpreter';
import type { UserEvent } from '../../worker/event-loop';
import type { HandlerFailure } from '../../worker/reporter';
import { sameProject, useProject } from '../project-store';
import { explainEarlierCrash } from './crash-notice';
import { clearDrawing, hideEmptyCanvas } from './drawing-store';
import { Execution } from './execution';
import { newTranscript, showWrites, showWritesSoon } from './output-store';
import { keepSpareWorker } from './worker-pool';

export type RunState =
  | { readonly kind: 'running' }
  | { readonly kind: 'waiting' }
  | { readonly kind: 'finished'; readonly status: number }
  | { readonly kind: 'failed'; readonly failure: Failure }
  | { readonly kind: 'stopped' }
  // The program has errors, so it never started.
  | { readonly kind: 'rejected' }
  // The worker itself broke, or could not be downloaded.
  | { readonly kind: 'crashed' };

export interface Run {
  /** Counts the presses of Run. It stays the same while a run waits for input and goes on. */
  readonly id: number;
  /** The project as it was when Run was pressed. */
  readonly project: Project;
  readonly state: RunState;
  /** Final whenever the state is not `running`. */
  readonly journal: Journal;
  /** What compiling found: the warnings, and for a rejected program the errors. */
  readonly diagnostics: readonly FileDiagnostic[];
  readonly globals?: ScopeView;
  /** Whether it is the run of a first visit, for which nobody pressed Run. */
  readonly isUnasked?: boolean;
  /** Whether a run that is `running` has reached the end of its text, and now handles events. */
  readonly listening?: boolean;
  readonly handlerFailures?: readonly HandlerFailure[];
}

/** There is no run until Run is pressed, and none again once another project is opened. */
export const useRun = create<{ readonly run?: Run }>(() => ({}));

/** How the latest run failed, for as long as the text is the one that ran. */
export function currentFailure(): Failure | undefined {
  const { run } = useRun.getState();
  const isCurrent = run !== undefined && sameProject(run.project, useProject.getState().project);
  return isCurrent && run.state.kind === 'failed' ? run.state.failure : undefined;
}

/** Whether the text has changed since the run, so that its places may point at the wrong code. */
export function useRunIsStale(): boolean {
  const ran = useRun((state) => state.run?.project);
  return useProject(({ project }) => ran !== undefined && !sameProject(ran, project));
}

let execution: Execution | undefined;
let runs = 0;
let keptSeed: number | undefined;

/** Makes every Run draw the same random numbers, or with undefined new ones again. */
export const keepSeed = (seed: number | undefined): void => void (keptSeed = seed);

export const stopProgram = (): void => execution?.stop();

export const answerProgram = (line: string | null): void => execution?.answer(line);

export const sendEvent = (event: UserEvent): void => execution?.send(event);

/** Ends any run that is under way, and starts the project as it is now. A journal can supply its seed and its input. */
export function runProgram(start = newJournal(keptSeed), { isUnasked = false } = {}): void {
  stopProgram();
  clearDrawing();
  const { project } = useProject.getState();
  execution = new Execution(
    project,
    newTranscript(),
    {
      wrote: showWritesSoon,
      changed(change) {
        if (change.state) showWrites();
        if (change.state?.kind === 'finished') hideEmptyCanvas();
        useRun.setState(({ run }) => ({ run: run && { ...run, ...change } }));
      },
    },
    start,
  );
  const journal = structuredClone(execution.journal);
  useRun.setState({ run: { id: ++runs, project, state: { kind: 'running' }, journal, diagnostics: [], isUnasked } });
  execution.start();
}

/** Has a worker ready for the first Run, and forgets a run when its project is closed. */
export function prepareRunner(): void {
  keepSpareWorker();
  explainEarlierCrash();
  useProject.subscribe(({ id }, before) => {
    if (id === before.id) return;
    stopProgram();
    useRun.setState({ run: undefined });
    clearDrawing();
    hideEmptyCanvas();
    newTranscript();
  });
}
