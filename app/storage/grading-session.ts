// What an instructor has chosen to grade. The marks are not stored, because grading these again gives them back.
import * as v from 'valibot';
import { DAMAGED, GRADING, randomId } from './keys';
import { load, remove, save } from './repository';

const Upload = v.object({
  path: v.string(),
  chosenDepth: v.optional(v.number()),
  content: v.union([v.instance<new () => Uint8Array>(Uint8Array), v.object({ problem: v.string() })]),
});

const Session = v.object({
  /** The exercise file or the students' link, as it was when it was chosen. */
  schemeText: v.optional(v.string()),
  /** The key of the draft that the text came from, if it came from one. */
  draftKey: v.optional(v.string()),
  /** The id of the one exercise of the set that is being graded, or '' for all. */
  only: v.string(),
  uploads: v.array(Upload),
});

export type GradingSession = v.InferOutput<typeof Session>;

const Stored = v.object({ version: v.literal(1), data: Session });

export const decodeGradingSession = (stored: unknown): GradingSession | undefined =>
  v.is(Stored, stored) ? stored.data : undefined;

/** A session with no submissions is removed, so that no student's work stays behind. */
export function saveGradingSession({ schemeText, draftKey, only, uploads }: GradingSession): void {
  if (uploads.length === 0) remove(GRADING);
  else save(GRADING, { version: 1, data: { schemeText, draftKey, only, uploads } });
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
