import { useEffect, useState, type ReactNode } from 'react';
import { weaknessOf, type Check } from '../../../../coursework';
import { Prose } from '../../../components/prose';
import { currentExercise } from '../student-store';
import { useAuthor } from './author-store';

/** Warns the author of a way in which a wrong program could pass the check. */
export function CheckWeakness({ check }: { readonly check: Check }): ReactNode {
  const exercise = useAuthor(currentExercise);
  const [weakness, setWeakness] = useState<string>();
  useEffect(() => {
    let isCurrent = true;
    weaknessOf(check, exercise).then((found) => isCurrent && setWeakness(found), console.error);
    return () => void (isCurrent = false);
  }, [check, exercise]);
  return (
    weakness && (
      <p className="exercise-warning">
        <Prose text={weakness} />
      </p>
    )
  );
}
