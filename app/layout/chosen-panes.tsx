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
  // The second is then the tree or the scopes, which need the height most.
  const rest = third && (
    <Split label={`Room for ${names[2]}`} stacked percent={62}>
      {first}
      {third}
    </Split>
  );
  return (
    <Split label={`Room for ${names[1]}`} stacked={!sideBySide} percent={52}>
      {rest ?? first}
      {second}
    </Split>
  );
}
