// What the page does when storage has let the student down.
import { isFramed } from '../../stores/embedding';
import { dismiss, notify } from '../../stores/notice-store';
import { onDemand } from '../../stores/on-demand';
import { download } from '../files/download';
import { decodeRecord, encodeRecord, type ProjectRecord } from './record';
import { eraseRecord, hasUnsavedWork, readShelf, setAside, storeRecord, unreadableTexts, versionsOf } from './shelf';

export const DELETED_DAYS = 30;
const DAY_MS = 24 * 60 * 60 * 1000;

let hasWarned = false;

function askBeforeLeaving(event: BeforeUnloadEvent): void {
  if (hasUnsavedWork()) event.preventDefault();
}

function keepInTab(state: { readonly unsaved: string } | null): void {
  try {
    history.replaceState(state, '');
  } catch {
    // Browsers limit its size, and how often it changes. The question on leaving still stands guard.
  }
}

/** A record that storage refused waits in the tab's history, which outlasts a reload even where storage is off. */
export function reportSaving(record: ProjectRecord, kept: boolean): void {
  if (!kept) keepInTab({ unsaved: encodeRecord(record) });
  else if (!hasUnsavedWork()) {
    if (history.state?.unsaved) keepInTab(null);
    dismiss('unsaved');
  }
  if (!kept && !hasWarned) {
    const text =
      'This browser’s storage is full or switched off, so your work is not being saved. It lasts only while this tab is open.';
    const perform = (): void => onDemand(import('./transfer'), ({ exportAll }) => exportAll());
    notify({ topic: 'unsaved', text, action: { label: 'Download it', perform } });
    // In a frame the question would be asked on behalf of someone else's page.
    if (!isFramed) addEventListener('beforeunload', askBeforeLeaving);
  }
  hasWarned = !kept;
}

export function recordKeptInTab(): ProjectRecord | undefined {
  const record = decodeRecord(history.state?.unsaved);
  return typeof record === 'string' ? undefined : record;
}

export const downloadUnreadable = (): void => download('unreadable-work.txt', unreadableTexts().join('\n\n'));

/** Answers whether an earlier version could take the damaged record's place. */
function mend(id: string): boolean {
  const [latest] = versionsOf(id);
  return setAside(id) && latest !== undefined && storeRecord({ id, ...latest, activeFile: latest.project.main });
}

/** Reports the records that cannot be opened, and erases those that were deleted long ago. */
export function inspectShelf(): void {
  const { deleted, damagedIds, newerIds } = readShelf();
  for (const { id, deletedAt = 0 } of deleted) if (Date.now() - deletedAt > DELETED_DAYS * DAY_MS) eraseRecord(id);
  const action = { label: 'Download it', perform: downloadUnreadable };
  if (damagedIds.length > 0) {
    const mended = damagedIds.filter(mend).length > 0 ? ' An earlier version of it is under Projects.' : '';
    const text = `Some saved work is damaged and could not be opened. It has been kept just as it was found.${mended}`;
    notify({ topic: 'damaged', text, action });
  }
  if (newerIds.length > 0) {
    const text = 'Some work was saved by a newer version of the playground. It is kept, but cannot be opened here.';
    notify({ topic: 'newer', text, action });
  }
}
