import { Download, Ellipsis, FolderOpen, Pencil, Play, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { languageOfFile } from '../../../interpreter';
import { IconButton } from '../../components/button';
import { chooseFiles, downloadFile } from '../../components/files';
import { Menu, MenuItem, MenuSeparator } from '../../components/menu';
import { NameDialog } from '../../components/name-dialog';
import type { TabSet } from '../../components/tabs';
import { completeName, problemWithName } from '../../stores/file-edits';
import { openDialog } from '../../stores/layout-store';
import { fileNamed, showFile, useProject } from '../../stores/project-store';
import { addFile, deleteFile, makeMain, renameFile } from './file-actions';
import './files.css';

/** Without a file to rename, the name is for a new one. */
function FileNameDialog({ renamed }: { readonly renamed?: string }): ReactNode {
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

function FileItems({ onOpenFiles }: { onOpenFiles(files: File[]): void }): ReactNode {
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

const askForName = (): void => openDialog(<FileNameDialog />);

export function useFileTabs(): TabSet {
  const [activeFile, main, ...names] = useProject(
    useShallow(({ project, activeFile }) => [activeFile, project.main, ...project.files.map(({ name }) => name)]),
  );

  const tabs = names.map((name) => {
    const marked = names.length > 1 && name === main;
    const label = (
      <>
        {marked && <Play aria-hidden className="file-main" />}
        {name}
      </>
    );
    return { id: name, label, title: marked ? 'Run starts this file' : undefined };
  });

  return { label: 'Files', className: 'file-tabs', tabs, selected: activeFile, onSelect: showFile };
}

export function FileBar({ onOpenFiles }: { onOpenFiles(files: File[]): void }): ReactNode {
  return (
    <>
      <IconButton small icon={Plus} label="New file" onClick={askForName} />
      <Menu
        label="File"
        trigger={{
          small: true,
          icon: Ellipsis,
          className: 'button-icon',
          'aria-label': 'File actions',
          title: 'File actions',
        }}
      >
        <FileItems onOpenFiles={onOpenFiles} />
      </Menu>
    </>
  );
}
