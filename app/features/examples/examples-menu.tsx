import { ChevronDown } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Menu, MenuItem, MenuSection } from '../../components/menu';
import { onDemand } from '../../stores/on-demand';
import { useProject } from '../../stores/project-store';
import { closeCompare } from '../../stores/compare-store';
import type { Lesson } from '../lessons/lesson';
import { LessonItems } from '../lessons/lesson-items';
import { openTemplate } from '../../stores/autosave';
import { welcomeExample, type Example } from './example';
import './examples-menu.css';

interface Catalogue {
  readonly examples: readonly Example[];
  readonly lessons: readonly Lesson[];
}

function openExample({ project }: Example): void {
  closeCompare();
  openTemplate(project);
}

export function ExamplesMenu(): ReactNode {
  const language = useProject(({ project }) => project.language);
  const [catalogue, setCatalogue] = useState<Catalogue>({ examples: [welcomeExample], lessons: [] });
  const examples = catalogue.examples.filter(({ project }) => project.language === language);
  const lessons = catalogue.lessons.filter(({ languages }) => languages.includes(language));

  const load = (): void =>
    onDemand(Promise.all([import('./catalogue'), import('../lessons/catalogue')]), ([{ examples }, { lessons }]) =>
      setCatalogue({ examples, lessons }),
    );

  return (
    <Menu
      label="Examples"
      className="examples-menu"
      trigger={{ icon: ChevronDown, children: 'Examples', onPointerEnter: load, onFocus: load, onClick: load }}
    >
      <MenuSection name="Programs">
        {examples.map((example) => (
          <MenuItem
            key={example.id}
            label={example.title}
            detail={example.summary}
            onChoose={() => openExample(example)}
          />
        ))}
      </MenuSection>
      {lessons.length > 0 && (
        <MenuSection name="Lessons">
          <LessonItems lessons={lessons} />
        </MenuSection>
      )}
    </Menu>
  );
}
