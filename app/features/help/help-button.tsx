import { CircleHelp } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { Button } from '../../components/button';
import { closeHelp, openHelp, useLayout } from '../../stores/layout-store';

/** The pane, the manual and the search are downloaded when Help is first opened. */
export const ReferencePane = lazy(async () => ({ default: (await import('./reference-pane')).ReferencePane }));

export function HelpButton(): ReactNode {
  const isOpen = useLayout(({ help }) => help !== undefined);
  return (
    <Button
      id="help-button"
      icon={CircleHelp}
      aria-pressed={isOpen}
      onClick={() => (isOpen ? closeHelp() : openHelp())}
    >
      <span className="wide-label">Help</span>
    </Button>
  );
}
