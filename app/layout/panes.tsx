import type { ReactNode } from 'react';
import { ErrorBoundary } from '../components/error-boundary';
import { Pane } from '../components/pane';
import { CanvasPane } from '../features/canvas/canvas-pane';
import { ProjectEditor } from '../features/editor/project-editor';
import { ExpandButton } from '../features/expand/expand-button';
import { FileBar, useFileTabs } from '../features/files/file-bar';
import { OutputPane } from '../features/output/output-pane';
import { ParseTreePane } from '../features/tree/parse-tree-pane';
import { useDrawing } from '../stores/run/drawing-store';
import { useRun } from '../stores/run/run-store';
import type { PaneName } from './arrangements';
import { openFiles } from './open-files';
import { ScopeChainPane } from './scope-chain-pane';
import { Split } from './split';

function ProgramPane(): ReactNode {
  const files = useFileTabs();
  const tools = (
    <>
      <FileBar onOpenFiles={openFiles} />
      <ExpandButton />
    </>
  );
  return (
    <Pane name="Program" views={files} tools={tools}>
      <ProjectEditor />
    </Pane>
  );
}

/** A drawing is output too, so in every layout the Canvas goes where Output is. */
function OutputAndCanvas(): ReactNode {
  const drawing = useDrawing(({ shown }) => shown);
  const failed = useRun(({ run }) => run?.state.kind === 'failed' || !!run?.handlerFailures?.length);
  const asking = useRun(({ run }) => run?.state.kind === 'waiting');
  if (!drawing) return <OutputPane />;
  return (
    <Split
      id="canvas"
      label="Height of the canvas"
      stacked
      percent={failed ? 58 : 78}
      secondMinSize={failed || asking ? '11rem' : '5rem'}
    >
      <ErrorBoundary name="Canvas">
        <CanvasPane />
      </ErrorBoundary>
      <OutputPane />
    </Split>
  );
}

const PANES: Readonly<Record<PaneName, () => ReactNode>> = {
  Program: ProgramPane,
  'Parse tree': ParseTreePane,
  'Scope chain': ScopeChainPane,
  Output: OutputAndCanvas,
};

export function NamedPane({ name }: { readonly name: PaneName }): ReactNode {
  const Content = PANES[name];
  return (
    <ErrorBoundary name={name}>
      <Content />
    </ErrorBoundary>
  );
}
