// Files to and from the user's disk: choosing, dropping, reading and downloading.
import { useEffect, useState } from 'react';
import { decodeFile, encodeFile, MAX_UNPACKED_BYTES, type ProjectFile } from '../../interpreter';
import { tidyName } from '../stores/file-edits';
import { withPlainLineEndings } from '../stores/project-store';

type Use = (files: File[]) => unknown;

/** Opens the browser's file picker. `accept` lists extensions, such as `.zip`. */
export const chooseFiles = (use: Use, accept = ''): void => pick(use, { accept });

/** Each file has its `webkitRelativePath`. */
export const chooseFolder = (use: Use): void => pick(use, { webkitdirectory: true });

function pick(use: Use, options: { accept: string } | { webkitdirectory: true }): void {
  const picker = Object.assign(
    document.createElement('input'),
    { type: 'file', multiple: true, hidden: true },
    options,
  );
  // Safari forgets a picker that is not in the document.
  document.body.append(picker);
  picker.addEventListener('cancel', () => picker.remove());
  picker.addEventListener('change', () => {
    picker.remove();
    use([...(picker.files ?? [])]);
  });
  picker.click();
}

/** Returns the file, or a message that says why it could not be read. */
export async function readChosenFile(file: File): Promise<ProjectFile | string> {
  const refusal = (reason: string): string => `\`${file.name}\` was not opened. ${reason}`;
  if (file.size > MAX_UNPACKED_BYTES) return refusal(`It is larger than ${MAX_UNPACKED_BYTES / 2 ** 20} MB.`);
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return refusal('The browser could not read it. If it is a folder, choose the files inside it.');
  const decoded = decodeFile(file.name, new Uint8Array(bytes));
  if ('problem' in decoded) return refusal(decoded.problem);
  return { name: tidyName(file.name), text: withPlainLineEndings(decoded.text) };
}

/** The browser reads the address some time after the click, so it is not revoked at once. */
const REVOKE_MS = 60_000;

export function download(name: string, content: BlobPart): void {
  const link = document.createElement('a');
  // With the type of plain text, some browsers add `.txt` to the name.
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.download = name.slice(name.lastIndexOf('/') + 1);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_MS);
}

export const downloadFile = ({ name, text }: ProjectFile): void => download(name, encodeFile(name, text));

/** Only the newest target gets a drop, so that an open dialog gets it before the page does. */
const dropTargets: object[] = [];

/** Takes files that are dropped anywhere on the page, and returns whether some are being dragged over it. */
export function useFileDrops(take: (dropped: DataTransfer) => unknown): boolean {
  const [dragging, setDragging] = useState(false);

  useEffect(() => {
    function onDrag(event: DragEvent): void {
      if (dropTargets.at(-1) !== onDrag || !event.dataTransfer?.types.includes('Files')) return;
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
    dropTargets.push(onDrag);
    return () => {
      listening.abort();
      dropTargets.splice(dropTargets.indexOf(onDrag), 1);
    };
  }, [take]);

  return dragging;
}
