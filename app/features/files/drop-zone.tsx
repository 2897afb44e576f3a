import { FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { onDemand } from '../../stores/on-demand';
import { useFileDrops } from '../../components/files/use-file-drops';
import './files.css';

function openDropped(transfer: DataTransfer): void {
  // The browser empties the transfer as soon as the event is over.
  const files = [...transfer.files];
  onDemand(import('./file-actions'), ({ openFiles }) => openFiles(files));
}

/** Takes files dropped anywhere on the page. */
export function DropZone(): ReactNode {
  const dragging = useFileDrops(openDropped);
  return (
    dragging && (
      <div className="drop-zone">
        <FileUp aria-hidden /> Drop files to add them to this project
      </div>
    )
  );
}
