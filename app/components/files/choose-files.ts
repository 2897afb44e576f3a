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
