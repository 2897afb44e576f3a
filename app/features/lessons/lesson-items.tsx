import { lazy, type ReactNode } from 'react';
import { MenuItem, MenuSection } from '../../components/menu';
import { openSidePane } from '../../stores/layout-store';
import { useProject } from '../../stores/project-store';
import { lessons } from './lesson';

const LessonPane = lazy(async () => ({ default: (await import('./lesson-pane')).LessonPane }));

/** The lessons' part of the Examples menu. */
export function LessonItems(): ReactNode {
  const language = useProject(({ project }) => project.language);
  const shown = lessons.filter(({ languages }) => languages.includes(language));
  if (shown.length === 0) return null;
  return (
    <MenuSection name="Lessons">
      {shown.map((lesson) => (
        <MenuItem
          key={lesson.title}
          label={lesson.title}
          detail={lesson.question}
          onChoose={() => openSidePane(<LessonPane lesson={lesson} />)}
        />
      ))}
    </MenuSection>
  );
}
