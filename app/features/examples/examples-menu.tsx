import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Menu, MenuItem } from '../../components/menu';
import { useProject } from '../../stores/project-store';
import { openTemplate } from '../projects/autosave';
import { examples } from './catalogue';

export function ExamplesMenu(): ReactNode {
  const language = useProject(({ project }) => project.language);
  return (
    <Menu label="Examples" trigger={{ icon: ChevronDown, children: 'Examples' }}>
      {examples
        .filter((example) => example.language === language)
        .map(({ id, title, summary, project }) => (
          <MenuItem key={id} label={title} detail={summary} onChoose={() => openTemplate(project)} />
        ))}
    </Menu>
  );
}
