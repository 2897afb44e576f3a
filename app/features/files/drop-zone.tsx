import { FileUp } from 'lucide-react';
import { useCallback, type ReactNode } from 'react';
import { useFileDrops } from '../../components/files';
import './files.css';

/** Takes files dropped anywhere on the page. */
export function DropZone({ onOpenFiles }: { onOpenFiles(files: File[]): void }): ReactNode {
  const dragging = useFileDrops(useCallback(({ files }) => onOpenFiles([...files]), [onOpenFiles]));
  return (
    dragging && (
      <div className="drop-zone">
        <FileUp aria-hidden /> Drop files to add them to this project
      </div>
    )
  );
}
