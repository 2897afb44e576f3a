import { Download, FolderOpen, Pencil, Play, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { languageOfFile } from '../../../interpreter';
import { chooseFiles, downloadFile } from '../../components/files';
import { MenuItem, MenuSeparator } from '../../components/menu';
import { openDialog } from '../../stores/layout-store';
import { fileNamed, useProject } from '../../stores/project-store';
import { deleteFile, makeMain } from './file-actions';
import { FileNameDialog } from './file-name-dialog';

export function FileItems({ onOpenFiles }: { onOpenFiles(files: File[]): void }): ReactNode {
  const { project, activeFile } = useProject();
  return (
    <>
      <MenuItem icon={FolderOpen} label="Open files…" onChoose={() => chooseFiles(onOpenFiles)} />
      <MenuItem
        icon={Download}
        label={`Download ${activeFile}`}
        onChoose={() => downloadFile({ name: activeFile, text: fileNamed(project, activeFile)?.text ?? '' })}
      />
      <MenuSeparator />
      <MenuItem
        icon={Play}
        label="Make this the file that runs"
        disabled={activeFile === project.main || languageOfFile(activeFile)?.id !== project.language}
        onChoose={() => makeMain(activeFile)}
      />
      <MenuItem icon={Pencil} label="Rename…" onChoose={() => openDialog(<FileNameDialog renamed={activeFile} />)} />
      <MenuItem
        icon={Trash2}
        label="Delete"
        disabled={project.files.length === 1}
        onChoose={() => deleteFile(activeFile)}
      />
    </>
  );
}
