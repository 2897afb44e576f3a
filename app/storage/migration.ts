// The first release kept everything in `localStorage`. What it left there is replayed like a journal, at every
// start-up, because a tab of that release may still be open and writing.
import { lastingStorage } from '../stores/browser-storage';
import type { Entry } from './database';
import { decodeHistory } from './history';
import type { Copy, Recovered } from './journal';
import { DAMAGED, DRAFT, HISTORY, isHistory, PROGRESS, PROJECT, SET, STUDENT_NAME } from './keys';
import { hashOf, withStubs, type LargeFiles } from './large-files';
import { decodeProgress, encodeProgress } from './progress-record';
import { decodeRecord, type ProjectRecord } from './project-record';
import { historyState } from './tab-state';

const UNREADABLE_PROGRESS = 'exercise-unreadable:';

const RELEASED_KINDS = [PROJECT, HISTORY, DAMAGED, PROGRESS, SET, DRAFT, STUDENT_NAME, UNREADABLE_PROGRESS];

const RELEASED = 'released ';

export const isReleased = ({ writer }: Entry): boolean => writer.startsWith(RELEASED);

/** Text that is not JSON is kept as it is, and is reported as damaged when it is needed. */
function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function converted({ key, text }: Copy): { readonly key: string; readonly value: unknown } {
  if (key.startsWith(DAMAGED)) return { key, value: text };
  if (key === STUDENT_NAME) return { key, value: { version: 1, name: text } };
  const value = parsed(text);
  const isUnreadable = key.startsWith(UNREADABLE_PROGRESS) || (isHistory(key) && !decodeHistory(value));
  if (isUnreadable) return { key: DAMAGED + key, value: text };
  if (isHistory(key)) return { key: HISTORY + PROJECT + key.slice(HISTORY.length), value };
  const progress = key.startsWith(PROGRESS) && decodeProgress(value);
  return { key, value: progress ? encodeProgress(progress) : value };
}

/**
 * The writer is named after the text, so migrating one text twice changes nothing. A record's write is dated before
 * any other, so it never displaces work that has been done since: it becomes an earlier version of that work.
 */
export function migrated(copy: Copy): Recovered {
  const { key, value } = converted(copy);
  const files: LargeFiles = new Map();
  // The oldest history is the first to go when space runs out, so a history keeps its date.
  const writtenAt = decodeHistory(value)?.at(0)?.savedAt ?? 0;
  const write = { key, value: withStubs(value, files), writer: RELEASED + hashOf(copy.text), writtenAt, basedOn: -1 };
  return { write, files, copy };
}

export function recoverReleased(): Recovered[] {
  const copies = RELEASED_KINDS.flatMap((kind) => lastingStorage.keys(kind)).flatMap((key) => {
    const text = lastingStorage.read(key);
    return text === undefined ? [] : [{ key, text }];
  });
  return copies.map(migrated);
}

/** A project that `localStorage` refused waited in the tab's history. What is stored under its id may have moved on. */
export function releasedInTab(): ProjectRecord | undefined {
  const record = decodeRecord(parsed(String(historyState().unsaved)));
  return typeof record === 'string' ? undefined : record;
}
