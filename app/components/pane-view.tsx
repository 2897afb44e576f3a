import { Suspense, useDeferredValue, type ReactNode } from 'react';
import { ErrorBoundary } from './error-boundary';

interface PaneViewProps {
  readonly selected: string;
  /** By the ids of their tabs. A view may be `lazy`. */
  readonly views: Readonly<Record<string, ReactNode>>;
}

/** The selected view of a pane. The last one stays until its code has come, and if that fails the others still work. */
export function PaneView({ selected, views }: PaneViewProps): ReactNode {
  const shown = useDeferredValue(selected);
  return (
    <Suspense>
      <ErrorBoundary key={shown} name="This view">
        {views[shown]}
      </ErrorBoundary>
    </Suspense>
  );
}
