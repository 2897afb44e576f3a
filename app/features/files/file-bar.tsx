import { Download, Ellipsis, FolderOpen, Pencil, Play, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { languageOfFile } from '../../../interpreter';
import { IconButton } from '../../components/button';
import { Menu, MenuItem, MenuSeparator } from '../../components/menu';
import { Tabs } from '../../components/tabs';
import { openDialog } from '../../stores/layout-store';
import { fileNamed, showFile, useProject } from '../../stores/project-store';
import { chooseFiles } from './choose-files';
import { downloadFile } from './download';
import { deleteFile, makeMain, openFiles } from './file-actions';
import { FileNameDialog } from './file-name-dialog';
import './files.css';

export function FileBar(): ReactNode {
  const { project, activeFile } = useProject();
  const several = project.files.length > 1;

  const tabs = project.files.map(({ name }) => {
    const marked = several && name === project.main;
    const label = (
      <>
        {marked && <Play aria-hidden className="file-main" />}
        {name}
      </>
    );
    return { id: name, label, title: marked ? 'Run starts this file' : undefined };
  });

  return (
    <>
      <Tabs label="Files" className="file-tabs" tabs={tabs} selected={activeFile} onSelect={showFile} />
      <IconButton small icon={Plus} label="New file" onClick={() => openDialog(<FileNameDialog />)} />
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
        <MenuItem icon={FolderOpen} label="Open files…" onChoose={() => chooseFiles(openFiles)} />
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
        <MenuItem icon={Trash2} label="Delete" disabled={!several} onChoose={() => deleteFile(activeFile)} />
      </Menu>
    </>
  );
}
