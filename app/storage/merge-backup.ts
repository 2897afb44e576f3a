// Importing what Export all made.
import { asVersion, decodeHistory, encodeHistory, sameContent } from './history';
import { DAMAGED, DRAFT, HISTORY, isHistory, GRADING, PROGRESS, PROJECT, randomId, TEMPLATE } from './keys';
import { withStubs, withTexts } from './large-files';
import { decodeRecord } from './project-record';
import { keysOf, load, read, save, type Snapshot } from './repository';
import { stringifyTagged } from './tagged-json';
import { keepVersion, loadVersions } from './versions';

export interface Merged {
  /** The keys of the records that were added, or that took the imported work. */
  readonly added: string[];
  /** How many exercises had other work here, so that one text became an earlier version of the other. */
  conflicts: number;
  /** Whether there was a grading session here already, which was kept. */
  keptGrading: boolean;
}

/** What makes two projects, or two drafts, the same to their owner. */
function isTwin(key: string, value: unknown, otherKey: string): boolean {
  const other = read(otherKey);
  const version = asVersion(key, withStubs(value));
  const otherVersion = asVersion(otherKey, withStubs(other));
  if (!version || !otherVersion) return JSON.stringify(withStubs(value)) === JSON.stringify(withStubs(other));
  const label = (record: ReturnType<typeof decodeRecord>): unknown =>
    typeof record === 'object' && `${record.name} ${record.deletedAt === undefined}`;
  return sameContent(version, otherVersion) && label(decodeRecord(value)) === label(decodeRecord(other));
}

/** Returns the key that the record has here. */
function mergeRecord(key: string, value: unknown, merged: Merged): string {
  const kind = [PROJECT, DRAFT, DAMAGED].find((each) => key.startsWith(each));
  const candidates = kind ? keysOf(kind).filter((other) => other !== TEMPLATE) : [key];
  const here = read(key);
  // Two projects of one backup may well be alike, so those that it has added are no twins.
  const twin = candidates.find((other) => !merged.added.includes(other) && isTwin(key, value, other));
  if (twin) return twin;
  function add(newKey: string, added = value): string {
    save(newKey, added);
    merged.added.push(newKey);
    return newKey;
  }
  if (here === undefined) return add(key);
  if (kind) {
    const id = randomId();
    const hasId = kind === PROJECT && typeof decodeRecord(value) === 'object';
    return add(kind + id, hasId ? { ...(value as object), id } : value);
  }
  // An opened set and a name are quickly had again, so those that are here stay.
  if (!key.startsWith(PROGRESS)) return key;
  const ours = asVersion(key, here);
  const theirs = asVersion(key, value);
  if (!theirs) return add(DAMAGED + randomId());
  merged.conflicts++;
  if (!ours) save(DAMAGED + randomId(), here);
  const isLater = !ours || theirs.savedAt > ours.savedAt;
  keepVersion(key, isLater ? ours : theirs);
  return isLater ? add(key) : key;
}

/** Nothing that is here is lost, and what is here already is not added again. */
export async function mergeBackup({ records, files }: Snapshot): Promise<Merged> {
  const merged: Merged = { added: [], conflicts: 0, keptGrading: false };
  for (const [key, value] of records) {
    if (isHistory(key) || key === GRADING) continue;
    const keyHere = mergeRecord(key, withTexts(value, files), merged);
    const imported = decodeHistory(records.get(HISTORY + key));
    if (!imported) continue;
    const versions = [...(await loadVersions(keyHere)), ...imported].sort((a, b) => b.savedAt - a.savedAt);
    save(HISTORY + keyHere, withTexts(encodeHistory(versions), files));
  }
  const session = records.get(GRADING);
  if (session === undefined) return merged;
  const here = await load(GRADING);
  if (here === undefined) {
    save(GRADING, session);
    merged.added.push(GRADING);
  } else merged.keptGrading = stringifyTagged(here) !== stringifyTagged(session);
  return merged;
}
