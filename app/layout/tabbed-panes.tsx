import { useEffect, useState, type ReactNode } from 'react';
import { TabList, TabPanel, Tabs } from '../components/tabs';
import { useProject } from '../stores/project-store';
import { useRun } from '../stores/run/run-store';
import { useSelection } from '../stores/selection-store';
import type { PaneName } from './arrangements';
import { NamedPane } from './panes';

/** One pane at a time. The tabs turn by themselves to where the student's last action shows its effect. */
export function TabbedPanes({ names }: { readonly names: readonly PaneName[] }): ReactNode {
  const [shown, show] = useState(names[0]);

  useEffect(() => {
    const turnTo = (name: PaneName): void => {
      if (names.includes(name)) show(name);
    };
    const stops = [
      useRun.subscribe(({ run }, { run: before }) => {
        const asksForInput = run?.state.kind === 'waiting' && before?.state.kind !== 'waiting';
        if (asksForInput || (run && run.id !== before?.id)) turnTo('Output');
      }),
      useSelection.subscribe(({ revealed }, before) => {
        if (revealed !== before.revealed && revealed?.focus) turnTo('Program');
      }),
      useProject.subscribe(({ id }, before) => {
        if (id !== before.id) turnTo('Program');
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }, [names]);

  const tabs = names.map((id) => ({ id, label: id }));
  return (
    <Tabs<PaneName> tabs={tabs} selected={shown} onSelect={show}>
      <div className="tabbed-panes">
        <TabList label="Panes" tabs={tabs} />
        {names.map((name) => (
          <TabPanel key={name} id={name} hidden={name !== shown}>
            <NamedPane name={name} />
          </TabPanel>
        ))}
      </div>
    </Tabs>
  );
}
