import { createContext, use, type ReactNode } from 'react';
import { ErrorBoundary } from './error-boundary';
import { TabList, TabPanel, Tabs, type TabSet } from './tabs';
import './pane.css';

/** The layout gives each pane the buttons that end its header, as a function of the pane's name. */
export const PaneControlsContext = createContext<((name: string) => ReactNode) | undefined>(undefined);

interface PaneProps {
  /** The name of the region, and its heading. */
  readonly name: string;
  /** Tabs beside the heading. The children are then the panel of the selected one. */
  readonly views?: TabSet;
  /** Controls that stand beside the heading. */
  readonly tools?: ReactNode;
  readonly children: ReactNode;
}

/** Its body is a column that fills the pane. A child that grows must scroll itself. */
export function Pane({ name, views, tools, children }: PaneProps): ReactNode {
  const controls = use(PaneControlsContext);
  const body = <ErrorBoundary name={name}>{children}</ErrorBoundary>;
  const pane = (
    <section className="pane" aria-label={name}>
      <div className="pane-header">
        <div className="pane-heading">
          <h2>{name}</h2>
          <div className="pane-tools">
            {views && <TabList {...views} />}
            {tools}
          </div>
        </div>
        {controls && <div className="pane-controls">{controls(name)}</div>}
      </div>
      {views ? (
        <TabPanel id={views.selected} className="pane-body">
          {body}
        </TabPanel>
      ) : (
        <div className="pane-body">{body}</div>
      )}
    </section>
  );
  return views ? <Tabs {...views}>{pane}</Tabs> : pane;
}

/** Says what will appear in a box that is still empty. */
export function Empty({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <div className="pane-empty">
      <p>{children}</p>
    </div>
  );
}
