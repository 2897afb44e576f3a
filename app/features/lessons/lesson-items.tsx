import { lazy, type ReactNode } from 'react';
import { MenuItem } from '../../components/menu';
import { openGuide } from '../../stores/layout-store';
import type { Lesson } from './lesson';

const LessonPane = lazy(async () => ({ default: (await import('./lesson-pane')).LessonPane }));

/** The lessons' part of the Examples menu. */
export function LessonItems({ lessons }: { readonly lessons: readonly Lesson[] }): ReactNode {
  return lessons.map((lesson) => (
    <MenuItem
      key={lesson.title}
      label={lesson.title}
      detail={lesson.question}
      onChoose={() => openGuide(<LessonPane lesson={lesson} />)}
    />
  ));
}
