import { AArrowDown, AArrowUp, Monitor, Moon, Sun, Settings2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../components/button';
import { Popover } from '../../components/popover';
import { changeSettings, TEXT_SCALES, THEMES, useSettings } from './settings-store';
import './appearance.css';

const THEME_BUTTONS = {
  system: { icon: Monitor, children: 'System' },
  light: { icon: Sun, children: 'Light' },
  dark: { icon: Moon, children: 'Dark' },
};

export function Appearance(): ReactNode {
  const { theme, textScale } = useSettings();
  const resizing = (by: number): { disabled: boolean; onClick(): void } => {
    const next = TEXT_SCALES[TEXT_SCALES.indexOf(textScale) + by];
    return { disabled: next === undefined, onClick: () => changeSettings({ textScale: next }) };
  };
  return (
    <Popover
      role="dialog"
      label="Theme and text size"
      trigger={{
        icon: Settings2,
        className: 'button-icon',
        'aria-label': 'Theme and text size',
        title: 'Theme and text size',
      }}
    >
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
      </div>
    </Popover>
  );
}
