import { Maximize2, Minimize2, Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { Button, IconButton } from '../components/button';
import { maximise, putAway, useArrangement, type PaneName } from '../stores/arrangement-store';

const maximiseLabel = (name: string): string => `Maximise ${name}`;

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
      label={maximiseLabel(name)}
      title={maximised ? 'Show the other panes again' : maximiseLabel(name)}
      aria-pressed={maximised}
      onClick={() => onChange(!maximised)}
    />
  );
}

const putAwayLabel = (name: PaneName): string => `Put away ${name}`;
const bringBackLabel = (name: PaneName): string => `Bring back ${name}`;

/** The button that was pressed goes away, so the focus passes to the one that undoes its work, or else to its neighbour. */
function changeAndFocus(change: () => void, ...labels: string[]): void {
  flushSync(change);
  const buttons = labels.map((label) => document.querySelector<HTMLElement>(`button[aria-label="${label}"]`));
  buttons.find(Boolean)?.focus();
}

export function PaneControls({ name, isAlone }: { readonly name: PaneName; readonly isAlone: boolean }): ReactNode {
  const maximised = useArrangement((state) => state.maximised === name);
  return (
    <>
      {!isAlone && (
        <IconButton
          small
          icon={Minus}
          label={putAwayLabel(name)}
          onClick={() => changeAndFocus(() => putAway(name), bringBackLabel(name))}
        />
      )}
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
          onClick={() => changeAndFocus(() => onBringBack(name), putAwayLabel(name), maximiseLabel(name))}
        >
          {name}
        </Button>
      ))}
    </div>
  );
}
