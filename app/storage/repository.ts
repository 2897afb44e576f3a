// All saved work, of every kind. Records are read from a cache that is filled at start-up, so reading and saving are
// synchronous. Only histories, large files and the grading session are read from the database when they are wanted.
import { lastingStorage, tabStorage } from '../stores/browser-storage';
import { notify } from '../stores/notice-store';
import * as database from './database';
import type { Entry } from './database';
import { mergeHistories } from './history';
import { recoverCopies } from './journal';
import { isHistory, GRADING, PROJECT, randomId } from './keys';
import { stubsIn, withStubs, withTexts, type LargeFiles } from './large-files';
import { recoverReleased } from './migration';
import { decodeRecord } from './project-record';
import { noteFailure, WriteQueue } from './write-queue';

const WRITER = randomId();

/** With this tab's own writes, whether or not they are committed. */
const cache = new Map<string, Entry>();
/** The large files of the cached records that have been opened. */
const openFiles: LargeFiles = new Map();
const listeners: ((key: string) => void)[] = [];
let lastWrittenAt = 0;

/** Tabs tell each other which keys they have changed, or that everything has been cleared. */
const otherTabs = new BroadcastChannel('grace-playground:storage');

const isCached = (key: string): boolean => !isHistory(key) && key !== GRADING;

const queue = new WriteQueue({
  isDeleted(key) {
    const record = key.startsWith(PROJECT) && decodeRecord(cache.get(key)?.value);
    return typeof record === 'object' && record.deletedAt !== undefined;
  },
  async changed(keys, isKnown) {
    otherTabs.postMessage(keys);
    if (!isKnown) await refresh(keys);
    const used = new Set(stubsIn([...cache.values()]));
    for (const id of openFiles.keys()) if (!used.has(id)) openFiles.delete(id);
  },
});

function setCached(key: string, entry: Entry | undefined): void {
  if (entry?.value === undefined) cache.delete(key);
  else cache.set(key, entry);
}

/** Changes whenever the record does. */
export function revisionOf(key: string): string | undefined {
  const entry = cache.get(key);
  return entry && `${entry.writer} ${entry.writtenAt}`;
}

async function refresh(changedKeys: readonly string[]): Promise<void> {
  const keys = changedKeys.filter(isCached);
  const before = keys.map(revisionOf);
  const entries = await database.readEntries(keys).catch(noteFailure);
  for (const [index, entry] of entries?.entries() ?? []) {
    const key = keys[index];
    const hasLaterWrite = queue.writes(key).some(({ writtenAt }) => writtenAt > (entry?.writtenAt ?? -1));
    if (hasLaterWrite || revisionOf(key) !== before[index]) continue;
    setCached(key, entry);
    if (revisionOf(key) !== before[index]) for (const listener of listeners) listener(key);
  }
}

/** Commits whatever waits in `localStorage`: the writes that a reload cut short, and the first release's records. */
export async function recover(): Promise<void> {
  for (const recovered of [...recoverReleased(), ...recoverCopies()]) queue.recover(recovered);
  await queue.flush();
  // What the database refuses can still be opened.
  for (const write of queue.writes())
    if (isCached(write.key) && write.writtenAt >= (cache.get(write.key)?.writtenAt ?? 0)) setCached(write.key, write);
}

function startAfresh(): void {
  queue.discard();
  for (const key of tabStorage.keys()) tabStorage.remove(key);
  history.replaceState(null, '', location.pathname + location.search);
  location.reload();
}

let opening: Promise<void> | undefined;

/** Resolves once the cache is filled, and never rejects. Saving need not wait for it. */
export function openRepository(): Promise<void> {
  otherTabs.onmessage ??= ({ data }: MessageEvent<string[] | 'cleared'>) =>
    data === 'cleared' ? startAfresh() : void refresh(data);
  return (opening ??= database.readKeys().then(refresh, noteFailure).then(recover));
}

/** The listener is told of each record that another tab changes. */
export const onChangeElsewhere = (listener: (key: string) => void): void => void listeners.push(listener);

export const keysOf = (kind: string): string[] => [...cache.keys()].filter((key) => key.startsWith(kind));

const filesAtHand = (): LargeFiles => new Map([...openFiles, ...queue.files()]);

/** Its large files may be stubs, unless they have been loaded. A stub can be saved again, but must not be shown. */
export const read = (key: string): unknown => withTexts(cache.get(key)?.value, filesAtHand());

/** Returns the value with the texts of its large files, and says so if any cannot be had. */
export async function loadFiles<Value>(value: Value): Promise<Value> {
  const files = filesAtHand();
  const wanted = stubsIn(value).filter((id) => !files.has(id));
  const found: LargeFiles = wanted.length > 0 ? await database.readFiles(wanted).catch(() => new Map()) : new Map();
  for (const [id, text] of found) openFiles.set(id, text);
  if (found.size < wanted.length)
    notify({ topic: 'file-missing', text: 'A large file of this work could not be read from the browser’s storage.' });
  return withTexts(value, new Map([...files, ...found]));
}

/** Reads a history or the grading session, as it will be once the waiting writes are committed. */
export async function load(key: string): Promise<unknown> {
  await openRepository();
  await queue.flush();
  const waiting = queue.writes(key);
  const [stored] = (await database.readEntries([key]).catch(noteFailure)) ?? [];
  const applied = (before: unknown, { value }: Entry): unknown =>
    isHistory(key) && value !== undefined ? mergeHistories(before, value) : value;
  return waiting.reduce(applied, stored?.value);
}

/** Once this returns, a reload loses nothing. The value of a history is added to the versions that are there. */
export function save(key: string, whole: unknown): void {
  const files: LargeFiles = new Map();
  const value = key === GRADING ? whole : withStubs(whole, files);
  // What is not cached has no conflicts: histories are merged, and the grading session is whichever was saved last.
  const basedOn = isCached(key) ? (cache.get(key)?.writtenAt ?? -1) : Number.MAX_SAFE_INTEGER;
  lastWrittenAt = Math.max(Date.now(), lastWrittenAt + 1, (cache.get(key)?.writtenAt ?? 0) + 1);
  const write = { key, value, writer: WRITER, writtenAt: lastWrittenAt, basedOn };
  const fresh = new Map([...files].filter(([id]) => !openFiles.has(id)));
  if (isCached(key)) {
    setCached(key, write);
    for (const [id, text] of files) openFiles.set(id, text);
  }
  queue.add(write, files, fresh);
}

export const remove = (key: string): void => save(key, undefined);

export const hasUnsavedWork = (): boolean => queue.hasUnsavedWork();

export interface Snapshot {
  readonly records: Map<string, unknown>;
  readonly files: LargeFiles;
}

/** Every record of every kind. If the database cannot be read, `isComplete` is false and it has what this tab holds. */
export async function readEverything(): Promise<Snapshot & { readonly isComplete: boolean }> {
  await openRepository();
  await recover();
  let isComplete = true;
  const failed = (): undefined => void (isComplete = false);
  const keys = (await database.readKeys().catch(failed)) ?? [];
  const entries = (await database.readEntries(keys).catch(failed)) ?? [];
  const records = new Map([...cache].map(([key, { value }]) => [key, value]));
  entries.forEach((entry, index) => records.set(keys[index], entry?.value));
  for (const { key, value } of queue.writes()) {
    if (isCached(key)) records.set(key, cache.get(key)?.value);
    else records.set(key, isHistory(key) && value ? mergeHistories(records.get(key), value) : value);
  }
  for (const [key, value] of records) if (value === undefined) records.delete(key);
  const ids = stubsIn([...records.values()]);
  const stored = (await database.readFiles(ids).catch(failed)) ?? [];
  const files = new Map([...filesAtHand(), ...stored].filter(([id]) => ids.includes(id)));
  return { records, files, isComplete };
}

/** Erases all saved work, keeps the settings, and reloads every tab. It rejects if the database cannot be cleared. */
export async function clearEverything(): Promise<void> {
  await queue.flush();
  await database.clear();
  for (const key of lastingStorage.keys()) if (key !== 'settings') lastingStorage.remove(key);
  otherTabs.postMessage('cleared');
  startAfresh();
}
