import type { ReactNode } from 'react';
import { ErrorBoundary } from './components/error-boundary';
import { CompareOr } from './features/compare/compare-or';
import { DropZone } from './features/files/drop-zone';
import { TimelineBar } from './features/timeline/timeline-bar';
import { NoteButtons } from './features/walkthrough/note-buttons';
import { Notices } from './layout/notices';
import { openFiles } from './layout/open-files';
import { WithSidePane } from './layout/side-pane';
import { Toolbar } from './layout/toolbar';
import { Workspace } from './layout/workspace';
import { useAnnouncement } from './stores/announcement-store';
import { embeddedParts } from './stores/embedding';
import { useLayout } from './stores/layout-store';
import './app.css';

/** The open dialog, and the place from which a screen reader takes announcements. */
function Overlays(): ReactNode {
  const dialog = useLayout((state) => state.dialog);
  const { count, text } = useAnnouncement();
  return (
    <>
      {dialog}
      <div className="visually-hidden announcer" aria-live="polite">
        <p key={count}>{text}</p>
      </div>
    </>
  );
}

export function App(): ReactNode {
  return (
    <div className="app" data-embedded={embeddedParts && true}>
      <Toolbar />
      <main className="app-main">
        <Notices />
        <WithSidePane>
          <CompareOr>
            <Workspace />
            <div className="app-timeline" hidden={embeddedParts?.includes('Timeline') === false}>
              <ErrorBoundary name="The timeline">
                <TimelineBar>
                  <NoteButtons />
                </TimelineBar>
              </ErrorBoundary>
            </div>
          </CompareOr>
        </WithSidePane>
        <DropZone onOpenFiles={openFiles} />
        <Overlays />
      </main>
    </div>
  );
}
