import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Menu, MenuItem, MenuSection } from '../../components/menu';
import { useProject } from '../../stores/project-store';
import { closeCompare } from '../../stores/compare-store';
import { lessons } from '../lessons/catalogue';
import { LessonItems } from '../lessons/lesson-items';
import { openTemplate } from '../../stores/autosave';
import { examples } from './catalogue';
import type { Example } from './example';
import './examples-menu.css';

function openExample({ project }: Example): void {
  closeCompare();
  openTemplate(project);
}

export function ExamplesMenu(): ReactNode {
  const language = useProject(({ project }) => project.language);
  const ownExamples = examples.filter(({ project }) => project.language === language);
  const ownLessons = lessons.filter(({ languages }) => languages.includes(language));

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
      {ownLessons.length > 0 && (
        <MenuSection name="Lessons">
          <LessonItems lessons={ownLessons} />
        </MenuSection>
      )}
    </Menu>
  );
}
