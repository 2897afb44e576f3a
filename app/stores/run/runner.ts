import { newJournal } from '../../../interpreter';
import { clearDrawing, hideEmptyCanvas } from './drawing-store';
import { useProject } from '../project-store';
import { useRun } from './run-store';
import type { UserEvent } from '../../worker/event-loop';
import { newTranscript, showWrites, showWritesSoon } from './output-store';
import { explainEarlierCrash } from './crash-notice';
import { Execution } from './execution';
import { keepSpareWorker } from './worker-pool';

let execution: Execution | undefined;
let runs = 0;

export const stopProgram = (): void => execution?.stop();

export const answerProgram = (line: string | null): void => execution?.answer(line);

export const sendEvent = (event: UserEvent): void => execution?.send(event);

/** Ends any run that is under way, and starts the project as it is now. A journal can supply its seed and its input. */
export function runProgram(start = newJournal()): void {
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
  useRun.setState({ run: { id: ++runs, project, state: { kind: 'running' }, journal, diagnostics: [] } });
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
