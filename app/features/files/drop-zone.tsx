import { FileUp } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { openFiles } from './file-actions';
import './files.css';

/** Takes files dropped anywhere on the page. */
export function DropZone(): ReactNode {
  const [dragging, setDragging] = useState(false);

  useEffect(() => {
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      // Left alone, the editor would paste the file's text, and the browser would leave the page for it.
      event.preventDefault();
      event.stopPropagation();
      setDragging(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      if (event.type === 'drop') void openFiles([...event.dataTransfer.files]);
    }
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, onDrag, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);

  return (
    dragging && (
      <div className="drop-zone">
        <FileUp aria-hidden /> Drop files to add them to this project
      </div>
    )
  );
}
