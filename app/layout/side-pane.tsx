import { Suspense, type ReactNode } from 'react';
import { ErrorBoundary } from '../components/error-boundary';
import { useLayout } from '../stores/layout-store';
import { Split } from './split';
import { useRoom } from './use-room';

/** Puts the text that the student is working from, if there is one, beside the work or above it. */
export function WithSidePane({ children }: { readonly children: ReactNode }): ReactNode {
  const sidePane = useLayout((state) => state.sidePane);
  const stacked = !useRoom(880);
  const beside = useRoom(1280) ? 29 : 33;
  const work = <div className="app-work">{children}</div>;
  if (!sidePane) return work;
  return (
    <div className="workspace">
      <Split
        id={stacked ? 'guide/height' : 'guide/width'}
        label="Room for the guide"
        stacked={stacked}
        percent={stacked ? 38 : beside}
      >
        <ErrorBoundary name="The guide">
          <Suspense fallback={<div className="pane" />}>{sidePane}</Suspense>
        </ErrorBoundary>
        {work}
      </Split>
    </div>
  );
}
