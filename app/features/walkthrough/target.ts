// What a new note would be pinned to: whatever is on show now.
import type { NotedRun } from '../../../coursework';
import type { Place, Project } from '../../../interpreter';
import { storedArrangement, useArrangement } from '../../stores/arrangement-store';
import { useProject } from '../../stores/project-store';
import { useRun } from '../../stores/run/run-store';
import { useSelection } from '../../stores/selection-store';
import { useTimeline } from '../../stores/timeline/timeline-store';
import { useTreePart, type TreePart } from '../../stores/tree-part-store';

interface StepTarget {
  readonly kind: 'step';
  readonly step: number;
  readonly frame: number;
  readonly run: NotedRun;
  readonly selected?: Place;
}

export type Target = (TreePart | StepTarget) & { readonly project: Project; readonly arrangement: unknown };

/** A node that is chosen while stepping is only the step's selection. A move is apart from any run. */
const kindOf = (part: TreePart['kind'] | undefined, isStepping: boolean): Target['kind'] | undefined =>
  isStepping && part !== 'move' ? 'step' : part;

export const useTargetKind = (): Target['kind'] | undefined =>
  kindOf(
    useTreePart(({ chosen }) => chosen?.kind),
    useTimeline(({ step }) => step !== undefined),
  );

export function targetNow(): Target | undefined {
  const { project, activeFile } = useProject.getState();
  const { chosen } = useTreePart.getState();
  const { step, frame } = useTimeline.getState();
  const { run } = useRun.getState();
  // The sizes suit only the author's screen.
  const common = { project, arrangement: storedArrangement({ ...useArrangement.getState(), sizes: {} }) };
  if (step === undefined || !run || kindOf(chosen?.kind, true) !== 'step') return chosen && { ...chosen, ...common };
  const { cursor, anchor } = useSelection.getState();
  const span = { from: Math.min(cursor, anchor), to: Math.max(cursor, anchor) };
  const { written, ...recording } = run.journal;
  const selected = cursor === anchor ? undefined : { file: activeFile, span };
  const stopped = run.state.kind === 'stopped' || undefined;
  return { kind: 'step', step, frame, run: { ...recording, stopped }, selected, ...common };
}
