import { MAX_CHECK_MS, type Check, type CheckResult } from '../../../coursework';
import { newJournal } from '../../../interpreter';
import { closeCompare } from '../../stores/compare-store';
import { lockText, sameProject } from '../../stores/project-store';
import { runProgram, stopProgram, useRun } from '../../stores/run/run-store';
import { goToFailure, goToOutput, goToStep } from '../../stores/timeline/moves';
import { useTimeline } from '../../stores/timeline/timeline-store';
import { additions, withoutCheck } from './checked-copy';
import { checker } from './checker';
import { beginSession, useEditorSession } from './editor-session';
import { saveProgram, showWork, useStudent } from './student-store';

/** A run that its check had to stop gives the timeline enough to show in this long. */
const ENDLESS_RUN_MS = 1000;

function arriveWhenReady({ stopped, wrongOutputAt, failureReportedAt }: CheckResult): void {
  const id = useRun.getState().run?.id;
  const isCurrent = (): boolean => useRun.getState().run?.id === id;
  setTimeout(
    () => isCurrent() && useRun.getState().run?.state.kind === 'running' && stopProgram(),
    stopped ? ENDLESS_RUN_MS : MAX_CHECK_MS,
  );
  const unsubscribe = useTimeline.subscribe(({ extent }) => {
    if (isCurrent() && !extent) return;
    unsubscribe();
    if (!isCurrent()) return;
    if (stopped) goToStep(1);
    else if (failureReportedAt !== undefined) goToOutput(failureReportedAt, { justBefore: true });
    else if (wrongOutputAt === undefined) goToFailure();
    else goToOutput(wrongOutputAt);
  });
}

/** Runs the program as the check does, and shows the step at which it goes wrong. */
export async function openOnTimeline(check: Check, result: CheckResult): Promise<void> {
  // The result's own copy may be older than the student's latest edit.
  const { project: own } = useStudent.getState().progress.work;
  const rerun = await checker.ask((service) => service.prepareCheck(check, own));
  const { key, progress } = useStudent.getState();
  if (!rerun || progress.work.project !== own) return;
  closeCompare();
  if (!sameProject(rerun.project, own)) {
    beginSession(rerun.project, {
      what: 'checked',
      key,
      edited: (edited) => saveProgram(withoutCheck(own, rerun.project, edited)),
    });
    lockText(additions(own, rerun.project));
  } else if (useEditorSession.getState().session?.what !== 'work') showWork();
  runProgram({ ...newJournal(rerun.seed), inputs: [...rerun.input, null] });
  arriveWhenReady(result);
}
