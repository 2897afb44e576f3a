import { FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { openFiles } from './file-actions';
import { useFileDrops } from '../../components/files/use-file-drops';
import './files.css';

function openDropped(transfer: DataTransfer): void {
  void openFiles([...transfer.files]);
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
