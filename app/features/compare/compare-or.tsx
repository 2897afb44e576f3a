import { lazy, Suspense, type ReactNode } from 'react';
import { ErrorBoundary } from '../../components/error-boundary';
import { useCompare } from '../../stores/compare-store';

const ComparePane = lazy(async () => ({ default: (await import('./compare-pane')).ComparePane }));

/** Compare while it is open, and otherwise the children. */
export function CompareOr({ children }: { readonly children: ReactNode }): ReactNode {
  const comparison = useCompare((state) => state.comparison);
  const id = useCompare((state) => state.id);
  if (!comparison) return children;
  return (
    <ErrorBoundary name="Compare">
      <Suspense>
        <ComparePane key={id} comparison={comparison} />
      </Suspense>
    </ErrorBoundary>
  );
}
