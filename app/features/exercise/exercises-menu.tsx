import { BookOpen, ChevronDown, FilePen, FolderOpen, History, ListChecks, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Menu, MenuItem, MenuSeparator } from '../../components/menu';
import { onDemand } from '../../stores/on-demand';
import { chooseFiles } from '../files/choose-files';
import { DRAFTS, onShelf, SETS } from './shelf';
import { withExercises } from './with-exercises';

function Shelf({ prefix }: { readonly prefix: typeof SETS | typeof DRAFTS }): ReactNode {
  return onShelf(prefix).map(({ key, title }) => (
    <MenuItem
      key={key}
      icon={prefix === SETS ? History : FilePen}
      label={title}
      detail={prefix === SETS ? 'Go on where you left off.' : 'Your draft.'}
      onChoose={() => void withExercises(({ openShelved }) => openShelved(key))}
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
      <Shelf prefix={SETS} />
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
      <Shelf prefix={DRAFTS} />
      <MenuItem
        icon={ListChecks}
        label="Mark hand-ins…"
        detail="A whole class, from files, a zip or links."
        onChoose={() => onDemand(import('../marking/marking-dialog'), ({ openMarking }) => openMarking())}
      />
    </Menu>
  );
}
