// A link holds the text of the file, packed. These answer the fragment, without its `#`.
import { fragmentOf } from '../../interpreter/project/link';
import { forStudents, type ExerciseSet } from './exercise';
import { writeExercises } from './exercise-file';
import { writeHandIn, type HandIn } from './hand-in';

/** There is no link with the solution in it, so none can be sent to a class by mistake. */
export const encodeExercises = (set: ExerciseSet): string => fragmentOf('exercise', writeExercises(forStudents(set)));

export const encodeHandIn = (...handIns: readonly HandIn[]): string => fragmentOf('handin', writeHandIn(...handIns));
