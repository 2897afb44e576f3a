import { lazy, Suspense, type ReactNode } from 'react';
import { applyFix, pragmasOf, settingPragmas } from '../../../interpreter';
import { MenuItem, MenuSeparator } from '../../components/menu';
import { openDialog } from '../../stores/layout-store';
import { isSource, setText, useProject } from '../../stores/project-store';

const UpdateDialog = lazy(() => import('./update-dialog'));

/** What can be done with a whole project that is in an older version of its language. Each shows only when it has work to do. */
export function OlderVersionItems({ pragma }: { readonly pragma: string }): ReactNode {
  const { project, locks } = useProject();
  const editable = project.files.filter(({ name }) => isSource(project, name) && locks?.get(name) !== true);
  const lacking = editable.filter(({ text }) => !pragmasOf(text).includes(pragma));
  const canAdd = editable.length > 1 && lacking.length > 0;
  // A rewrite could change the passage that an exercise has locked.
  const canUpdate = lacking.length < editable.length && !locks?.size;
  if (!canAdd && !canUpdate) return null;

  function addToEveryFile(): void {
    for (const { name, text } of lacking)
      setText(name, applyFix(text, settingPragmas(text, [...pragmasOf(text), pragma])));
  }

  const dialog = (
    <Suspense>
      <UpdateDialog />
    </Suspense>
  );
  return (
    <>
      <MenuSeparator />
      {canAdd && (
        <MenuItem
          label={`Add ${pragma} to every file`}
          detail="Runs an older project as it is."
          onChoose={addToEveryFile}
        />
      )}
      {canUpdate && (
        <MenuItem
          label="Bring it up to date"
          detail="Shows the changes before it makes them."
          onChoose={() => openDialog(dialog)}
        />
      )}
    </>
  );
}
