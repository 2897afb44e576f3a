import type { ReactNode } from 'react';
import { useTimeline } from '../stores/timeline/timeline-store';
import { useDrawing } from '../stores/run/drawing-store';
import { embeddedParts } from '../stores/embedding';
import { useLayout } from '../stores/layout-store';
import { useRun } from '../stores/run/run-store';
import { ChosenPanes } from './chosen-panes';
import { NamedPane, paneNames } from './panes';
import { Split } from './split';
import { TabbedPanes } from './tabbed-panes';
import { useRoom } from './use-room';
import './workspace.css';

const BESIDE_THE_PROGRAM = paneNames.filter((name) => name !== 'Program');

const CHOSEN = paneNames.filter((name) => embeddedParts?.includes(name));

/** Each pane's share of the room, which follows what there is most to say about. */
const SHARES = {
  scopes: { program: 40, tree: 49, scopes: 62 },
  stepping: { program: 40, tree: 49, scopes: 70 },
  failure: { program: 40, tree: 49, scopes: 38 },
  diagram: { program: 34, tree: 37, scopes: 74 },
};

/** Output and its Canvas need a whole column. */
function BesideACanvas(): ReactNode {
  return (
    <Split label="Width of the tree" percent={48}>
      <Split label="Height of the tree" stacked percent={52}>
        <NamedPane name="Parse tree" />
        <NamedPane name="Scope chain" />
      </Split>
      <NamedPane name="Output" />
    </Split>
  );
}

function AllPanes(): ReactNode {
  const failed = useRun(({ run }) => run?.state.kind === 'failed');
  const shares = useTimeline(({ unfolded, step }) => {
    if (unfolded) return SHARES.diagram;
    if (step !== undefined) return SHARES.stepping;
    return failed ? SHARES.failure : SHARES.scopes;
  });
  const drawing = useDrawing(({ shown }) => shown);
  return (
    <Split label="Width of the editor" percent={drawing ? 35 : shares.program}>
      <NamedPane name="Program" />
      {drawing ? (
        <BesideACanvas />
      ) : (
        <Split label="Width of the tree" percent={shares.tree}>
          <NamedPane name="Parse tree" />
          <Split label="Height of the scopes" stacked percent={shares.scopes}>
            <NamedPane name="Scope chain" />
            <NamedPane name="Output" />
          </Split>
        </Split>
      )}
    </Split>
  );
}

/** Beside a guide, two columns read better than three. Only a Canvas is worth a third. */
function TwoByTwo(): ReactNode {
  const drawing = useDrawing(({ shown }) => shown);
  return (
    <Split label="Width of the editor" percent={drawing ? 37 : 52}>
      <Split label="Height of the editor" stacked percent={drawing ? 56 : 64}>
        <NamedPane name="Program" />
        <NamedPane name={drawing ? 'Scope chain' : 'Output'} />
      </Split>
      {drawing ? (
        <Split label="Width of the tree" percent={50}>
          <NamedPane name="Parse tree" />
          <NamedPane name="Output" />
        </Split>
      ) : (
        <Split label="Height of the tree" stacked percent={58}>
          <NamedPane name="Parse tree" />
          <NamedPane name="Scope chain" />
        </Split>
      )}
    </Split>
  );
}

function ProgramAndTabs(): ReactNode {
  return (
    <Split label="Width of the editor" percent={54}>
      <NamedPane name="Program" />
      <TabbedPanes names={BESIDE_THE_PROGRAM} />
    </Split>
  );
}

export function Workspace(): ReactNode {
  const wide = useRoom(1280);
  const medium = useRoom(800);
  const guided = useLayout(({ guide }) => guide !== undefined);
  const allInView = guided ? <TwoByTwo /> : <AllPanes />;
  const everything = wide ? allInView : medium ? <ProgramAndTabs /> : <TabbedPanes names={paneNames} />;
  return (
    <div className="workspace">{embeddedParts && CHOSEN.length <= 3 ? <ChosenPanes names={CHOSEN} /> : everything}</div>
  );
}
