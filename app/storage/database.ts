// The only module that speaks to IndexedDB. Every function rejects if the browser refuses.
import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';
import * as v from 'valibot';
import { asVersion, decodeHistory, encodeHistory, mergeHistories, sameContent } from './history';
import { DAMAGED, HISTORY, isHistory, PROJECT, randomId, SET, STUDENT_NAME, TEMPLATE } from './keys';
import { stubsIn, type LargeFiles } from './large-files';
import { isReleased } from './migration';
import { decodeRecord, encodeRecord, nameOfCopy } from './project-record';

/** A record's value, with stubs for its large files, and who wrote it when. */
export interface Entry {
  readonly value: unknown;
  /** Each load of the page is a writer of its own. */
  readonly writer: string;
  readonly writtenAt: number;
}

/** An undefined value removes the record. A history's value is added to the versions that are there. */
export interface Write extends Entry {
  readonly key: string;
  /** The `writtenAt` of the stored entry that the writer had last read, or -1. */
  readonly basedOn: number;
}

interface Schema extends DBSchema {
  records: { key: string; value: Entry & { files: string[] }; indexes: { files: string; writtenAt: number } };
  files: { key: string; value: string };
}

type Transaction = IDBPTransaction<Schema, ['records', 'files'], 'readwrite'>;

const NAME = 'grace-playground';
const VERSION = 1;

/** Some versions of Safari never answer a request to open a database. */
const OPEN_MS = 15_000;

const StoredEntry = v.object({ value: v.unknown(), writer: v.string(), writtenAt: v.number() });

/** Whatever is not an entry is passed on as a value, which its reader will find to be damaged. */
const asEntry = (found: unknown): Entry | undefined =>
  found === undefined || v.is(StoredEntry, found) ? found : { value: found, writer: '', writtenAt: 0 };

let connection: Promise<IDBPDatabase<Schema>> | undefined;

function disconnect(): void {
  connection?.then((database) => database.close()).catch(() => {});
  connection = undefined;
}

function connect(): Promise<IDBPDatabase<Schema>> {
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('The database did not open.')), OPEN_MS);
    openDB<Schema>(NAME, VERSION, {
      upgrade(database) {
        const records = database.createObjectStore('records');
        records.createIndex('files', 'files', { multiEntry: true });
        records.createIndex('writtenAt', 'writtenAt');
        database.createObjectStore('files');
      },
      // A newer version of the page cannot upgrade the database while this one holds it open.
      blocking: disconnect,
      terminated: disconnect,
    }).then(resolve, reject);
  });
}

/** A connection that has failed may be dead for good, so the next use makes a new one. */
async function using<Result>(act: (database: IDBPDatabase<Schema>) => Promise<Result>): Promise<Result> {
  try {
    return await act(await (connection ??= connect()));
  } catch (error) {
    disconnect();
    throw error;
  }
}

/** Makes all of the changes or none. */
const changing = <Result>(
  change: (transaction: Transaction) => Promise<Result>,
  durability: IDBTransactionDurability = 'default',
): Promise<Result> =>
  using(async (database) => {
    const transaction = database.transaction(['records', 'files'], 'readwrite', { durability });
    const changed = change(transaction).catch((error: unknown) => {
      if (transaction.error) throw transaction.error;
      transaction.abort();
      throw error;
    });
    const [result] = await Promise.all([changed, transaction.done]);
    return result;
  });

export const readKeys = (): Promise<string[]> => using((database) => database.getAllKeys('records'));

export const readEntries = (keys: readonly string[]): Promise<(Entry | undefined)[]> =>
  using(async (database) => {
    const { store } = database.transaction('records');
    return (await Promise.all(keys.map((key) => store.get(key)))).map(asEntry);
  });

export const readFiles = (ids: readonly string[]): Promise<LargeFiles> =>
  using(async (database) => {
    const { store } = database.transaction('files');
    const texts = await Promise.all(ids.map((id) => store.get(id)));
    return new Map(texts.flatMap((text, index) => (typeof text === 'string' ? [[ids[index], text]] : [])));
  });

/** Applies writes within one transaction. */
class Batch {
  /** The keys under which work was kept that a conflicting write would have replaced. */
  readonly rescued: string[] = [];
  private readonly released = new Set<string>();

  constructor(
    private readonly transaction: Transaction,
    private readonly files: LargeFiles,
  ) {}

  private async get(key: string): Promise<Entry | undefined> {
    return asEntry(await this.transaction.objectStore('records').get(key));
  }

  private async replace(key: string, old: Entry | undefined, { value, writer, writtenAt }: Entry): Promise<void> {
    const records = this.transaction.objectStore('records');
    for (const id of stubsIn(old?.value)) this.released.add(id);
    if (value === undefined) await records.delete(key);
    else await records.put({ value, writer, writtenAt, files: stubsIn(value) }, key);
    const files = this.transaction.objectStore('files');
    for (const id of stubsIn(value)) {
      this.released.delete(id);
      const text = this.files.get(id);
      if (text !== undefined && !(await files.getKey(id))) await files.put(text, id);
    }
  }

  private rescue(key: string, entry: Entry): Promise<void> {
    this.rescued.push(key);
    return this.replace(key, undefined, entry);
  }

  private async addVersions(key: string, added: Entry): Promise<void> {
    const stored = await this.get(key);
    if (stored && !decodeHistory(stored.value)) await this.rescue(DAMAGED + randomId(), stored);
    const writtenAt = Math.max(added.writtenAt, stored?.writtenAt ?? 0);
    await this.replace(key, stored, { ...added, writtenAt, value: mergeHistories(stored?.value, added.value) });
  }

  /** The loser of a conflict becomes a project of its own, if it is a project, or else an earlier version. */
  private async keepLoser(key: string, loser: Entry, winner: Entry): Promise<void> {
    const holdsNoWork = loser.value === undefined || key.startsWith(SET) || [STUDENT_NAME, TEMPLATE].includes(key);
    if (holdsNoWork) return;
    const lost = asVersion(key, loser.value);
    const kept = asVersion(key, winner.value);
    if (!lost) return this.rescue(DAMAGED + randomId(), loser);
    if (kept && sameContent(lost, kept)) return;
    const record = decodeRecord(loser.value);
    // A record of the first release has usually lost only to work that was made from it.
    if (typeof record === 'object' && !isReleased(loser)) {
      const id = `${loser.writer}-${loser.writtenAt}`;
      const value = encodeRecord({ ...record, id, name: nameOfCopy(record) });
      return this.rescue(PROJECT + id, { ...loser, value });
    }
    this.rescued.push(HISTORY + key);
    await this.addVersions(HISTORY + key, { ...loser, value: encodeHistory([lost]), writtenAt: Date.now() });
  }

  /** Applying a write twice, or out of order, loses nothing: of two that conflict the later wins, and the other is kept. */
  async apply(write: Write): Promise<void> {
    const { key } = write;
    if (isHistory(key) && write.value !== undefined) return this.addVersions(key, write);
    const stored = await this.get(key);
    const isStale = stored !== undefined && stored.writtenAt > Math.max(write.writtenAt, write.basedOn);
    const isUnseen = stored !== undefined && stored.writer !== write.writer && stored.writtenAt > write.basedOn;
    if (isUnseen) await this.keepLoser(key, isStale ? write : stored, isStale ? stored : write);
    if (!isStale) await this.replace(key, stored, write);
  }

  async remove(key: string): Promise<void> {
    await this.replace(key, await this.get(key), { value: undefined, writer: '', writtenAt: 0 });
  }

  async removeUnusedFiles(): Promise<void> {
    const users = this.transaction.objectStore('records').index('files');
    for (const id of this.released)
      if ((await users.count(id)) === 0) await this.transaction.objectStore('files').delete(id);
  }
}

/** `files` has the texts of any stubs that may not be stored yet. Returns the keys of any work that was rescued from a conflict. */
export const commit = (
  writes: readonly Write[],
  files: LargeFiles,
  durability?: IDBTransactionDurability,
): Promise<string[]> =>
  changing(async (transaction) => {
    const batch = new Batch(transaction, files);
    for (const write of writes) await batch.apply(write);
    await batch.removeUnusedFiles();
    return batch.rescued;
  }, durability);

/** Removes the record that has gone longest without a change, of those that may go. Returns its key, if there was one. */
export const removeOldest = (mayGo: (key: string) => boolean): Promise<string | undefined> =>
  changing(async (transaction) => {
    const oldestFirst = await transaction.objectStore('records').index('writtenAt').getAllKeys();
    const key = oldestFirst.find(mayGo);
    const batch = new Batch(transaction, new Map());
    if (key !== undefined) await batch.remove(key);
    await batch.removeUnusedFiles();
    return key;
  });

export const clear = (): Promise<void> =>
  changing(async (transaction) => {
    await Promise.all([transaction.objectStore('records').clear(), transaction.objectStore('files').clear()]);
  }, 'strict');
