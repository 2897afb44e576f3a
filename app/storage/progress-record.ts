import * as v from 'valibot';
import { readHandIns, type Submission } from '../../coursework';
import { languageNamed } from '../../interpreter';
import { StoredProject, Time } from './project-record';

/** What is kept of a student's work on one exercise. */
export interface Progress {
  readonly work: Submission;
  readonly hintsShown: number;
  /** Whether every check passed, the last time that they were run. */
  readonly passed: boolean;
  /** The work that starting again put aside. */
  readonly discarded?: Submission;
  /** Version 1 did not record it. */
  readonly savedAt?: number;
}

export const Answers = v.record(v.string(), v.string());

const Work = v.pipe(
  v.object({ project: StoredProject, answers: Answers }),
  v.check(({ project }) => languageNamed(project.language) !== undefined),
);

function submissionIn(text: string): Submission | undefined {
  const handIns = readHandIns(text);
  return 'problem' in handIns ? undefined : { project: handIns[0].project, answers: handIns[0].answers };
}

const HandInText = v.pipe(v.string(), v.transform(submissionIn));

const shared = { hintsShown: v.pipe(v.number(), v.safeInteger(), v.minValue(0)), passed: v.boolean() };

// Version 1 held work as the text of a hand-in, in which an image cannot be stored apart.
const Stored = v.variant('version', [
  v.object({ version: v.literal(1), ...shared, work: HandInText, discarded: v.optional(HandInText) }),
  v.object({ version: v.literal(2), ...shared, work: Work, discarded: v.optional(Work), savedAt: v.optional(Time) }),
]);

export const encodeProgress = (progress: Progress): object => ({ version: 2, ...progress });

export function decodeProgress(value: unknown): Progress | undefined {
  const stored = v.safeParse(Stored, value);
  if (!stored.success) return undefined;
  const { version, work, ...rest } = stored.output;
  return work && { work, ...rest };
}
