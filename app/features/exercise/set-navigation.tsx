import { ChevronDown, ChevronLeft, ChevronRight, Circle, CircleCheck, CircleDot } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../components/button';
import { Menu, MenuItem } from '../../components/menu';
import { savedProgress } from './progress';
import { goToExercise, useStudent } from './student-store';

function Contents(): ReactNode {
  const { set, isTrial } = useStudent();
  return set.exercises.map((exercise, index) => {
    const progress = isTrial ? undefined : savedProgress(exercise);
    return (
      <MenuItem
        key={exercise.id}
        icon={progress?.passed ? CircleCheck : progress ? CircleDot : Circle}
        label={`${index + 1}. ${exercise.title}`}
        detail={progress && (progress.passed ? 'Passed' : 'Begun')}
        onChoose={() => goToExercise(index)}
      />
    );
  });
}

export function SetNavigation(): ReactNode {
  const at = useStudent((state) => state.at);
  const count = useStudent(({ set }) => set.exercises.length);
  if (count === 1) return null;
  return (
    <>
      <IconButton
        small
        icon={ChevronLeft}
        label="Previous exercise"
        disabled={at === 0}
        onClick={() => goToExercise(at - 1)}
      />
      <Menu
        label="Exercises of this set"
        trigger={{ small: true, icon: ChevronDown, className: 'exercise-place', children: `${at + 1} of ${count}` }}
      >
        <Contents />
      </Menu>
      <IconButton
        small
        icon={ChevronRight}
        label="Next exercise"
        disabled={at === count - 1}
        onClick={() => goToExercise(at + 1)}
      />
    </>
  );
}
