// The database is asynchronous, and a reload does not wait for it. So each write is first copied to somewhere
// synchronous, and the next visit replays any copy that it finds.
import * as v from 'valibot';
import { lastingStorage } from '../stores/browser-storage';
import type { Write } from './database';
import type { LargeFiles } from './large-files';
import { changeHistoryState, historyState } from './tab-state';

/** Where a write is kept until the database has it: under a key of `localStorage`, or of the tab's history entry. */
export interface Copy {
  readonly key: string;
  readonly text: string;
}

export interface Recovered {
  readonly write: Write;
  readonly files: LargeFiles;
  readonly copy: Copy;
}

const JOURNAL = 'journal:';

/** A browser gives a site about five million characters of `localStorage`. */
const MAX_COPY_LENGTH = 2_000_000;

const Stored = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    version: v.literal(1),
    key: v.string(),
    value: v.optional(v.unknown()),
    writer: v.string(),
    writtenAt: v.number(),
    basedOn: v.number(),
    files: v.record(v.string(), v.string()),
  }),
);

function copiesInTab(): Record<string, string> {
  return v.parse(v.fallback(v.record(v.string(), v.string()), {}), historyState().journal);
}

/** The tab's history outlasts a reload even where storage is full or switched off. */
function writeInTab({ key, text }: Copy): boolean {
  const journal = { ...copiesInTab(), [key]: text };
  const length = Object.values(journal).reduce((sum, each) => sum + each.length, 0);
  return length <= MAX_COPY_LENGTH && changeHistoryState({ journal });
}

/** `files` are those that the database may not have yet. Returns undefined if no copy could be made. */
export function writeCopy(write: Write, files: LargeFiles): Copy | undefined {
  if ([...files.values()].some(({ length }) => length > MAX_COPY_LENGTH)) return undefined;
  const key = `${JOURNAL}${write.writer}:${write.key}`;
  const text = JSON.stringify({ version: 1, ...write, files: Object.fromEntries(files) });
  if (text.length > MAX_COPY_LENGTH) return undefined;
  return lastingStorage.write(key, text) || writeInTab({ key, text }) ? { key, text } : undefined;
}

/** A copy that has been written over since holds later work, so it stays. */
export function removeCopy({ key, text }: Copy): void {
  if (lastingStorage.read(key) === text) lastingStorage.remove(key);
  const { [key]: inTab, ...others } = copiesInTab();
  if (inTab === text) changeHistoryState({ journal: others });
}

/** A copy that cannot be read is left where it is: a newer version may have written it. */
export function recoverCopy(copy: Copy): Recovered[] {
  const stored = v.safeParse(Stored, copy.text);
  if (!stored.success) return [];
  const { version, files, value, ...write } = stored.output;
  return [{ write: { ...write, value }, files: new Map(Object.entries(files)), copy }];
}

/** The writes that this or any other tab has begun, and that the database may not have. */
export function recoverCopies(): Recovered[] {
  const lasting = lastingStorage.keys(JOURNAL).map((key) => ({ key, text: lastingStorage.read(key) ?? '' }));
  const inTab = Object.entries(copiesInTab()).map(([key, text]) => ({ key, text }));
  return [...lasting, ...inTab].flatMap(recoverCopy).sort((a, b) => a.write.writtenAt - b.write.writtenAt);
}
