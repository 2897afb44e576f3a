import { Component, type ReactNode } from 'react';
import { reloadPage } from '../stores/load-failure-store';
import { isFailedImport } from '../worker/load-failure';
import { Button } from './button';

interface Props {
  /** What the student calls the part: "Parse tree". */
  readonly name: string;
  readonly children: ReactNode;
}

interface State {
  readonly failure?: 'download' | 'fault';
}

/** Keeps a fault in one part from blanking the page. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: isFailedImport(error) ? 'download' : 'fault' };
  }

  override render(): ReactNode {
    const { name, children } = this.props;
    if (!this.state.failure) return children;
    // React never asks again for a lazy part that failed to arrive.
    if (this.state.failure === 'download')
      return (
        <div className="pane-empty">
          <p>{name} could not be loaded.</p>
          <Button variant="outline" small onClick={reloadPage}>
            Reload the page
          </Button>
        </div>
      );
    return (
      <div className="pane-empty" role="alert">
        <p>{name} could not be shown. The fault is the playground’s, and your program is unharmed.</p>
        <Button variant="outline" small onClick={() => this.setState({ failure: undefined })}>
          Try again
        </Button>
      </div>
    );
  }
}
