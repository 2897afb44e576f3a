import { memo, type ReactNode } from 'react';
import { ErrorBoundary } from '../components/error-boundary';
import { Pane, PaneControlsContext } from '../components/pane';
import { CanvasPane } from '../features/canvas/canvas-pane';
import { CoverageButton } from '../features/editor/coverage';
import { ProjectEditor } from '../features/editor/project-editor';
import { ExpandButton } from '../features/expand/expand-button';
import { FileBar, useFileTabs } from '../features/files/file-bar';
import { OutputPane } from '../features/output/output-pane';
import { EntryList } from '../features/prompt/entry-list';
import { Prompt } from '../features/prompt/prompt';
import { ParseTreePane } from '../features/tree/parse-tree-pane';
import type { PaneName } from '../stores/arrangement-store';
import { openFiles } from './open-files';
import { PaneControls } from './pane-controls';
import { ScopeChainPane } from './scope-chain-pane';

function ProgramPane(): ReactNode {
  const files = useFileTabs();
  const tools = (
    <>
      <FileBar onOpenFiles={openFiles} />
      <ExpandButton />
      <CoverageButton />
    </>
  );
  return (
    <Pane name="Program" views={files} tools={tools}>
      <ProjectEditor />
    </Pane>
  );
}

const OutputAndPrompt = (): ReactNode => (
  <OutputPane footer={<Prompt />}>
    <EntryList />
  </OutputPane>
);

const PANES: Readonly<Record<PaneName, () => ReactNode>> = {
  Program: ProgramPane,
  'Parse tree': ParseTreePane,
  'Scope chain': ScopeChainPane,
  Canvas: CanvasPane,
  Output: OutputAndPrompt,
};

interface NamedPaneProps {
  readonly name: PaneName;
  /** A pane that shares the page with no other has no room to give up, so it cannot be put away. */
  readonly isAlone: boolean;
}

export const NamedPane = memo(function NamedPane({ name, isAlone }: NamedPaneProps): ReactNode {
  const Content = PANES[name];
  return (
    <PaneControlsContext value={() => <PaneControls name={name} isAlone={isAlone} />}>
      <ErrorBoundary name={name}>
        <Content />
      </ErrorBoundary>
    </PaneControlsContext>
  );
});
