// The writes that the database does not have yet, and the one policy for when it has no room for them.
import { create } from 'zustand';
import { commit, readEntries, removeOldest, type Write } from './database';
import { mergeHistories } from './history';
import { removeCopy, writeCopy, type Copy, type Recovered } from './journal';
import { isHistory, GRADING, TEMPLATE } from './keys';
import { stubsIn, type LargeFiles } from './large-files';
import { isReleased } from './migration';

interface Pending {
  readonly write: Write;
  readonly files: LargeFiles;
  /** Those of the files that the database is not known to have, and which a copy must therefore hold. */
  readonly newFiles: LargeFiles;
  copy?: Copy;
  /** An earlier visit began it. */
  readonly isRecovered?: boolean;
  isRefused?: boolean;
}

interface StorageStatus {
  /** Whether the database has refused some work, which is now only in this tab. */
  readonly isRefusing: boolean;
  /** Whether a newer version of the playground has taken over the database. */
  readonly isNewer: boolean;
  /** Counts what has been dropped to make room. */
  readonly evictions: number;
  /** Counts the times that two tabs have changed one record at once. */
  readonly conflicts: number;
}

export const useStorageStatus = create<StorageStatus>(() => ({
  isRefusing: false,
  isNewer: false,
  evictions: 0,
  conflicts: 0,
}));

const count = (what: 'evictions' | 'conflicts'): void =>
  useStorageStatus.setState((status) => ({ [what]: status[what] + 1 }));

const isNamed = (error: unknown, name: string): boolean => error instanceof DOMException && error.name === name;

export function noteFailure(error: unknown): void {
  if (isNamed(error, 'VersionError')) useStorageStatus.setState({ isNewer: true });
}

interface Owner {
  /** Whether the record is among the recently deleted. */
  isDeleted(key: string): boolean;
  /** Told of each change to the database. `isKnown` is false if the outcome may differ from what was written. */
  changed(keys: readonly string[], isKnown: boolean): Promise<void>;
}

export class WriteQueue {
  private readonly pending = new Set<Pending>();
  private flushing = Promise.resolve();
  private isFlushWaiting = false;

  constructor(private readonly owner: Owner) {}

  /** In the order in which they will be applied. */
  writes(key?: string): Write[] {
    return [...this.pending].map(({ write }) => write).filter((write) => key === undefined || write.key === key);
  }

  files(): LargeFiles {
    return new Map([...this.pending].flatMap(({ files }) => [...files]));
  }

  /** Whether closing the tab now could lose work. Earlier versions do not count, nor do the first release's records. */
  hasUnsavedWork(): boolean {
    return this.ownWork().some(({ copy, isRefused }) => isRefused || !copy);
  }

  private ownWork(): Pending[] {
    const isWork = ({ key, value }: Write): boolean => value !== undefined && key !== TEMPLATE && !isHistory(key);
    return [...this.pending].filter(({ write }) => isWork(write) && !isReleased(write));
  }

  recover(recovered: Recovered): void {
    const isQueued = [...this.pending].some(
      ({ copy }) => copy?.text === recovered.copy.text && copy.key === recovered.copy.key,
    );
    if (!isQueued) this.pending.add({ ...recovered, newFiles: new Map(recovered.files), isRecovered: true });
  }

  /** The write takes the place of the one that it was made from, if that is still waiting. */
  add(write: Write, files: LargeFiles, newFiles: LargeFiles): void {
    const last = [...this.pending].findLast((each) => each.write.key === write.key);
    // The first release's copy is removed only once it has been read back.
    const replaced = last && !isReleased(last.write) ? last : undefined;
    const addsVersions = replaced && isHistory(write.key) && write.value !== undefined;
    const value = addsVersions ? mergeHistories(replaced.write.value, write.value) : write.value;
    const needed = new Set(stubsIn(value));
    const neededOf = (...all: LargeFiles[]): LargeFiles =>
      new Map(all.flatMap((each) => [...each]).filter(([id]) => needed.has(id)));
    const added: Pending = {
      write: { ...write, value, basedOn: replaced?.write.basedOn ?? write.basedOn },
      files: neededOf(this.files(), files),
      newFiles: neededOf(newFiles, ...[...this.pending].map((each) => each.newFiles)),
      isRefused: replaced?.isRefused,
    };
    // A grading session is not plain data, and can be made again from the class's files.
    if (write.key !== GRADING) added.copy = writeCopy(added.write, added.newFiles);
    // A copy is the only one that would outlast a reload, so it stays until there is a later one or it is committed.
    if (replaced && (added.copy || !replaced.copy)) {
      this.pending.delete(replaced);
      if (replaced.copy) removeCopy(replaced.copy);
    }
    this.pending.add(added);
    void this.flush();
  }

  discard(): void {
    this.pending.clear();
  }

  /** Resolves once every write so far has been committed or refused. Writes made during a commit share the next. */
  flush(): Promise<void> {
    if (this.isFlushWaiting) return this.flushing;
    this.isFlushWaiting = true;
    this.flushing = this.flushing.then(async () => {
      this.isFlushWaiting = false;
      await this.commitAll([...this.pending]);
      useStorageStatus.setState({ isRefusing: this.ownWork().some(({ isRefused }) => isRefused) });
    });
    return this.flushing;
  }

  private async commitAll(all: readonly Pending[]): Promise<void> {
    if (all.length === 0) return;
    const outcome = await this.attempt(all);
    if (outcome === 'failed') for (const each of all) each.isRefused = true;
    if (outcome !== 'full') return;
    // One at a time, so that what is too large holds up nothing else, and with current work before earlier versions.
    const versions = all.filter(({ write }) => isHistory(write.key));
    for (const each of all) if (!versions.includes(each)) await this.commitMakingRoom(each);
    for (const each of versions) await this.commitMakingRoom(each);
  }

  /** Earlier versions of any kind go first, the oldest first. Then deleted projects go, but only for current work. */
  private async commitMakingRoom(pending: Pending): Promise<void> {
    const { key } = pending.write;
    const mayGo = isHistory(key) ? [isHistory] : [isHistory, (other: string) => this.owner.isDeleted(other)];
    let outcome = await this.attempt([pending]);
    for (const kind of mayGo)
      while (outcome === 'full' && (await this.evict((other) => other !== key && kind(other))))
        outcome = await this.attempt([pending]);
    pending.isRefused = outcome !== 'committed';
  }

  private async evict(mayGo: (key: string) => boolean): Promise<boolean> {
    const key = await removeOldest(mayGo).catch(() => undefined);
    if (key === undefined) return false;
    count('evictions');
    await this.owner.changed([key], false);
    return true;
  }

  private async attempt(batch: readonly Pending[]): Promise<'committed' | 'full' | 'failed'> {
    const writes = batch.map(({ write }) => write);
    const isRecovery = batch.some(({ isRecovered }) => isRecovered);
    const files = new Map(batch.flatMap((each) => [...each.files]));
    try {
      const rescued = await commit(writes, files, isRecovery ? 'strict' : 'default');
      if (isRecovery) await readBack(writes);
      for (const each of this.pending) for (const id of files.keys()) each.newFiles.delete(id);
      for (const each of batch) {
        this.pending.delete(each);
        if (each.copy) removeCopy(each.copy);
      }
      if (rescued.length > 0) count('conflicts');
      const keys = new Set([...writes.map(({ key }) => key), ...rescued]);
      await this.owner.changed([...keys], rescued.length === 0 && !isRecovery);
      return 'committed';
    } catch (error) {
      noteFailure(error);
      return isNamed(error, 'QuotaExceededError') ? 'full' : 'failed';
    }
  }
}

/** Rejects unless the database has each write, or else a later one that took its place. */
async function readBack(writes: readonly Write[]): Promise<void> {
  const entries = await readEntries(writes.map(({ key }) => key));
  const isStored = ({ key, value, writer, writtenAt }: Write, index: number): boolean => {
    const entry = entries[index];
    const wasRemoved = writes.some((other) => other.key === key && other.value === undefined);
    if (!entry || key === GRADING) return wasRemoved || entry !== undefined;
    const wasMerged = isHistory(key) || entry.writer !== writer || entry.writtenAt !== writtenAt;
    return wasMerged || JSON.stringify(entry.value) === JSON.stringify(value);
  };
  if (!writes.every(isStored)) throw new Error('What was written could not be read back.');
}
