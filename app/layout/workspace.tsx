import type { ReactNode } from 'react';
import { embeddedParts } from '../stores/embedding';
import { useLayout } from '../stores/layout-store';
import { useDrawing } from '../stores/run/drawing-store';
import { useRun } from '../stores/run/run-store';
import { useTimeline } from '../stores/timeline/timeline-store';
import {
  ALL_TABS,
  chosenPanes,
  PANE_NAMES,
  PROGRAM_AND_TABS,
  THREE_COLUMNS_WITH_CANVAS,
  threeColumns,
  TWO_COLUMNS,
  TWO_COLUMNS_WITH_CANVAS,
  type Arrangement,
  type Emphasis,
} from './arrangements';
import { NamedPane } from './panes';
import { Split } from './split';
import { TabbedPanes } from './tabbed-panes';
import { useRoom } from './use-room';
import './workspace.css';

const CHOSEN = PANE_NAMES.filter((name) => embeddedParts?.includes(name));

function useEmphasis(): Emphasis {
  const failed = useRun(({ run }) => run?.state.kind === 'failed');
  return useTimeline(({ unfolded, step }) => {
    if (unfolded) return 'diagram';
    if (step !== undefined) return 'stepping';
    return failed ? 'failure' : 'scopes';
  });
}

function useArrangement(): Arrangement {
  const fitsAll = useRoom(1280);
  const fitsProgramAndTabs = useRoom(800);
  const fitsChosen = useRoom(600);
  const hasSidePane = useLayout(({ sidePane }) => sidePane !== undefined);
  const drawing = useDrawing(({ shown }) => shown);
  const emphasis = useEmphasis();
  if (embeddedParts && CHOSEN.length <= 3) return chosenPanes(CHOSEN, fitsChosen);
  if (!fitsAll) return fitsProgramAndTabs ? PROGRAM_AND_TABS : ALL_TABS;
  if (hasSidePane) return drawing ? TWO_COLUMNS_WITH_CANVAS : TWO_COLUMNS;
  return drawing ? THREE_COLUMNS_WITH_CANVAS : threeColumns(emphasis);
}

function draw(arrangement: Arrangement): ReactNode {
  if (typeof arrangement === 'string') return <NamedPane key={arrangement} name={arrangement} />;
  if ('tabs' in arrangement) return <TabbedPanes names={arrangement.tabs} />;
  return (
    <Split {...arrangement.divider}>
      {draw(arrangement.first)}
      {draw(arrangement.second)}
    </Split>
  );
}

export function Workspace(): ReactNode {
  return <div className="workspace">{draw(useArrangement())}</div>;
}
