import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Menu, MenuItem, MenuSection } from '../../components/menu';
import { openTemplate } from '../../stores/autosave';
import { closeCompare } from '../../stores/compare-store';
import { useProject } from '../../stores/project-store';
import { examples, type Example } from './catalogue';
import './examples-menu.css';

function openExample({ project }: Example): void {
  closeCompare();
  openTemplate(project);
}

/** The children are further sections of the menu. */
export function ExamplesMenu({ children }: { readonly children: ReactNode }): ReactNode {
  const language = useProject(({ project }) => project.language);
  const ownExamples = examples.filter(({ project }) => project.language === language);

  return (
    <Menu label="Examples" className="examples-menu" trigger={{ icon: ChevronDown, children: 'Examples' }}>
      <MenuSection name="Programs">
        {ownExamples.map((example) => (
          <MenuItem
            key={example.id}
            label={example.title}
            detail={example.summary}
            onChoose={() => openExample(example)}
          />
        ))}
      </MenuSection>
      <div>{children}</div>
    </Menu>
  );
}
