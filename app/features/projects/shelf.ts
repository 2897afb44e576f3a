import { lastingStorage } from '../../stores/browser-storage';
import { notify } from '../../stores/notice-store';
import { decodeHistory, encodeHistory, withVersion, type Version } from './history';
import { decodeRecord, encodeRecord, type ProjectRecord } from './record';

// Each project has a key of its own, so that one bad write or one full store cannot harm the others.
const PROJECT = 'project:';
const HISTORY = 'history:';
const DAMAGED = 'damaged:';

/** The example or blank project last chosen waits here for a reload. It is nobody's work, so the next one replaces it. */
export const TEMPLATE_ID = 'template';

export const newRecordId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

export const storedText = (id: string): string | undefined => lastingStorage.read(PROJECT + id);

export function readRecord(id: string): ProjectRecord | undefined {
  const record = decodeRecord(storedText(id));
  return typeof record === 'string' ? undefined : record;
}

interface Shelf {
  /** The latest first. The template is among them. */
  readonly records: readonly ProjectRecord[];
  readonly deleted: readonly ProjectRecord[];
  readonly damagedIds: readonly string[];
  readonly newerIds: readonly string[];
}

export function readShelf(): Shelf {
  const ids = lastingStorage.keys(PROJECT).map((key) => key.slice(PROJECT.length));
  const found = ids.map((id) => decodeRecord(storedText(id)));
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
export const ownRecords = (): ProjectRecord[] => readShelf().records.filter(({ id }) => id !== TEMPLATE_ID);

/** What may go to make room for present work: deleted projects, then earlier versions, the oldest first. */
function expendableKeys(): string[] {
  const { records, deleted } = readShelf();
  return [
    ...deleted.toReversed().flatMap(({ id }) => [HISTORY + id, PROJECT + id]),
    ...records.toReversed().map(({ id }) => HISTORY + id),
  ];
}

/** Answers whether the browser kept it. */
export function storeRecord(record: ProjectRecord): boolean {
  const [key, text] = [PROJECT + record.id, encodeRecord(record)];
  if (lastingStorage.write(key, text)) return true;
  if (record.id === TEMPLATE_ID || !lastingStorage.writeInPlaceOf(expendableKeys(), key, text)) return false;
  const warning =
    'This browser’s storage is nearly full. Deleted projects or earlier versions were dropped to make room.';
  notify({ topic: 'made-room', text: warning });
  return true;
}

export const hasUnsavedWork = (): boolean =>
  lastingStorage.unsavedKeys().some((key) => key.startsWith(PROJECT) && key !== PROJECT + TEMPLATE_ID);

export const eraseRecord = (id: string): void => [HISTORY, PROJECT].forEach((kind) => lastingStorage.remove(kind + id));

export const versionsOf = (id: string): readonly Version[] => decodeHistory(lastingStorage.read(HISTORY + id));

export function keepVersion(id: string, version: Version): void {
  lastingStorage.write(HISTORY + id, encodeHistory(withVersion(versionsOf(id), version)));
}

/** Moves an unreadable record to where it is kept but not reported again. Answers whether there was room. */
export function setAside(id: string): boolean {
  const moved = lastingStorage.write(DAMAGED + newRecordId(), storedText(id) ?? '');
  if (moved) lastingStorage.remove(PROJECT + id);
  return moved;
}

/** Every record that cannot be opened, just as it was found. */
export const unreadableTexts = (): string[] => [
  ...lastingStorage.keys(DAMAGED).map((key) => lastingStorage.read(key) ?? ''),
  ...readShelf().newerIds.map((id) => storedText(id) ?? ''),
];
