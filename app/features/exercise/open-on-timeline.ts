import { failureIn, type Check, type CheckResult } from '../../../coursework';
import { closeCompare } from '../../stores/compare-store';
import { lockText, sameProject } from '../../stores/project-store';
import { runToFailure } from '../../stores/timeline/failure';
import { additions, withoutCheck } from './checked-copy';
import { checker } from '../../worker/checker';
import { beginSession, useEditorSession } from './editor-session';
import { saveProgram, showWork, useStudent } from './student-store';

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
  runToFailure(failureIn(rerun, result));
}
