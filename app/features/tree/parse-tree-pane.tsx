import type { ReactNode } from 'react';
import { Pane } from '../../components/pane';
import { useAnalysis } from '../../stores/analysis-store';
import { useView } from '../../stores/arrangement-store';
import { Outline, Tokens } from './file-lists';
import { OperatorTable } from './operator-table';
import { ParserView } from './parser-view';
import { StatementTree } from './statement-tree';
import './parse-tree-pane.css';

const VIEWS = [
  { id: 'tree', label: 'Tree' },
  { id: 'parser', label: 'Parser', title: 'Watch the parser read this statement' },
  { id: 'table', label: 'Table', title: 'The table that drives the parser' },
  { id: 'outline', label: 'Outline' },
  { id: 'tokens', label: 'Tokens' },
];

export function ParseTreePane(): ReactNode {
  const table = useAnalysis(({ latest }) => latest?.table);
  const views = VIEWS.filter(({ id }) => id !== 'table' || table);
  const [view, setView] = useView('Parse tree', views);
  return (
    <Pane name="Parse tree" views={{ label: 'Views of the text', tabs: views, selected: view, onSelect: setView }}>
      {view === 'tree' && <StatementTree />}
      {view === 'parser' && <ParserView />}
      {view === 'table' && table && <OperatorTable rows={table} />}
      {view === 'outline' && <Outline />}
      {view === 'tokens' && <Tokens />}
    </Pane>
  );
}
