import * as v from 'valibot';
import {
  HAND_IN_EXTENSION,
  readHandIn,
  starterOf,
  writeHandIn,
  type Exercise,
  type Submission,
} from '../../../interpreter';
import { lastingStorage } from '../../stores/browser-storage';
import { notify } from '../../stores/notice-store';
import { download } from '../files/download';
import { keep } from './shelf';

/** What is kept of a student's work on one exercise. */
export interface Progress {
  readonly work: Submission;
  readonly hintsShown: number;
  /** Whether every check passed, the last time that they were run. */
  readonly passed: boolean;
  /** The work that starting again put aside. */
  readonly discarded?: Submission;
}

// Work is stored as the text of a hand-in, so one reader vouches for both.
const Stored = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    version: v.literal(1),
    work: v.string(),
    hintsShown: v.pipe(v.number(), v.safeInteger(), v.minValue(0)),
    passed: v.boolean(),
    discarded: v.optional(v.string()),
  }),
);

function encodeProgress(exercise: string, { work, hintsShown, passed, discarded }: Progress): string {
  const textOf = (submission: Submission): string => writeHandIn({ ...submission, name: '', exercise });
  return JSON.stringify({
    version: 1,
    work: textOf(work),
    hintsShown,
    passed,
    discarded: discarded && textOf(discarded),
  });
}

function submissionIn(text = ''): Submission | undefined {
  const handIn = readHandIn(text);
  return 'problem' in handIn ? undefined : { project: handIn.project, answers: handIn.answers };
}

export function decodeProgress(text: string | undefined): Progress | undefined {
  const stored = v.safeParse(Stored, text);
  if (!stored.success) return undefined;
  const { hintsShown, passed, discarded } = stored.output;
  const work = submissionIn(stored.output.work);
  return work && { work, hintsShown, passed, discarded: submissionIn(discarded) };
}

const keyOf = ({ language, id }: Exercise): string => `exercise-progress:${language}:${id}`;

export const freshProgress = (exercise: Exercise): Progress => ({
  work: { project: starterOf(exercise), answers: {} },
  hintsShown: 0,
  passed: false,
});

export const savedProgress = (exercise: Exercise): Progress | undefined =>
  decodeProgress(lastingStorage.read(keyOf(exercise)));

export const saveProgress = (exercise: Exercise, progress: Progress): void =>
  keep(keyOf(exercise), encodeProgress(exercise.id, progress), () => ({
    name: exercise.id + HAND_IN_EXTENSION,
    text: writeHandIn({ ...progress.work, name: '', exercise: exercise.id }),
  }));

export function reportUnreadable(what: string, text: string): void {
  notify({
    topic: 'exercise-damaged',
    text: `${what} is damaged, or is from a newer version of the playground. It has been kept just as it was found.`,
    action: { label: 'Download it', perform: () => download('saved-exercise.txt', text) },
  });
}

/** A record that cannot be read is copied aside first, because the next keystroke will replace it. */
export function loadProgress(exercise: Exercise): Progress {
  const text = lastingStorage.read(keyOf(exercise));
  const progress = decodeProgress(text);
  if (!progress && text !== undefined) {
    lastingStorage.write(`exercise-unreadable:${exercise.id}:${text.length}`, text);
    reportUnreadable('Your saved work on this exercise', text);
  }
  return progress ?? freshProgress(exercise);
}
