// What the page says and does when storage has failed, or may fail.
import { download } from '../../components/files';
import { PROJECT, randomId } from '../../storage/keys';
import { releasedInTab } from '../../storage/migration';
import { usePersistence } from '../../storage/persistence';
import { eraseRecord, listProjects, saveRecord } from '../../storage/projects';
import { hasUnsavedWork } from '../../storage/repository';
import { changeHistoryState, rememberOpen } from '../../storage/tab-state';
import { setAside, textOfRecords, unreadableKeys } from '../../storage/unreadable';
import { loadVersions } from '../../storage/versions';
import { useStorageStatus } from '../../storage/write-queue';
import { isFramed } from '../../stores/embedding';
import { dismiss, notify } from '../../stores/notice-store';
import { exportAll } from './transfer';

export const DELETED_DAYS = 30;
const DAY_MS = 24 * 60 * 60 * 1000;

const MESSAGES = {
  unsaved:
    'This browser’s storage is full or switched off, so your work is not being saved. Download it before you close this tab.',
  madeRoom: 'This browser’s storage is nearly full. Earlier versions or deleted projects were dropped to make room.',
  conflict: 'Another tab has changed the same work. Both texts are kept, under Projects or among its earlier versions.',
  newerDatabase:
    'Your work was saved by a newer version of the playground. It is kept, but cannot be opened here. Close all of the playground’s tabs, and open it again.',
  newerRecord: 'Some work was saved by a newer version of the playground. It is kept, but cannot be opened here.',
  damaged: 'Some saved work is damaged and could not be opened. It has been kept just as it was found.',
  mayEvict:
    'Your work is saved, but this browser may clear it if you stay away for a week or its disk fills up. Export a copy now and then.',
};

export function reportStorageProblems(): void {
  useStorageStatus.subscribe((now, before) => {
    if (now.isRefusing && !before.isRefusing)
      notify({ topic: 'unsaved', text: MESSAGES.unsaved, action: { label: 'Download it', perform: exportAll } });
    if (!now.isRefusing && before.isRefusing) dismiss('unsaved');
    if (now.isNewer && !before.isNewer) notify({ topic: 'newer', text: MESSAGES.newerDatabase });
    if (now.evictions > before.evictions) notify({ topic: 'made-room', text: MESSAGES.madeRoom });
    if (now.conflicts > before.conflicts) notify({ topic: 'conflict', text: MESSAGES.conflict });
  });
  usePersistence.subscribe(({ isDeclined }) => {
    const action = { label: 'Export all', perform: exportAll };
    if (isDeclined) notify({ topic: 'may-evict', isNews: true, text: MESSAGES.mayEvict, action });
  });
  // In a frame the question would be asked on behalf of someone else's page.
  if (!isFramed) addEventListener('beforeunload', (event) => hasUnsavedWork() && event.preventDefault());
}

export const downloadUnreadable = (): void =>
  void textOfRecords(unreadableKeys()).then((text) => download('unreadable-work.txt', text));

/** Returns whether an earlier version could take the damaged record's place. */
async function restoreFromVersion(id: string): Promise<boolean> {
  const latest = (await loadVersions(PROJECT + id)).at(0);
  setAside(PROJECT + id);
  if (latest) saveRecord({ id, savedAt: latest.savedAt, project: latest.project, activeFile: latest.project.main });
  return latest !== undefined;
}

function adoptReleasedInTab(): void {
  const unsaved = releasedInTab();
  if (!unsaved) return;
  const id = randomId();
  saveRecord({ ...unsaved, id });
  changeHistoryState({ unsaved: undefined });
  rememberOpen('open', id);
}

/** Reports the projects that cannot be opened, and erases those that were deleted long ago. */
export async function inspectProjects(): Promise<void> {
  adoptReleasedInTab();
  const { deleted, damagedIds, newerIds } = listProjects();
  for (const { id, deletedAt = 0 } of deleted) if (Date.now() - deletedAt > DELETED_DAYS * DAY_MS) eraseRecord(id);
  const action = { label: 'Download it', perform: downloadUnreadable };
  if (newerIds.length > 0) notify({ topic: 'newer', text: MESSAGES.newerRecord, action });
  if (damagedIds.length === 0) return;
  const restored = await Promise.all(damagedIds.map(restoreFromVersion));
  const remedy = restored.includes(true) ? ' An earlier version of it is under Projects.' : '';
  notify({ topic: 'damaged', text: MESSAGES.damaged + remedy, action });
}
