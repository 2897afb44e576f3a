import { Suspense, useState, type ReactNode } from 'react';
import { ErrorBoundary } from '../components/error-boundary';
import { PaneControlsContext } from '../components/pane';
import { useLayout } from '../stores/layout-store';
import { MaximiseButton } from './pane-controls';
import { Portal } from './portals';
import { Split } from './split';
import { useRoom } from './use-room';

/** Puts the text that the student is working from, if there is one, beside the work or above it. */
export function WithSidePane({ children }: { readonly children: ReactNode }): ReactNode {
  const sidePane = useLayout((state) => state.sidePane);
  const [guide] = useState(() => new Portal());
  const [work] = useState(() => new Portal());
  const [maximisedPane, setMaximisedPane] = useState<ReactNode>();
  const maximised = maximisedPane === sidePane;
  const stacked = !useRoom(880);
  const beside = useRoom(1280) ? 29 : 33;

  function slots(): ReactNode {
    if (!sidePane) return work.slot();
    if (maximised) return guide.slot();
    return (
      <Split
        id={stacked ? 'guide/height' : 'guide/width'}
        label="Room for the guide"
        stacked={stacked}
        percent={stacked ? 38 : beside}
      >
        {guide.slot()}
        {work.slot()}
      </Split>
    );
  }

  const controls = (name: string): ReactNode => (
    <MaximiseButton name={name} maximised={maximised} onChange={(is) => setMaximisedPane(is ? sidePane : undefined)} />
  );
  return (
    <div className="workspace">
      <div className="portal">{slots()}</div>
      {sidePane &&
        guide.render(
          <PaneControlsContext value={controls}>
            <ErrorBoundary name="The guide">
              <Suspense fallback={<div className="pane" />}>{sidePane}</Suspense>
            </ErrorBoundary>
          </PaneControlsContext>,
        )}
      {work.render(<div className="app-work">{children}</div>)}
    </div>
  );
}
