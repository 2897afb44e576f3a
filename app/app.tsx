import type { ReactNode } from 'react';
import { ErrorBoundary } from './components/error-boundary';
import { CompareOr } from './features/compare/compare-or';
import { DropZone } from './features/files/drop-zone';
import { TimelineBar } from './features/timeline/timeline-bar';
import { Guided } from './layout/guided';
import { Notices } from './layout/notices';
import { openFiles } from './layout/open-files';
import { Overlays } from './layout/overlays';
import { Toolbar } from './layout/toolbar';
import { Workspace } from './layout/workspace';
import { embeddedParts } from './stores/embedding';
import './app.css';

export function App(): ReactNode {
  return (
    <div className="app" data-embedded={embeddedParts && true}>
      <Toolbar />
      <main className="app-main">
        <Notices />
        <Guided>
          <CompareOr>
            <Workspace />
            <div className="app-timeline" hidden={embeddedParts?.includes('Timeline') === false}>
              <ErrorBoundary name="The timeline">
                <TimelineBar />
              </ErrorBoundary>
            </div>
          </CompareOr>
        </Guided>
        <DropZone onOpenFiles={openFiles} />
        <Overlays />
      </main>
    </div>
  );
}
