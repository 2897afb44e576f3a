import { lazy, type ReactNode } from 'react';
import { MenuItem, MenuSection } from '../../components/menu';
import { openSidePane } from '../../stores/layout-store';
import { useProject } from '../../stores/project-store';
import type { LessonSummary } from './summary';

const LessonPane = lazy(async () => ({ default: (await import('./lesson-pane')).LessonPane }));

const summaries = import.meta.glob<LessonSummary>('./texts/*.md', {
  query: '?summary',
  import: 'default',
  eager: true,
});

/** The lessons' part of the Examples menu. */
export function LessonItems(): ReactNode {
  const language = useProject(({ project }) => project.language);
  const shown = Object.keys(summaries)
    .sort()
    .filter((path) => summaries[path].tags.includes(language));
  if (shown.length === 0) return null;
  return (
    <MenuSection name="Lessons">
      {shown.map((path) => (
        <MenuItem
          key={path}
          label={summaries[path].title}
          detail={summaries[path].question}
          onChoose={() => openSidePane(<LessonPane path={path} />)}
        />
      ))}
    </MenuSection>
  );
}
