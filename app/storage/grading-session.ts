// What an instructor has chosen to grade. The marks are not stored, because grading these again gives them back.
// The instructor's own marks are in `edited-marks.ts`.
import * as v from 'valibot';
import { DAMAGED, GRADING, randomId } from './keys';
import { load, remove, save } from './repository';

const Bytes = v.instance<new () => Uint8Array>(Uint8Array);

const Upload = v.object({
  path: v.string(),
  chosenDepth: v.optional(v.number()),
  content: v.union([Bytes, v.object({ problem: v.string() })]),
});

const Session = v.object({
  /** The exercise file or the students' link, as it was when it was chosen. */
  schemeText: v.optional(v.string()),
  /** The key of the draft that the text came from, if it came from one. */
  draftKey: v.optional(v.string()),
  /** The id of the one exercise of the set that is being graded, or '' for all. */
  only: v.string(),
  uploads: v.array(Upload),
  /** As a `datetime-local` field writes it. */
  due: v.optional(v.string()),
  /** The gradebook that the course site exported, and the headings of the columns that were chosen in it. */
  sheet: v.optional(v.object({ name: v.string(), bytes: Bytes })),
  columns: v.optional(v.object({ marks: v.optional(v.string()), comments: v.optional(v.string()) })),
});

export type GradingSession = v.InferOutput<typeof Session>;

const Stored = v.object({ version: v.literal(1), data: Session });

export const decodeGradingSession = (stored: unknown): GradingSession | undefined =>
  v.is(Stored, stored) ? stored.data : undefined;

/** A session with no submissions is removed, so that no student's work stays behind. */
export function saveGradingSession({ schemeText, draftKey, only, uploads, due, sheet, columns }: GradingSession): void {
  if (uploads.length === 0) remove(GRADING);
  else save(GRADING, { version: 1, data: { schemeText, draftKey, only, uploads, due, sheet, columns } });
}

/** A session that is damaged or from a newer version is copied aside, because the next one will replace it. */
export async function loadGradingSession(): Promise<GradingSession | undefined> {
  const stored = await load(GRADING);
  const session = decodeGradingSession(stored);
  if (stored !== undefined && !session) {
    save(DAMAGED + randomId(), stored);
    remove(GRADING);
  }
  return session;
}
