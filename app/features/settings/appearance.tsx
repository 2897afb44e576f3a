import { AArrowDown, AArrowUp, Keyboard, Monitor, Moon, Presentation, Settings2, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../components/button';
import { Popover, useClosePopover } from '../../components/popover';
import { changeSettings, TEXT_SCALES, THEMES, useSettings } from './settings-store';
import './appearance.css';

const THEME_BUTTONS = {
  system: { icon: Monitor, children: 'System' },
  light: { icon: Sun, children: 'Light' },
  dark: { icon: Moon, children: 'Dark' },
};

function AppearancePanel({ onShowShortcuts }: { onShowShortcuts(): void }): ReactNode {
  const { theme, textScale, projector } = useSettings();
  const close = useClosePopover();
  const resizing = (by: number): { disabled: boolean; onClick(): void } => {
    const next = TEXT_SCALES[TEXT_SCALES.indexOf(textScale) + by];
    return { disabled: next === undefined, onClick: () => changeSettings({ textScale: next }) };
  };
  return (
    <div className="appearance">
      <fieldset>
        <legend>Theme</legend>
        {THEMES.map((choice) => (
          <Button
            key={choice}
            {...THEME_BUTTONS[choice]}
            aria-pressed={choice === theme}
            onClick={() => changeSettings({ theme: choice })}
          />
        ))}
      </fieldset>
      <fieldset>
        <legend>Text size</legend>
        <IconButton variant="outline" icon={AArrowDown} label="Smaller text" {...resizing(-1)} />
        <output>{Math.round(textScale * 100)}%</output>
        <IconButton variant="outline" icon={AArrowUp} label="Larger text" {...resizing(1)} />
      </fieldset>
      <Button
        variant="outline"
        icon={Presentation}
        aria-pressed={projector}
        onClick={() => {
          close();
          changeSettings({ projector: !projector });
        }}
      >
        Projector mode
      </Button>
      <Button
        variant="outline"
        icon={Keyboard}
        aria-keyshortcuts="F1"
        onClick={() => {
          close();
          onShowShortcuts();
        }}
      >
        Keyboard shortcuts
      </Button>
    </div>
  );
}

export function Appearance({ onShowShortcuts }: { onShowShortcuts(): void }): ReactNode {
  return (
    <Popover
      label="Theme and text size"
      trigger={{
        icon: Settings2,
        className: 'button-icon',
        'aria-label': 'Theme and text size',
        title: 'Theme and text size',
      }}
    >
      <AppearancePanel onShowShortcuts={onShowShortcuts} />
    </Popover>
  );
}
