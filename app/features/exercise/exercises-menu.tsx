import { BookOpen, ChevronDown, FilePen, FolderOpen, History, ListChecks, Parentheses, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { chooseFiles } from '../../components/files';
import { Menu, MenuItem, MenuSeparator } from '../../components/menu';
import { listSets } from '../../storage/exercises';
import { DRAFT, SET } from '../../storage/keys';
import { reportMissingFile } from '../../stores/load-failure-store';
import { withExercises } from './with-exercises';

function SavedSets({ kind }: { readonly kind: typeof SET | typeof DRAFT }): ReactNode {
  return listSets(kind).map(({ key, title }) => (
    <MenuItem
      key={key}
      icon={kind === SET ? History : FilePen}
      label={title}
      detail={kind === SET ? 'Go on where you left off.' : 'Your draft.'}
      onChoose={() => void withExercises(({ openSaved }) => openSaved(key))}
    />
  ));
}

export function ExercisesMenu(): ReactNode {
  return (
    <Menu label="Exercises" trigger={{ icon: ChevronDown, children: 'Exercises' }}>
      <MenuItem
        icon={BookOpen}
        label="A first course"
        detail="From printing to objects, in Grace."
        onChoose={() => void withExercises(({ openCourse }) => openCourse())}
      />
      <MenuItem
        icon={Parentheses}
        label="Practice"
        detail="Endless questions on how expressions group, in this language and under its rules."
        onChoose={() => void withExercises(({ practise }) => practise())}
      />
      <SavedSets kind={SET} />
      <MenuItem
        icon={FolderOpen}
        label="Open an exercise or a hand-in…"
        onChoose={() => chooseFiles((files) => withExercises(({ openFiles }) => openFiles(files)))}
      />
      <MenuSeparator />
      <MenuItem
        icon={Plus}
        label="Write an exercise"
        detail="For instructors: one link, and no account."
        onChoose={() => void withExercises(({ writeNew }) => writeNew())}
      />
      <SavedSets kind={DRAFT} />
      <MenuItem
        icon={ListChecks}
        label="Mark hand-ins…"
        detail="A whole class, from files, a zip or links."
        onChoose={() => import('./grading/grading-dialog').then(({ openGrading }) => openGrading(), reportMissingFile)}
      />
    </Menu>
  );
}
