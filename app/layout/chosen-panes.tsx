import type { ReactNode } from 'react';
import { NamedPane, type PaneName } from './panes';
import { Split } from './split';
import { TabbedPanes } from './tabbed-panes';
import { useRoom } from './use-room';

/** Up to three panes, as a course page has chosen them. */
export function ChosenPanes({ names }: { readonly names: readonly PaneName[] }): ReactNode {
  const sideBySide = useRoom(600);
  const [first, second, third] = names.map((name) => <NamedPane key={name} name={name} />);
  if (!second) return first;
  if (third && !sideBySide) return <TabbedPanes names={names} />;
  return (
    <Split label={`Room for ${names[0]}`} stacked={!sideBySide} percent={54}>
      {first}
      {third ? (
        <Split label={`Room for ${names[1]}`} stacked percent={64}>
          {second}
          {third}
        </Split>
      ) : (
        second
      )}
    </Split>
  );
}
