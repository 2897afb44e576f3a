// For tests: a class that has handed in the frozen exercise with points. It is out of 7.5.
import { runCheck } from '../checks/run-check';
import type { ExerciseSet } from '../exercise/exercise';
import { readExercises } from '../exercise/exercise-file';
import exerciseFile from '../exercise/samples/version-2.exercise?raw';
import { gather } from '../submissions/gather';
import { loadUploads, textUpload } from '../submissions/uploads';
import { gradeAll } from './grade';
import type { Row } from './row';

export const SET = readExercises(exerciseFile) as ExerciseSet;

export const program = (body: string): string => `method double(n) { ${body} }\nprint(double 21)\n`;

/** These earn 7.5, 2 and 1. */
export const RIGHT = program('n * 2');
export const WEAK = program('n + 21');
export const WRONG = program('n');

export async function marked(files: Readonly<Record<string, string>>, set = SET): Promise<readonly Row[]> {
  const uploads = await loadUploads(Object.entries(files).map(([path, text]) => textUpload(path, text)));
  return gradeAll(gather(uploads, set).rows, [runCheck], () => {});
}
