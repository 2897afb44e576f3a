import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { NamedPane, paneNames, type PaneName } from './panes';
import { TabbedPanes } from './tabbed-panes';
import { useMediaQuery } from './use-media-query';
import './workspace.css';

const BESIDE_THE_PROGRAM = paneNames.filter((name) => name !== 'Program');

function ResizablePane({ name, size }: { readonly name: PaneName; readonly size: string }): ReactNode {
  return (
    <Panel defaultSize={size} minSize="15%">
      <NamedPane name={name} />
    </Panel>
  );
}

function AllPanes(): ReactNode {
  return (
    <Group>
      <ResizablePane name="Program" size="40%" />
      <Separator className="separator" aria-label="Width of the editor" />
      <ResizablePane name="Parse tree" size="30%" />
      <Separator className="separator" aria-label="Width of the tree" />
      <Panel defaultSize="30%" minSize="15%">
        <Group orientation="vertical">
          <ResizablePane name="Scope chain" size="58%" />
          <Separator className="separator" aria-label="Height of the scopes" />
          <ResizablePane name="Output" size="42%" />
        </Group>
      </Panel>
    </Group>
  );
}

function ProgramAndTabs(): ReactNode {
  return (
    <Group>
      <ResizablePane name="Program" size="54%" />
      <Separator className="separator" aria-label="Width of the editor" />
      <Panel defaultSize="46%" minSize="25%">
        <TabbedPanes names={BESIDE_THE_PROGRAM} />
      </Panel>
    </Group>
  );
}

export function Workspace(): ReactNode {
  const wide = useMediaQuery('(min-width: 1280px)');
  const medium = useMediaQuery('(min-width: 800px)');
  return (
    <div className="workspace">
      {wide ? <AllPanes /> : medium ? <ProgramAndTabs /> : <TabbedPanes names={paneNames} />}
    </div>
  );
}
