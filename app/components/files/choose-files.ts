import { decodeFile, MAX_UNPACKED_BYTES, type ProjectFile } from '../../../interpreter';
import { tidyName } from '../../stores/file-edits';
import { withPlainLineEndings } from '../../stores/project-store';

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
