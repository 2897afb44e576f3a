import * as v from 'valibot';
import { readHandIns, writeHandIn, type Submission } from '../../../interpreter';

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

export function encodeProgress(exercise: string, { work, hintsShown, passed, discarded }: Progress): string {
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
  const handIns = readHandIns(text);
  return 'problem' in handIns ? undefined : { project: handIns[0].project, answers: handIns[0].answers };
}

export function decodeProgress(text: string | undefined): Progress | undefined {
  const stored = v.safeParse(Stored, text);
  if (!stored.success) return undefined;
  const { hintsShown, passed, discarded } = stored.output;
  const work = submissionIn(stored.output.work);
  return work && { work, hintsShown, passed, discarded: submissionIn(discarded) };
}
