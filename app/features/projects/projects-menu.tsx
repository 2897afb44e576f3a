import { ChevronDown, FilePlus2, FileWarning } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { languageNamed } from '../../../interpreter';
import { Menu, MenuItem, MenuSeparator } from '../../components/menu';
import { blankProject, useProject } from '../../stores/project-store';
import { downloadDamaged, TEMPLATE_ID, openTemplate, openRecord, openRecordId } from './autosave';
import { titleOf, type ProjectRecord } from './record';
import { damagedTexts, readShelf } from './shelf';

function detailOf({ project: { files, main }, savedAt }: ProjectRecord): string {
  const when = new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  return `${main}${files.length > 1 ? ` and ${files.length - 1} more` : ''} · ${when}`;
}

function ProjectItems(): ReactNode {
  const language = useProject(({ project }) => project.language);
  const [records] = useState(() => readShelf().records.filter(({ id }) => id !== TEMPLATE_ID));
  return (
    <>
      <MenuItem
        icon={FilePlus2}
        label="New project"
        onChoose={() => openTemplate(blankProject(languageNamed(language)))}
      />
      {records.length > 0 && <MenuSeparator />}
      {records.map((record) => (
        <MenuItem
          key={record.id}
          label={titleOf(record.project)}
          detail={detailOf(record)}
          checked={record.id === openRecordId()}
          onChoose={() => record.id !== openRecordId() && openRecord(record)}
        />
      ))}
      {damagedTexts().length > 0 && (
        <MenuItem icon={FileWarning} label="Download damaged work" onChoose={downloadDamaged} />
      )}
    </>
  );
}

export function ProjectsMenu(): ReactNode {
  return (
    <Menu label="Projects" trigger={{ icon: ChevronDown, children: 'Projects' }}>
      <ProjectItems />
    </Menu>
  );
}
