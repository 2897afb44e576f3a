import type { ReactNode } from 'react';
import { NameDialog } from '../../components/name-dialog';
import { useProject } from '../../stores/project-store';
import { addFile, renameFile } from './file-actions';
import { completeName, problemWithName } from '../../stores/file-edits';

/** Without a file to rename, the name is for a new one. */
export function FileNameDialog({ renamed }: { readonly renamed?: string }): ReactNode {
  const project = useProject((state) => state.project);
  const complete = (typed: string): string => completeName(project, typed);
  return (
    <NameDialog
      title={renamed === undefined ? 'New file' : 'Rename the file'}
      label="File name"
      verb={renamed === undefined ? 'Create' : 'Rename'}
      initial={renamed}
      problemWith={(typed) => problemWithName(project, complete(typed), renamed)}
      onName={(typed) => (renamed === undefined ? addFile(complete(typed)) : renameFile(renamed, complete(typed)))}
    />
  );
}
