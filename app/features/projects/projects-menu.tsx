import { ChevronDown } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { chooseFiles } from '../../components/files';
import { Menu, MenuItem, MenuSection, MenuSeparator } from '../../components/menu';
import { NameDialog } from '../../components/name-dialog';
import { PROJECT } from '../../storage/keys';
import { isPersistent } from '../../storage/persistence';
import { describeTime, MAX_TITLE_LENGTH, type ProjectRecord } from '../../storage/project-record';
import { ownRecords } from '../../storage/projects';
import { unreadableKeys } from '../../storage/unreadable';
import { showVersions } from '../../storage/version-chooser';
import { currentRecord } from '../../stores/autosave';
import { useIsComparing } from '../../stores/compare-store';
import { openDialog } from '../../stores/layout-store';
import { exportAndClear } from './clear-dialog';
import { showDeleted } from './deleted-dialog';
import {
  chooseProject,
  createProject,
  deleteProject,
  duplicateProject,
  goBackTo,
  renameProject,
  shownTitleOf,
} from './project-actions';
import { downloadUnreadable } from './recovery';
import { exportAll, exportOpen, importZips } from './transfer';
import './projects-menu.css';

const problemWith = (typed: string): string | undefined =>
  typed.trim().length > MAX_TITLE_LENGTH ? `A name can have at most ${MAX_TITLE_LENGTH} characters.` : undefined;

function ProjectNameDialog({ isNew = false }: { readonly isNew?: boolean }): ReactNode {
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

const detailOf = ({ project: { files, main }, savedAt }: ProjectRecord): string =>
  `${main}${files.length > 1 ? ` and ${files.length - 1} more` : ''} · ${describeTime(savedAt)}`;

function ThisProject({ id }: { readonly id?: string }): ReactNode {
  return (
    <MenuSection name="This project">
      <MenuItem label="Rename…" onChoose={() => openDialog(<ProjectNameDialog />)} />
      <MenuItem label="Duplicate" onChoose={duplicateProject} />
      <MenuItem
        label="Earlier versions…"
        disabled={!id}
        onChoose={() => id && void showVersions(PROJECT + id, goBackTo)}
      />
      <MenuItem label="Export as a zip" onChoose={exportOpen} />
      <MenuItem label="Delete" disabled={!id} onChoose={deleteProject} />
    </MenuSection>
  );
}

function EvictionNote(): ReactNode {
  const [isSafe, setSafe] = useState(true);
  useEffect(() => void isPersistent().then(setSafe), []);
  return !isSafe && <p className="projects-none">This browser may clear old work, so export a copy now and then.</p>;
}

function ProjectItems(): ReactNode {
  const [records] = useState(ownRecords);
  const comparing = useIsComparing();
  const openId = currentRecord()?.id;
  return (
    <>
      <div>
        <MenuItem label="New project…" onChoose={() => openDialog(<ProjectNameDialog isNew />)} />
        {!comparing && <ThisProject id={openId} />}
        <MenuSeparator />
        <MenuItem label="Import a zip…" onChoose={() => chooseFiles(importZips, '.zip')} />
        <MenuItem label="Export all as a zip" onChoose={exportAll} />
        <MenuItem label="Export and clear…" detail="For a shared computer." onChoose={exportAndClear} />
        <MenuItem label="Recently deleted…" onChoose={showDeleted} />
        {unreadableKeys().length > 0 && <MenuItem label="Download unreadable work" onChoose={downloadUnreadable} />}
      </div>
      <MenuSection name="Saved in this browser">
        {records.map((record) => (
          <MenuItem
            key={record.id}
            label={shownTitleOf(record)}
            detail={detailOf(record)}
            checked={record.id === openId}
            onChoose={() => chooseProject(record)}
          />
        ))}
        {records.length === 0 && (
          <p className="projects-none">
            Your programs are saved here as you type. Work on an exercise is under Exercises.
          </p>
        )}
        {records.length > 0 && <EvictionNote />}
      </MenuSection>
    </>
  );
}

export function ProjectsMenu(): ReactNode {
  return (
    <Menu label="Projects" className="projects-menu" trigger={{ icon: ChevronDown, children: 'Projects' }}>
      <ProjectItems />
    </Menu>
  );
}
