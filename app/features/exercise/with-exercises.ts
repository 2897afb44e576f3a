import { openRepository } from '../../storage/repository';
import { reportMissingFile } from '../../stores/load-failure-store';
import type * as opening from './opening';

/** Downloads the code for exercises, and then calls `act` with it. The result is undefined if the download fails. */
export const withExercises = <Result>(
  act: (exercises: typeof opening) => Result | Promise<Result>,
): Promise<Result | void> =>
  Promise.all([import('./opening'), openRepository()]).then(([exercises]) => act(exercises), reportMissingFile);
