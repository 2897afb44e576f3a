import type { Project } from '../../../interpreter';
import { tabStorage } from '../../stores/browser-storage';
import { dismiss, notify } from '../../stores/notice-store';
import { openProject, useProject } from '../../stores/project-store';
import { useStepping } from '../../stores/stepping-store';
import { download } from '../files/download';
import type { ProjectRecord } from './record';
import { damagedTexts, newRecordId, readShelf, setAside, storedText, storeRecord } from './shelf';

/** The example or blank project last chosen waits here for a reload. It is nobody's work, so the next one replaces it. */
export const TEMPLATE_ID = 'template';

/** Each tab remembers its own project, so that two tabs reload as they were. */
const OPEN_RECORD = 'open';

/** Where edits go, and what this tab last saw there. A link or an example has no record until it is edited. */
let home: { readonly id: string; readonly text?: string } | undefined;
let hasWarned = false;

export const openRecordId = (): string | undefined => home?.id;

function settleIn(id: string): void {
  home = id === TEMPLATE_ID ? undefined : { id, text: storedText(id) };
  tabStorage.write(OPEN_RECORD, id);
}

/** Once the text is no longer the link's, a reload must not bring the link back. */
export function leaveLink(): void {
  if (location.hash) history.replaceState(null, '', location.pathname + location.search);
}

function saveAs(id: string): boolean {
  const { project, activeFile } = useProject.getState();
  const kept = storeRecord({ id, savedAt: Date.now(), project, activeFile });
  settleIn(id);
  leaveLink();
  return kept;
}

function save(): void {
  if (home && storedText(home.id) !== home.text) {
    home = undefined;
    const text = 'Another tab has changed this project, so this one is now a copy. Both are under Projects.';
    notify({ topic: 'copy-made', text });
  }
  const kept = saveAs(home?.id ?? newRecordId());
  if (kept) dismiss('unsaved');
  else if (!hasWarned) {
    const text =
      'This browser’s storage is full or switched off, so your work is not being saved. Download it, or keep a link from Share.';
    notify({ topic: 'unsaved', text });
  }
  hasWarned = !kept;
}

/** Saves before the keystroke's event is over, so that no reload can come between the two. */
export function saveAsTyped(): void {
  useProject.subscribe((now, before) => {
    if (now.id !== before.id) useStepping.setState({ linkedStep: undefined });
    else if (now.project !== before.project || (home && now.activeFile !== before.activeFile)) save();
  });
}

export function openRecord(record: ProjectRecord): void {
  dismiss('replaced');
  openProject(record.project, record.activeFile);
  settleIn(record.id);
  leaveLink();
}

/** Shows a project that is not yet the student's own. Their work stays in its record, and they are told so. */
export function openDraft(project: Project): void {
  const left = home && readShelf().records.find(({ id }) => id === home?.id);
  home = undefined;
  openProject(project);
  if (!left) return;
  const action = { label: 'Go back', perform: () => openRecord(left) };
  notify({ topic: 'replaced', isNews: true, text: 'Your own work is kept under Projects.', action });
}

export function openTemplate(project: Project): void {
  openDraft(project);
  saveAs(TEMPLATE_ID);
}

export const downloadDamaged = (): void => download('damaged-work.txt', damagedTexts().join('\n\n'));

/** Opens what this tab had open, or else the latest work. Answers whether there was any. */
export function resumeSavedWork(): boolean {
  const { records, damagedKeys, hasNewer } = readShelf();
  if (damagedKeys.length > 0) {
    damagedKeys.forEach(setAside);
    const text = 'Some saved work is damaged and could not be opened. It has been kept just as it was found.';
    notify({ topic: 'damaged', text, action: { label: 'Download it', perform: downloadDamaged } });
  }
  if (hasNewer) {
    const text = 'Some work was saved by a newer version of the playground. It is kept, but cannot be opened here.';
    notify({ topic: 'newer', text });
  }
  const openId = tabStorage.read(OPEN_RECORD);
  const record = records.find(({ id }) => id === openId) ?? records.find(({ id }) => id !== TEMPLATE_ID);
  if (!record) return false;
  // A damaged link stays in the address, where the student can still copy or mend it.
  openProject(record.project, record.activeFile);
  settleIn(record.id);
  return true;
}
