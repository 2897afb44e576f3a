import { encodeFile, type ProjectFile } from '../../../interpreter';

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
