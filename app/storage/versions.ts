// When an earlier version is kept, whatever kind of work it is of.
import { asVersion, cutsMuch, decodeHistory, encodeHistory, type Version } from './history';
import { HISTORY } from './keys';
import { noteEdit } from './persistence';
import { load, read, save } from './repository';

/** Steady typing leaves an earlier version this often. */
const VERSION_MS = 5 * 60 * 1000;

let last: { readonly key: string; readonly keptAt: number } | undefined;

/** Keeps a version of the record: by default, what it holds now. */
export function keepVersion(key: string, version = asVersion(key, read(key))): void {
  if (!version) return;
  save(HISTORY + key, encodeHistory([version]));
  last = { key, keptAt: Date.now() };
}

/** Keeps what an edit replaces, if it is the first of a sitting, or the first for some minutes, or cuts much. */
export function keepVersionIfDue(key: string, before: Version, after: Version['project']): void {
  noteEdit(before.savedAt);
  const isRecent = last?.key === key && Date.now() - last.keptAt < VERSION_MS;
  if (!isRecent || cutsMuch(before.project, after)) keepVersion(key, before);
}

/** The latest first. Their large files are stubs. */
export const loadVersions = async (key: string): Promise<readonly Version[]> =>
  decodeHistory(await load(HISTORY + key)) ?? [];
