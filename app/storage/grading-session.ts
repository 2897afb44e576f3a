// An instructor's marking session. Its owner decides what is in it, and checks what it loads.
import * as v from 'valibot';
import { DAMAGED, GRADING, randomId } from './keys';
import { load, remove, save } from './repository';

const Stored = v.object({ version: v.literal(1), data: v.unknown() });

/** `data` may be anything without a cycle that `structuredClone` can copy. */
export const saveGradingSession = (data: unknown): void => save(GRADING, { version: 1, data });

export const removeGradingSession = (): void => remove(GRADING);

/** A session that is damaged or from a newer version is copied aside, because the next one will replace it. */
export async function loadGradingSession<Data>(isValid: (data: unknown) => data is Data): Promise<Data | undefined> {
  const stored = await load(GRADING);
  if (v.is(Stored, stored) && isValid(stored.data)) return stored.data;
  if (stored !== undefined) {
    save(DAMAGED + randomId(), stored);
    remove(GRADING);
  }
  return undefined;
}
