import { Link2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Popover } from '../../components/popover';
import { LinkPanel, type ShareProps } from './link-panel';

export function Share({ onExportZip }: ShareProps): ReactNode {
  return (
    <Popover label="Share" trigger={{ icon: Link2, children: 'Share' }}>
      <LinkPanel onExportZip={onExportZip} />
    </Popover>
  );
}
