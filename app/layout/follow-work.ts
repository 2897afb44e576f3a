import { showPane, turnTo, useArrangement } from '../stores/arrangement-store';
import { useProject } from '../stores/project-store';
import { useRun, type RunState } from '../stores/run/run-store';
import { useSelection } from '../stores/selection-store';
import { useStepping } from '../stores/stepping-store';

/** In these states a hidden Output would leave the student waiting, or thinking that all went well. */
const NEEDS_ATTENTION: readonly RunState['kind'][] = ['waiting', 'failed', 'rejected', 'crashed'];

/** Brings forward the pane in which the student's last action shows its effect. */
export function followWork(): void {
  useRun.subscribe(({ run }, { run: before }) => {
    if (!run || run.isUnasked) return;
    const isNew = run.id !== before?.id;
    const { kind } = run.state;
    // A link to a step has chosen its panes for that step, however the run ends.
    const opensAtStep = kind === 'failed' && useStepping.getState().linkedStep !== undefined;
    const needsAttention = NEEDS_ATTENTION.includes(kind) && (isNew || kind !== before.state.kind) && !opensAtStep;
    const showsOnlyProgram = useArrangement.getState().maximised === 'Program';
    if (needsAttention || (isNew && showsOnlyProgram)) showPane('Output');
    else if (isNew) turnTo('Output');
  });
  useSelection.subscribe(({ revealed }, before) => {
    if (revealed !== before.revealed && revealed?.focus) showPane('Program');
  });
  useProject.subscribe(({ id }, before) => {
    if (id !== before.id) showPane('Program');
  });
}
