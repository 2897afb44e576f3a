import { ArrowDown, ArrowUp, BookOpen, Ellipsis, FolderOpen, History, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../../components/button';
import { chooseFiles } from '../../../components/files';
import { Menu, MenuItem, MenuSeparator } from '../../../components/menu';
import { showVersions } from '../../../storage/version-chooser';
import { Field } from '../field';
import { loadCourse, readSets } from '../read-sets';
import {
  addExercises,
  changeDraft,
  chooseExercise,
  goBackTo,
  moveExercise,
  removeDraft,
  removeExercise,
  useAuthor,
} from './author-store';
import { blankExercise } from './draft-edits';

async function addFiles(files: readonly File[]): Promise<void> {
  for (const { exercises } of await readSets(files)) addExercises(exercises);
}

export function DraftMenu(): ReactNode {
  const { key, set, at } = useAuthor();
  return (
    <Menu label="Draft" trigger={{ small: true, icon: Ellipsis, children: 'Set' }}>
      <MenuItem
        icon={Plus}
        label="Add a new exercise"
        detail="Students get the whole set, in order, under one link."
        onChoose={() => addExercises([blankExercise(set.exercises[at].language)])}
      />
      <MenuItem icon={FolderOpen} label="Add from files…" onChoose={() => chooseFiles(addFiles)} />
      <MenuItem
        icon={BookOpen}
        label="Add the first course"
        detail="With its solutions, to adapt or to use for marking."
        onChoose={() => void loadCourse().then((course) => course && addExercises(course.exercises))}
      />
      <MenuSeparator />
      <MenuItem icon={History} label="Earlier versions…" onChoose={() => void showVersions(key, goBackTo)} />
      <MenuItem
        icon={Trash2}
        label="Remove this exercise"
        disabled={set.exercises.length === 1}
        onChoose={removeExercise}
      />
      <MenuItem icon={Trash2} label="Remove the whole draft" onChoose={removeDraft} />
    </Menu>
  );
}

export function SetForm(): ReactNode {
  const { set, at } = useAuthor();
  const { exercises } = set;
  if (exercises.length === 1 && !set.title) return null;
  return (
    <div className="exercise-card exercise-set">
      <Field label="Title of the set" value={set.title} onChange={(title) => changeDraft({ set: { ...set, title } })} />
      <div className="exercise-row exercise-link">
        <select
          className="text-box exercise-prose-box"
          aria-label="Exercise of the set"
          value={at}
          onChange={({ target }) => chooseExercise(Number(target.value))}
        >
          {exercises.map(({ title }, index) => (
            <option key={index} value={index}>
              {index + 1}. {title || 'Untitled exercise'}
            </option>
          ))}
        </select>
        <IconButton small icon={ArrowUp} label="Move it earlier" disabled={at === 0} onClick={() => moveExercise(-1)} />
        <IconButton
          small
          icon={ArrowDown}
          label="Move it later"
          disabled={at === exercises.length - 1}
          onClick={() => moveExercise(1)}
        />
      </div>
    </div>
  );
}
