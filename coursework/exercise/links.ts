// A link holds the text of the file, packed. The encoders return the fragment, without its `#`.
import { decodeLink, packFragment, unpackFragment, type DecodedLink } from '../../interpreter/project/link';
import { decodeWalkthrough } from '../walkthrough/format';
import { decodePractice, type PracticeLink } from '../practice/link';
import { forStudents, type ExerciseSet } from './exercise';
import { writeExercises } from './exercise-file';
import { writeHandIn, type HandIn } from './hand-in';

/** `text` is that of the exercise file or the hand-in. */
export type AnyLink = DecodedLink | PracticeLink | { readonly kind: 'exercise' | 'hand-in'; readonly text: string };

/** There is no link with the solution in it, so none can be sent to a class by mistake. */
export const encodeExercises = (set: ExerciseSet): string => packFragment('exercise', writeExercises(forStudents(set)));

export const encodeHandIn = (...handIns: readonly HandIn[]): string => packFragment('handin', writeHandIn(...handIns));

/** Reads the fragment of a link to exercises, a hand-in, practice, a walkthrough, a project or a comparison. */
export const decodeAnyLink = (fragment: string): AnyLink =>
  unpackFragment<AnyLink>(fragment, 'exercise', (text) => ({ kind: 'exercise', text })) ??
  unpackFragment<AnyLink>(fragment, 'handin', (text) => ({ kind: 'hand-in', text })) ??
  decodeWalkthrough(fragment) ??
  decodePractice(fragment) ??
  decodeLink(fragment);
