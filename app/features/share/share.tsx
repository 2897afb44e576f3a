import { Link2 } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { Popover } from '../../components/popover';

const LinkPanel = lazy(async () => ({ default: (await import('./link-panel')).LinkPanel }));

export function Share(): ReactNode {
  return (
    <Popover role="dialog" label="Share" trigger={{ icon: Link2, children: 'Share' }}>
      <LinkPanel />
    </Popover>
  );
}
