import type { ReactNode } from 'react';
import { ErrorBoundary } from './error-boundary';
import './pane.css';

interface PaneProps {
  /** The name of the region, and its heading. */
  readonly name: string;
  /** Controls that stand beside the heading. */
  readonly tools?: ReactNode;
  readonly children: ReactNode;
}

/** Its body is a column that fills the pane. A child that grows must scroll itself. */
export function Pane({ name, tools, children }: PaneProps): ReactNode {
  return (
    <section className="pane" aria-label={name}>
      <div className="pane-header">
        <h2>{name}</h2>
        <div className="pane-tools">{tools}</div>
      </div>
      <div className="pane-body">
        <ErrorBoundary name={name}>{children}</ErrorBoundary>
      </div>
    </section>
  );
}

/** Says what will appear in a box that is still empty. */
export function Empty({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <div className="pane-empty">
      <p>{children}</p>
    </div>
  );
}
