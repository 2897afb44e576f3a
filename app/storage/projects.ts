import { HISTORY, PROJECT, TEMPLATE_ID } from './keys';
import { decodeRecord, encodeRecord, type ProjectRecord } from './project-record';
import { keysOf, read, remove, save } from './repository';

export function readRecord(id: string): ProjectRecord | undefined {
  const record = decodeRecord(read(PROJECT + id));
  return typeof record === 'string' ? undefined : record;
}

interface ProjectList {
  /** The latest first. The template is among them. */
  readonly records: readonly ProjectRecord[];
  readonly deleted: readonly ProjectRecord[];
  readonly damagedIds: readonly string[];
  readonly newerIds: readonly string[];
}

export function listProjects(): ProjectList {
  const ids = keysOf(PROJECT).map((key) => key.slice(PROJECT.length));
  const found = ids.map((id) => decodeRecord(read(PROJECT + id)));
  const readable = found
    .filter((record) => typeof record !== 'string')
    .sort((a, b) => (b.deletedAt ?? b.savedAt) - (a.deletedAt ?? a.savedAt));
  return {
    records: readable.filter(({ deletedAt }) => deletedAt === undefined),
    deleted: readable.filter(({ deletedAt }) => deletedAt !== undefined),
    damagedIds: ids.filter((_, index) => found[index] === 'damaged'),
    newerIds: ids.filter((_, index) => found[index] === 'newer'),
  };
}

/** The student's own projects, the latest first. */
export const ownRecords = (): ProjectRecord[] => listProjects().records.filter(({ id }) => id !== TEMPLATE_ID);

export const saveRecord = (record: ProjectRecord): void => save(PROJECT + record.id, encodeRecord(record));

export function eraseRecord(id: string): void {
  remove(PROJECT + id);
  remove(HISTORY + PROJECT + id);
}
