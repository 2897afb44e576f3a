import { lastingStorage } from '../../stores/browser-storage';
import { decodeRecord, encodeRecord, type ProjectRecord } from './record';

// Each project has a key of its own, so that one bad write or one full store cannot harm the others.
const PROJECT = 'project:';
const DAMAGED = 'damaged:';

export const newRecordId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

export const storedText = (id: string): string | undefined => lastingStorage.read(PROJECT + id);

/** Answers whether the browser kept it. */
export const storeRecord = (record: ProjectRecord): boolean =>
  lastingStorage.write(PROJECT + record.id, encodeRecord(record));

interface Shelf {
  /** The latest first. */
  readonly records: readonly ProjectRecord[];
  readonly damagedKeys: readonly string[];
  readonly hasNewer: boolean;
}

export function readShelf(): Shelf {
  const entries = lastingStorage
    .keys(PROJECT)
    .map((key) => ({ key, record: decodeRecord(lastingStorage.read(key) ?? '') }));
  return {
    records: entries
      .flatMap(({ record }) => (typeof record === 'string' ? [] : [record]))
      .sort((a, b) => b.savedAt - a.savedAt),
    damagedKeys: entries.filter(({ record }) => record === 'damaged').map(({ key }) => key),
    hasNewer: entries.some(({ record }) => record === 'newer'),
  };
}

/** Moves an unreadable record to where it is kept but not reported again. */
export function setAside(key: string): void {
  const copy = DAMAGED + newRecordId();
  if (lastingStorage.write(copy, lastingStorage.read(key) ?? '')) lastingStorage.remove(key);
}

export const damagedTexts = (): string[] => lastingStorage.keys(DAMAGED).map((key) => lastingStorage.read(key) ?? '');
