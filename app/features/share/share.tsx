import { Link2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Popover } from '../../components/popover';
import { LinkPanel } from './link-panel';

export function Share(): ReactNode {
  return (
    <Popover role="dialog" label="Share" trigger={{ icon: Link2, children: 'Share' }}>
      <LinkPanel />
    </Popover>
  );
}
