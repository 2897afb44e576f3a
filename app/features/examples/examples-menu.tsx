import { ChevronDown } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Menu, MenuItem } from '../../components/menu';
import { notify } from '../../stores/notice-store';
import { useProject } from '../../stores/project-store';
import { openTemplate } from '../projects/autosave';
import { welcomeExample } from './example';
import './examples-menu.css';

export function ExamplesMenu(): ReactNode {
  const language = useProject(({ project }) => project.language);
  const [examples, setExamples] = useState([welcomeExample]);

  const load = (): Promise<void> =>
    import('./catalogue').then(
      (catalogue) => setExamples(catalogue.examples),
      () => notify({ topic: 'examples', text: 'The examples could not be loaded. Check your connection and reload.' }),
    );

  return (
    <Menu
      label="Examples"
      className="examples-menu"
      trigger={{ icon: ChevronDown, children: 'Examples', onPointerEnter: load, onFocus: load, onClick: load }}
    >
      {examples
        .filter(({ project }) => project.language === language)
        .map(({ id, title, summary, project }) => (
          <MenuItem key={id} label={title} detail={summary} onChoose={() => openTemplate(project)} />
        ))}
    </Menu>
  );
}
