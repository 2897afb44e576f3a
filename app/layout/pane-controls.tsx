import { Maximize2, Minimize2, Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { Button, IconButton } from '../components/button';
import { maximise, putAway, useArrangement, type PaneName } from '../stores/arrangement-store';

interface MaximiseButtonProps {
  readonly name: string;
  readonly maximised: boolean;
  onChange(maximised: boolean): void;
}

export function MaximiseButton({ name, maximised, onChange }: MaximiseButtonProps): ReactNode {
  return (
    <IconButton
      small
      icon={maximised ? Minimize2 : Maximize2}
      label={`Maximise ${name}`}
      title={maximised ? 'Show the other panes again' : `Maximise ${name}`}
      aria-pressed={maximised}
      onClick={() => onChange(!maximised)}
    />
  );
}

const putAwayLabel = (name: PaneName): string => `Put away ${name}`;
const bringBackLabel = (name: PaneName): string => `Bring back ${name}`;

/** The button that was pressed goes away, so the focus passes to the one that undoes its work. */
function changeAndFocus(change: () => void, label: string): void {
  flushSync(change);
  document.querySelector<HTMLElement>(`button[aria-label="${label}"]`)?.focus();
}

export function PaneControls({ name, isLast }: { readonly name: PaneName; readonly isLast: boolean }): ReactNode {
  const maximised = useArrangement((state) => state.maximised === name);
  return (
    <>
      <IconButton
        small
        icon={Minus}
        label={putAwayLabel(name)}
        disabled={isLast}
        onClick={() => changeAndFocus(() => putAway(name), bringBackLabel(name))}
      />
      <MaximiseButton name={name} maximised={maximised} onChange={(is) => maximise(is ? name : undefined)} />
    </>
  );
}

interface PaneRailProps {
  readonly names: readonly PaneName[];
  onBringBack(name: PaneName): void;
}

/** A button for each pane that is out of sight, along the edge of the others. */
export function PaneRail({ names, onBringBack }: PaneRailProps): ReactNode {
  if (names.length === 0) return null;
  return (
    <div className="pane-rail" role="group" aria-label="Panes that are put away">
      {names.map((name) => (
        <Button
          key={name}
          small
          icon={Plus}
          aria-label={bringBackLabel(name)}
          title={bringBackLabel(name)}
          onClick={() => changeAndFocus(() => onBringBack(name), putAwayLabel(name))}
        >
          {name}
        </Button>
      ))}
    </div>
  );
}
