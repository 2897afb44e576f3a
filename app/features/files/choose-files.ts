/** Opens the browser's file picker. `accept` lists extensions, such as `.zip`. */
export function chooseFiles(use: (files: File[]) => unknown, accept = ''): void {
  const picker = Object.assign(document.createElement('input'), { type: 'file', multiple: true, hidden: true, accept });
  // Safari forgets a picker that is not in the document.
  document.body.append(picker);
  picker.addEventListener('cancel', () => picker.remove());
  picker.addEventListener('change', () => {
    picker.remove();
    use([...(picker.files ?? [])]);
  });
  picker.click();
}
