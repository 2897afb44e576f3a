import { lazy, type ReactNode } from 'react';
import { Pane } from '../components/pane';
import { PaneView } from '../components/pane-view';
import { ProvenanceView } from '../features/provenance/provenance-view';
import { ScopesView } from '../features/scopes/scopes-view';
import { useView } from '../stores/arrangement-store';
import { useTimeline } from '../stores/timeline/timeline-store';

const ObjectDiagram = lazy(async () => ({
  default: (await import('../features/diagram/object-diagram')).ObjectDiagram,
}));
const CallsView = lazy(async () => ({ default: (await import('../features/calls/calls-view')).CallsView }));
const TraceTableView = lazy(async () => ({ default: (await import('../features/calls/trace-table')).TraceTableView }));

const VIEWS = [
  { id: 'scopes', label: 'Scopes' },
  { id: 'diagram', label: 'Object diagram' },
  { id: 'calls', label: 'Calls' },
];

const TRACE_TABLE = { id: 'table', label: 'Trace table' };

export function ScopeChainPane(): ReactNode {
  const [view, setView] = useView('Scope chain', [...VIEWS, TRACE_TABLE]);
  const hasLoops = useTimeline(({ loops = [] }) => loops.length > 0);
  const tabs = hasLoops || view === TRACE_TABLE.id ? [...VIEWS, TRACE_TABLE] : VIEWS;
  return (
    <Pane name="Scope chain" views={{ label: 'Views of the names', tabs, selected: view, onSelect: setView }}>
      <PaneView
        selected={view}
        views={{ scopes: <ScopesView />, diagram: <ObjectDiagram />, calls: <CallsView />, table: <TraceTableView /> }}
      />
      <ProvenanceView />
    </Pane>
  );
}
