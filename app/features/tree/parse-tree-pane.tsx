import { lazy, type ReactNode } from 'react';
import { Pane } from '../../components/pane';
import { PaneView } from '../../components/pane-view';
import { useAnalysis } from '../../stores/analysis-store';
import { useView } from '../../stores/arrangement-store';
import { OperatorTable } from './operator-table';
import { StatementTree } from './statement-tree';
import './parse-tree-pane.css';

const ParserView = lazy(async () => ({ default: (await import('./parser-view')).ParserView }));
const Outline = lazy(async () => ({ default: (await import('./file-lists')).Outline }));
const Tokens = lazy(async () => ({ default: (await import('./file-lists')).Tokens }));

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
      <PaneView
        selected={view}
        views={{
          tree: <StatementTree />,
          parser: <ParserView />,
          table: table && <OperatorTable rows={table} />,
          outline: <Outline />,
          tokens: <Tokens />,
        }}
      />
    </Pane>
  );
}
