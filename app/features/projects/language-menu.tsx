import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { languageNamed, languages, type LanguageEntry } from '../../../interpreter';
import { Menu, MenuItem } from '../../components/menu';
import { listProjects } from '../../storage/projects';
import { openRecord, openTemplate } from '../../stores/autosave';
import { openFirstExample } from '../../stores/first-example';
import { useProject } from '../../stores/project-store';

/** A project has one language, so choosing another returns to the latest work in that one. */
function switchTo(language: LanguageEntry): void {
  const latest = listProjects().records.find(({ project }) => project.language === language.id);
  if (latest) openRecord(latest);
  else openFirstExample(language.id, openTemplate);
}

export function LanguageMenu(): ReactNode {
  const current = languageNamed(useProject(({ project }) => project.language));
  return (
    <Menu
      label="Language"
      trigger={{ icon: ChevronDown, children: current?.name, 'aria-label': `Language: ${current?.name}` }}
    >
      {languages.map((language) => (
        <MenuItem
          key={language.id}
          label={language.name}
          checked={language === current}
          onChoose={() => language !== current && switchTo(language)}
        />
      ))}
    </Menu>
  );
}
