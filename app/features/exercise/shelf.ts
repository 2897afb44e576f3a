// The sets that a student has opened and the drafts that an author has begun. The menu lists them, so this is small.
import type { ProjectFile } from '../../../interpreter';
import { lastingStorage, tabStorage } from '../../stores/browser-storage';
import { isFramed } from '../../stores/embedding';
import { dismiss, notify } from '../../stores/notice-store';
import { download } from '../files/download';
import { decodeShelved, type Shelved } from './shelf-record';

export const SETS = 'exercise-set:';
export const DRAFTS = 'exercise-draft:';

/** Names the record whose program this tab's editor has, so that a reload comes back to it. */
const OPEN_KEY = 'exercise-open';

export const rememberOpenKey = (key: string): boolean => tabStorage.write(OPEN_KEY, key);

export const forgetOpenKey = (): void => tabStorage.remove(OPEN_KEY);

export const openKey = (): string | undefined => tabStorage.read(OPEN_KEY);

export const shelved = (key: string): Shelved | undefined => decodeShelved(lastingStorage.read(key));

/** The latest first. One that cannot be read is listed too, so that choosing it can say so. */
export const onShelf = (prefix: string): { key: string; title: string; usedAt: number }[] =>
  lastingStorage
    .keys(prefix)
    .map((key) => ({ key, title: 'Cannot be read', usedAt: 0, ...shelved(key) }))
    .sort((a, b) => b.usedAt - a.usedAt);

let hasWarned = false;
let latestUnsaved: ProjectFile;

const askBeforeLeaving = (event: Event): void => event.preventDefault();

/** `asFile` is the same work in a form that can be downloaded, in case the browser does not keep it. */
export function keep(key: string, text: string, asFile: () => ProjectFile): void {
  const kept = lastingStorage.write(key, text);
  if (!kept) latestUnsaved = asFile();
  if (!lastingStorage.unsavedKeys().some((each) => each.startsWith('exercise-'))) {
    dismiss('exercise-unsaved');
    removeEventListener('beforeunload', askBeforeLeaving);
  } else if (!kept && !hasWarned) {
    const text =
      'This browser’s storage is full or switched off, so this exercise is not being saved. It lasts only while this tab is open.';
    const perform = (): void => download(latestUnsaved.name, latestUnsaved.text);
    notify({ topic: 'exercise-unsaved', text, action: { label: 'Download it', perform } });
    if (!isFramed) addEventListener('beforeunload', askBeforeLeaving);
  }
  hasWarned = !kept;
}

export const shelve = (key: string, record: Pick<Shelved, 'title' | 'at' | 'text'>): void =>
  keep(key, JSON.stringify({ version: 1, usedAt: Date.now(), ...record }), () => ({
    name: 'unsaved.exercise',
    text: record.text,
  }));
