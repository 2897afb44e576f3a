import { useState, type ReactNode } from 'react';
import { Pane } from '../components/pane';
import { ObjectDiagram } from '../features/diagram/object-diagram';
import { ScopesView } from '../features/scopes/scopes-view';

const VIEWS = [
  { id: 'scopes', label: 'Scopes' },
  { id: 'diagram', label: 'Object diagram' },
];

export function ScopeChainPane(): ReactNode {
  const [view, setView] = useState('scopes');
  return (
    <Pane name="Scope chain" views={{ label: 'Views of the names', tabs: VIEWS, selected: view, onSelect: setView }}>
      {view === 'scopes' ? <ScopesView /> : <ObjectDiagram />}
    </Pane>
  );
}
