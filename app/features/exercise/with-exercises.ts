import { openRepository } from '../../storage/repository';
import { notify } from '../../stores/notice-store';
import type * as opening from './opening';

/** Downloads the exercises' part of the page, and then acts with it. The answer is undefined if it cannot be had. */
export const withExercises = <Answer>(
  act: (exercises: typeof opening) => Answer | Promise<Answer>,
): Promise<Answer | void> =>
  Promise.all([import('./opening'), openRepository()]).then(
    ([exercises]) => act(exercises),
    () => notify({ topic: 'exercises', text: 'Exercises could not be loaded. Check your connection and reload.' }),
  );
