import { ExternalLink } from 'lucide-react';
import type { ReactNode } from 'react';
import { encodeComparison, encodeLink } from '../../../interpreter';
import { IconButton } from '../../components/button';
import { useProject } from '../../stores/project-store';
import { useCompare } from '../../stores/compare-store';
import { addressOf } from '../../stores/addresses';

/** A frame's storage is kept apart from the site's own, so the text travels in a link. */
function openInFull(): void {
  const { comparison } = useCompare.getState();
  const fragment = comparison ? encodeComparison(comparison) : encodeLink({ project: useProject.getState().project });
  window.open(addressOf(fragment), '_blank', 'noopener');
}

export const OpenInFull = (): ReactNode => (
  <IconButton icon={ExternalLink} label="Open in the full playground" onClick={openInFull} />
);
