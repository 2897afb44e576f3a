import { useEffect, useState, type ReactNode } from 'react';
import { Tabs } from '../components/tabs';
import { useProject } from '../stores/project-store';
import { useRun } from '../stores/run/run-store';
import { useSelection } from '../stores/selection-store';
import { NamedPane, type PaneName } from './panes';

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

  return (
    <div className="tabbed-panes">
      <Tabs<PaneName> label="Panes" tabs={names.map((id) => ({ id, label: id }))} selected={shown} onSelect={show} />
      {names.map((name) => (
        <div key={name} role="tabpanel" aria-label={name} hidden={name !== shown}>
          <NamedPane name={name} />
        </div>
      ))}
    </div>
  );
}
