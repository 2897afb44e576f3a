// Runs the open project as a check did, and shows the step at which it goes wrong.
import { newJournal, type LinkedFailure, type Project } from '../../../interpreter';
import { dismiss, notify } from '../notice-store';
import { sameProject, useProject } from '../project-store';
import { runProgram, stopProgram, useRun } from '../run/run-store';
import { goToFailure, goToOutput, goToStep } from './moves';
import { useTimeline } from './timeline-store';

/** A run that its check had to stop gives the timeline enough to show in this long. */
const ENDLESS_RUN_MS = 1000;

/** Any other run ended within the check's time, unless the program has been changed since. */
const ORDINARY_RUN_MS = 3000;

/** On a slow computer the time may be up before the first step. The run is then given longer, up to this many times as long. */
const MOST_PATIENCE = 9;

export function runToFailure(failure: LinkedFailure, patience = 1): void {
  const { input, seed, output, justBefore, endless } = failure;
  runProgram({ ...newJournal(seed), inputs: [...input, null] });
  const id = useRun.getState().run?.id;
  const isCurrent = (): boolean => useRun.getState().run?.id === id;
  let hasTimedOut = false;
  function stopIfRunning(): void {
    hasTimedOut = isCurrent() && useRun.getState().run?.state.kind === 'running';
    if (hasTimedOut) stopProgram();
  }
  setTimeout(stopIfRunning, patience * (endless ? ENDLESS_RUN_MS : ORDINARY_RUN_MS));
  const unsubscribe = useTimeline.subscribe(({ extent }) => {
    if (isCurrent() && !extent) return;
    unsubscribe();
    if (!isCurrent()) return;
    const neverBegan = hasTimedOut && extent?.steps === 0;
    if (neverBegan && patience < MOST_PATIENCE) runToFailure(failure, 3 * patience);
    else if (endless) goToStep(1);
    else if (output === undefined) goToFailure();
    else goToOutput(output, { justBefore });
  });
}

let linked: { readonly project: Project; readonly failure: LinkedFailure } | undefined;

/** Nothing in a link runs unasked, so its failure waits for the next Run. */
export function offerLinkedFailure(project: Project, failure: LinkedFailure | undefined): void {
  linked = failure && { project, failure };
  if (!linked) return;
  const text = 'This program failed a check. Run it to see the step at which it goes wrong.';
  notify({ topic: 'link', text, action: { label: 'Go to the failing step', perform: runOpenProject } });
}

export function runOpenProject(): void {
  const offered = linked;
  linked = undefined;
  if (offered) dismiss('link');
  if (offered && sameProject(offered.project, useProject.getState().project)) runToFailure(offered.failure);
  else runProgram();
}
