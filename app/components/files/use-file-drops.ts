import { useEffect, useState } from 'react';

/** Of those that take drops, only the latest to appear does, as a dialog does over the page. */
const takers: object[] = [];

/** Takes files that are dropped anywhere on the page, and answers whether some are being dragged over it. */
export function useFileDrops(take: (dropped: DataTransfer) => unknown): boolean {
  const [dragging, setDragging] = useState(false);

  useEffect(() => {
    function onDrag(event: DragEvent): void {
      if (takers.at(-1) !== onDrag || !event.dataTransfer?.types.includes('Files')) return;
      // Left alone, the editor would paste the file's text, and the browser would leave the page for it.
      event.preventDefault();
      event.stopPropagation();
      setDragging(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      if (event.type === 'drop') take(event.dataTransfer);
    }
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, onDrag, { capture: true, signal: listening.signal });
    }
    takers.push(onDrag);
    return () => {
      listening.abort();
      takers.splice(takers.indexOf(onDrag), 1);
    };
  }, [take]);

  return dragging;
}
