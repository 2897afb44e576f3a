import type { ReactNode } from 'react';
import { NameDialog } from '../../components/name-dialog';
import { MAX_TITLE_LENGTH } from '../../storage/project-record';
import { currentRecord } from '../../stores/autosave';
import { createProject, renameProject } from './project-actions';

const problemWith = (typed: string): string | undefined =>
  typed.trim().length > MAX_TITLE_LENGTH ? `A name can have at most ${MAX_TITLE_LENGTH} characters.` : undefined;

export function ProjectNameDialog({ isNew = false }: { readonly isNew?: boolean }): ReactNode {
  return (
    <NameDialog
      title={isNew ? 'New project' : 'Rename the project'}
      label="Project name"
      verb={isNew ? 'Create' : 'Rename'}
      initial={isNew ? '' : currentRecord()?.name}
      placeholder="Leave empty to use its first line"
      problemWith={problemWith}
      onName={(typed) => (isNew ? createProject : renameProject)(typed.trim() || undefined)}
    />
  );
}
