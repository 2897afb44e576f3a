import { lazy, Suspense, useState, type ReactNode } from 'react';
import { Pane } from '../../components/pane';
import { Tabs } from '../../components/tabs';
import { StatementTree } from './statement-tree';
import './parse-tree-pane.css';

const Outline = lazy(async () => ({ default: (await import('./file-lists')).Outline }));
const Tokens = lazy(async () => ({ default: (await import('./file-lists')).Tokens }));
const ParserView = lazy(async () => ({ default: (await import('./parser-view')).ParserView }));

const VIEWS = [
  { id: 'tree', label: 'Tree' },
  { id: 'parser', label: 'Parser', title: 'Watch the parser read this statement' },
  { id: 'outline', label: 'Outline' },
  { id: 'tokens', label: 'Tokens' },
];

export function ParseTreePane(): ReactNode {
  const [view, setView] = useState('tree');
  return (
    <Pane name="Parse tree" tools={<Tabs label="Views of the text" tabs={VIEWS} selected={view} onSelect={setView} />}>
      <Suspense>
        {view === 'tree' && <StatementTree />}
        {view === 'parser' && <ParserView />}
        {view === 'outline' && <Outline />}
        {view === 'tokens' && <Tokens />}
      </Suspense>
    </Pane>
  );
}
