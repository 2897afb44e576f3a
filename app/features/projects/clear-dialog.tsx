// For a shared computer. A page cannot tell whether a download was saved, so the student says so before anything goes.
import { useState, type ReactNode } from 'react';
import { Button } from '../../components/button';
import { Dialog } from '../../components/dialog';
import { encodeBackup } from '../../storage/backup';
import { clearEverything, readEverything, type Snapshot } from '../../storage/repository';
import { closeDialog, openDialog } from '../../stores/layout-store';
import { notify } from '../../stores/notice-store';
import { EXPORT_NAME, exportAll } from './transfer';

const NOT_EXPORTED = 'Nothing was cleared, because your work could not be exported whole.';

function ClearDialog({ firstExport }: { readonly firstExport: Snapshot }): ReactNode {
  const [exported, setExported] = useState(firstExport);
  const [problem, setProblem] = useState<string>();

  async function clear(): Promise<void> {
    const hasChanged = encodeBackup(await readEverything()) !== encodeBackup(exported);
    if (!hasChanged) return clearEverything();
    const latest = await exportAll();
    if (!latest) return setProblem(NOT_EXPORTED);
    setExported(latest);
    setProblem(
      'Your work has changed in another tab, so a new zip has been downloaded. Keep that one, and clear again.',
    );
  }

  const failed = (): void =>
    setProblem('The browser would not clear its storage. Clear this site’s data in its settings.');

  return (
    <Dialog title="Export and clear">
      <p>
        All of your work has been downloaded as <code>{EXPORT_NAME}</code>. Check that you have it, and move it off this
        computer. Importing it brings everything back.
      </p>
      <p className="dialog-note">
        Clearing removes your projects, exercise work, drafts, marking, earlier versions and name from this browser.
      </p>
      {problem && <p role="alert">{problem}</p>}
      <div className="dialog-buttons">
        <Button onClick={closeDialog}>Cancel</Button>
        <Button variant="primary" onClick={() => void clear().catch(failed)}>
          I have the zip: clear
        </Button>
      </div>
    </Dialog>
  );
}

export async function exportAndClear(): Promise<void> {
  const exported = await exportAll();
  if (exported) openDialog(<ClearDialog firstExport={exported} />);
  else notify({ topic: 'not-cleared', text: NOT_EXPORTED });
}
