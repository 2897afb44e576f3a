import { useState, type ReactNode } from 'react';
import { MenuItem, MenuSection, MenuSeparator } from '../../components/menu';
import { openDialog } from '../../stores/layout-store';
import { onDemand } from '../../stores/on-demand';
import { useCompare } from '../compare/compare-store';
import { chooseFiles } from '../files/choose-files';
import { currentRecord } from './autosave';
import { chooseProject, deleteProject, duplicateProject } from './project-actions';
import { ProjectNameDialog } from './project-name-dialog';
import { describeTime, titleOf, type ProjectRecord } from './record';
import { downloadUnreadable } from './recovery';
import { ownRecords, unreadableTexts } from './shelf';
import './projects-menu.css';

const detailOf = ({ project: { files, main }, savedAt }: ProjectRecord): string =>
  `${main}${files.length > 1 ? ` and ${files.length - 1} more` : ''} · ${describeTime(savedAt)}`;

const importZips = (): void =>
  chooseFiles((files) => onDemand(import('./transfer'), (part) => part.importZips(files)), '.zip');

function ThisProject({ id }: { readonly id?: string }): ReactNode {
  return (
    <MenuSection name="This project">
      <MenuItem label="Rename…" onChoose={() => openDialog(<ProjectNameDialog />)} />
      <MenuItem label="Duplicate" onChoose={duplicateProject} />
      <MenuItem
        label="Earlier versions…"
        disabled={!id}
        onChoose={() => id && onDemand(import('./past-dialogs'), (part) => part.showVersions(id))}
      />
      <MenuItem label="Export as a zip" onChoose={() => onDemand(import('./transfer'), (part) => part.exportOpen())} />
      <MenuItem label="Delete" disabled={!id} onChoose={deleteProject} />
    </MenuSection>
  );
}

export function ProjectItems(): ReactNode {
  const [records] = useState(ownRecords);
  const comparing = useCompare(({ comparison }) => comparison !== undefined);
  const openId = currentRecord()?.id;
  return (
    <>
      <div>
        <MenuItem label="New project…" onChoose={() => openDialog(<ProjectNameDialog isNew />)} />
        {!comparing && <ThisProject id={openId} />}
        <MenuSeparator />
        <MenuItem label="Import a zip…" onChoose={importZips} />
        <MenuItem
          label="Export all as a zip"
          disabled={records.length === 0}
          onChoose={() => onDemand(import('./transfer'), (part) => part.exportAll())}
        />
        <MenuItem
          label="Recently deleted…"
          onChoose={() => onDemand(import('./past-dialogs'), (part) => part.showDeleted())}
        />
        {unreadableTexts().length > 0 && <MenuItem label="Download unreadable work" onChoose={downloadUnreadable} />}
      </div>
      <MenuSection name="Saved in this browser">
        {records.map((record) => (
          <MenuItem
            key={record.id}
            label={titleOf(record)}
            detail={detailOf(record)}
            checked={record.id === openId}
            onChoose={() => chooseProject(record)}
          />
        ))}
        {records.length === 0 && <p className="projects-none">Whatever you type is saved here.</p>}
      </MenuSection>
    </>
  );
}
