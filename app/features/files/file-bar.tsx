import { Ellipsis, Play, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { IconButton } from '../../components/button';
import { Menu } from '../../components/menu';
import type { TabSet } from '../../components/tabs';
import { openDialog } from '../../stores/layout-store';
import { showFile, useProject } from '../../stores/project-store';
import { FileItems } from './file-items';
import { FileNameDialog } from './file-name-dialog';
import './files.css';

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
