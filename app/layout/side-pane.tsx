import { Suspense, useState, type ReactNode } from 'react';
import { ErrorBoundary } from '../components/error-boundary';
import { PaneControlsContext } from '../components/pane';
import { ReferencePane } from '../features/help/help-button';
import { useLayout } from '../stores/layout-store';
import { MaximiseButton } from './pane-controls';
import { Portal } from './portals';
import { Split } from './split';
import { useRoom } from './use-room';

const REFERENCE = <ReferencePane />;

/** Puts the text that the student is working from, if there is one, beside the work or above it. */
export function WithSidePane({ children }: { readonly children: ReactNode }): ReactNode {
  const sidePane = useLayout((state) => state.sidePane);
  const isHelpOpen = useLayout(({ help }) => help !== undefined);
  const [guide] = useState(() => new Portal());
  const [help] = useState(() => new Portal());
  const [work] = useState(() => new Portal());
  const [maximisedPane, setMaximisedPane] = useState<ReactNode>();
  // A pane that Help covers is still rendered, so that an exercise keeps what was typed into it.
  const shown = isHelpOpen ? REFERENCE : sidePane;
  const side = isHelpOpen ? help : guide;
  const maximised = maximisedPane === shown;
  const isWide = useRoom(880);
  // A course page's frame is too low to hold the guide above the work.
  const isLow = !useRoom(640, 'height');
  const fitsBeside = useRoom(680);
  const stacked = !isWide && !(isLow && fitsBeside);
  const beside = useRoom(1280) ? 29 : 33;

  function slots(): ReactNode {
    if (!shown) return work.slot();
    if (maximised) return side.slot();
    return (
      <Split
        id={stacked ? 'guide/height' : 'guide/width'}
        label="Room for the guide"
        stacked={stacked}
        percent={stacked ? 38 : beside}
      >
        {side.slot()}
        {work.slot()}
      </Split>
    );
  }

  const controls = (name: string): ReactNode => (
    <MaximiseButton name={name} maximised={maximised} onChange={(is) => setMaximisedPane(is ? shown : undefined)} />
  );
  const guarded = (name: string, pane: ReactNode): ReactNode => (
    <PaneControlsContext value={controls}>
      <ErrorBoundary name={name}>
        <Suspense fallback={<div className="pane" />}>{pane}</Suspense>
      </ErrorBoundary>
    </PaneControlsContext>
  );
  return (
    <div className="workspace">
      <div className="portal">{slots()}</div>
      {sidePane && guide.render(guarded('The guide', sidePane))}
      {isHelpOpen && help.render(guarded('The reference', REFERENCE))}
      {work.render(<div className="app-work">{children}</div>)}
    </div>
  );
}
