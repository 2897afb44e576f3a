import { Settings2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Popover } from '../../components/popover';
import { AppearancePanel } from './appearance-panel';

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
