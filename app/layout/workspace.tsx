import { Activity, Fragment, useState, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { TabList, TabPanel, Tabs } from '../components/tabs';
import { PANE_NAMES, pin, showPane, turnTo, useArrangement, type PaneName } from '../stores/arrangement-store';
import { PaneRail } from './pane-controls';
import { isWholeTab, panesIn, panesSetAside, paneTreeFor, withoutPanes, type PaneTree, type Tab } from './pane-trees';
import { NamedPane } from './panes';
import { Portal } from './portals';
import { Split } from './split';
import { useTask } from './use-task';
import './workspace.css';

type Portals = Readonly<Record<PaneName, Portal>>;

function TabbedPanes({ tabs, portals }: { readonly tabs: readonly Tab[]; readonly portals: Portals }): ReactNode {
  const front = useArrangement((state) => state.front);
  const wanted = tabs.find(({ content }) => front && panesIn(content).includes(front))?.name;
  // Turning to a pane that is not among these tabs leaves them as they were.
  const [last, setLast] = useState(wanted);
  if (wanted && wanted !== last) setLast(wanted);
  const shown = tabs.find(({ name }) => name === last) ?? tabs[0];
  const labels = tabs.map(({ name }) => ({ id: name, label: name }));
  return (
    <Tabs<PaneName> tabs={labels} selected={shown.name} onSelect={turnTo}>
      <div className="tabbed-panes">
        <TabList label="Panes" tabs={labels} />
        {tabs.map((tab) => (
          <TabPanel key={tab.name} id={tab.name} hidden={tab !== shown}>
            {tab === shown && draw(tab.content, portals)}
          </TabPanel>
        ))}
      </div>
    </Tabs>
  );
}

function draw(tree: PaneTree, portals: Portals): ReactNode {
  if (typeof tree === 'string') return <Fragment key={tree}>{portals[tree].slot()}</Fragment>;
  if ('tabs' in tree) return <TabbedPanes tabs={tree.tabs} portals={portals} />;
  return (
    <Split key={tree.divider.id} {...tree.divider}>
      {draw(tree.first, portals)}
      {draw(tree.second, portals)}
    </Split>
  );
}

export function Workspace(): ReactNode {
  const [portals] = useState(() => Object.fromEntries(PANE_NAMES.map((name) => [name, new Portal()])) as Portals);
  const task = useTask();
  const { away, pinned, maximised } = useArrangement(
    useShallow(({ away, pinned, maximised }) => ({ away, pinned, maximised })),
  );
  const whole = paneTreeFor(task);
  const names = panesIn(whole);
  const setAside = panesSetAside(task);
  const hidden = [...away, ...setAside.filter((name) => !pinned.includes(name))];
  // A link, or a change of task, may leave nothing on show.
  const restored = withoutPanes(whole, hidden) ?? withoutPanes(whole, away) ?? whole;
  const tree = maximised && names.includes(maximised) ? maximised : restored;
  const shown = panesIn(tree);

  // The tree is set aside while a picture is stepped through. It then keeps its state, but asks for nothing and draws nothing.
  const modeOf = (name: PaneName): 'hidden' | 'visible' =>
    name === 'Parse tree' && !shown.includes(name) ? 'hidden' : 'visible';

  function bringBack(name: PaneName): void {
    if (setAside.includes(name)) pin(name);
    showPane(name);
  }

  return (
    <div className="workspace">
      <div className="portal">{draw(tree, portals)}</div>
      <PaneRail
        names={PANE_NAMES.filter((name) => names.includes(name) && !shown.includes(name))}
        onBringBack={bringBack}
      />
      {PANE_NAMES.filter((name) => names.includes(name)).map((name) =>
        portals[name].render(
          <Activity mode={modeOf(name)}>
            <NamedPane name={name} isAlone={restored === name || isWholeTab(restored, name)} />
          </Activity>,
          name,
        ),
      )}
    </div>
  );
}
