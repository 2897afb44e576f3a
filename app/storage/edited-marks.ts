// The marks that an instructor has changed, and their comments. Each is a record of its own, apart from the class's
// files, so that a keystroke saves little and two tabs do not write over each other.
import * as v from 'valibot';
import type { Edit } from '../../coursework';
import { EDITED_MARK } from './keys';
import { keysOf, read, remove, save } from './repository';
import { setAside } from './unreadable';

const Stored = v.object({
  version: v.literal(1),
  /** Whose work it is about, for when that work is not among the submissions. */
  about: v.string(),
  mark: v.optional(v.number()),
  comment: v.string(),
  replaced: v.optional(v.string()),
});

export type StoredEdit = Edit & { readonly about: string };

export const decodeEdit = (stored: unknown): StoredEdit | undefined => (v.is(Stored, stored) ? stored : undefined);

export const readEdits = (): Record<string, StoredEdit> =>
  Object.fromEntries(
    keysOf(EDITED_MARK).flatMap((key) => {
      const edit = decodeEdit(read(key));
      return edit ? [[key.slice(EDITED_MARK.length), edit]] : [];
    }),
  );

export function saveEdit(editKey: string, edit: StoredEdit | undefined): void {
  const key = EDITED_MARK + editKey;
  if (read(key) !== undefined && !decodeEdit(read(key))) setAside(key);
  if (edit) save(key, { ...edit, version: 1 });
  else remove(key);
}
