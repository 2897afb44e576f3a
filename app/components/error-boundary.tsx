import { Component, type ReactNode } from 'react';
import { Button } from './button';

interface Props {
  /** What the student calls the part: "Parse tree". */
  readonly name: string;
  readonly children: ReactNode;
}

/** Keeps a fault in one part from blanking the page. */
export class ErrorBoundary extends Component<Props, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return (
      <div className="pane-empty" role="alert">
        <p>{this.props.name} could not be shown. The fault is the playground’s, and your program is unharmed.</p>
        <Button variant="outline" small onClick={() => this.setState({ failed: false })}>
          Try again
        </Button>
      </div>
    );
  }
}
