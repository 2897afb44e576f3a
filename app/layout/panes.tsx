import type { ReactNode } from 'react';
import { ErrorBoundary } from '../components/error-boundary';
import { ProgramPane } from '../features/editor/program-pane';
import { OutputPane } from '../features/output/output-pane';
import { ScopeChainPane } from '../features/scopes/scope-chain-pane';
import { ParseTreePane } from '../features/tree/parse-tree-pane';

const PANES = {
  Program: ProgramPane,
  'Parse tree': ParseTreePane,
  'Scope chain': ScopeChainPane,
  Output: OutputPane,
};

export type PaneName = keyof typeof PANES;

export const paneNames = Object.keys(PANES) as PaneName[];

export function NamedPane({ name }: { readonly name: PaneName }): ReactNode {
  const Content = PANES[name];
  return (
    <ErrorBoundary name={name}>
      <Content />
    </ErrorBoundary>
  );
}
