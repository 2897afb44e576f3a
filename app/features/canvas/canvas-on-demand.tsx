import { lazy, Suspense, type ReactNode } from 'react';
import { ErrorBoundary } from '../../components/error-boundary';

const CanvasPane = lazy(async () => ({ default: (await import('./canvas-pane')).CanvasPane }));

/** The Canvas pane, which is downloaded when a program first draws. */
export function CanvasOnDemand(): ReactNode {
  return (
    <ErrorBoundary name="Canvas">
      <Suspense fallback={<div className="pane" />}>
        <CanvasPane />
      </Suspense>
    </ErrorBoundary>
  );
}
