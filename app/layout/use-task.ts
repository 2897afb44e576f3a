import { useEntries } from '../features/prompt/entries-store';
import { PANE_NAMES, useArrangement } from '../stores/arrangement-store';
import { embeddedParts } from '../stores/embedding';
import { useLayout } from '../stores/layout-store';
import { useDrawing } from '../stores/run/drawing-store';
import { useOutput } from '../stores/run/output-store';
import { useRun } from '../stores/run/run-store';
import { useTimeline } from '../stores/timeline/timeline-store';
import type { Room, Task } from './pane-trees';
import { useRoom } from './use-room';

const FEW_LINES = 3;

const CHOSEN = PANE_NAMES.filter((name) => embeddedParts?.includes(name));

function useWidth(): Room {
  const isWide = useRoom(1280);
  const isMedium = useRoom(800);
  const isNarrow = useRoom(600);
  if (isWide) return 'wide';
  if (isMedium) return 'medium';
  return isNarrow ? 'narrow' : 'phone';
}

export function useTask(): Task {
  return {
    room: useWidth(),
    isLow: !useRoom(400, 'height'),
    hasSidePane: useLayout(({ sidePane, help }) => (sidePane ?? help) !== undefined),
    stepping: useTimeline(({ step }) => step !== undefined),
    picture: useArrangement(({ views }) => views['Scope chain'] !== undefined),
    withTree: useArrangement(({ pinned }) => pinned.includes('Parse tree')),
    drawing: useDrawing(({ shown }) => shown),
    failed: useRun(({ run }) => run?.state.kind === 'failed' || !!run?.handlerFailures?.length),
    asking: useRun(({ run }) => run?.state.kind === 'waiting'),
    printsMuch: useOutput(({ lines }) => lines.length > FEW_LINES),
    prompting: useEntries(({ entries }) => entries.length > 0),
    chosen: embeddedParts && CHOSEN.length <= 3 ? CHOSEN : undefined,
  };
}
