import type { ReactNode } from 'react';
import { Pane } from '../components/pane';
import { CallsView } from '../features/calls/calls-view';
import { TraceTableView } from '../features/calls/trace-table';
import { ObjectDiagram } from '../features/diagram/object-diagram';
import { ProvenanceView } from '../features/provenance/provenance-view';
import { ScopesView } from '../features/scopes/scopes-view';
import { useView } from '../stores/arrangement-store';
import { useTimeline } from '../stores/timeline/timeline-store';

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
      {view === 'scopes' && <ScopesView />}
      {view === 'diagram' && <ObjectDiagram />}
      {view === 'calls' && <CallsView />}
      {view === 'table' && <TraceTableView />}
      <ProvenanceView />
    </Pane>
  );
}
