import type { Project } from '../../../interpreter';
import { tabStorage } from '../../stores/browser-storage';
import { dismiss, notify } from '../../stores/notice-store';
import { openProject, sameProject, useProject } from '../../stores/project-store';
import { useStepping } from '../../stores/stepping-store';
import { cutsMuch } from './history';
import type { ProjectRecord } from './record';
import { inspectShelf, recordKeptInTab, reportSaving } from './recovery';
import { keepVersion, newRecordId, readRecord, readShelf, storedText, storeRecord, TEMPLATE_ID } from './shelf';

/** Each tab remembers its own project, so that two tabs reload as they were. */
const OPEN_RECORD = 'open';

/** Steady typing leaves an earlier version this often. */
const VERSION_MS = 5 * 60 * 1000;

/** Where edits go, and what this tab last saw there. A link or an example has no record until it is edited. */
let home: { readonly record: ProjectRecord; readonly text?: string } | undefined;
/** The `id` in the project store of a project that some other feature saves. */
let borrowedId: number | undefined;
let lastVersion: { readonly id: string; readonly at: number } | undefined;

/** The record of the project in the editor, if it has one. */
export const currentRecord = (): ProjectRecord | undefined => home?.record;

function settleIn(record: ProjectRecord): void {
  home = record.id === TEMPLATE_ID ? undefined : { record, text: storedText(record.id) };
  tabStorage.write(OPEN_RECORD, record.id);
}

/** Once the text is no longer the link's, a reload must not bring the link back. */
export function leaveLink(): void {
  if (location.hash) history.replaceState(history.state, '', location.pathname + location.search);
}

/** Saves what is in the editor, and sends later edits to the same record. */
export function saveAs(id: string, name?: string): void {
  const { project, activeFile } = useProject.getState();
  const record = { id, name, savedAt: Date.now(), project, activeFile };
  const kept = storeRecord(record);
  if (id !== TEMPLATE_ID) reportSaving(record, kept);
  settleIn(record);
  leaveLink();
}

const isUntouched = (): boolean => !home || storedText(home.record.id) === home.text;

/** Where the project can be saved without writing over what another tab has typed. */
export function placeToSave(): Pick<ProjectRecord, 'id' | 'name'> {
  if (!home) return { id: newRecordId() };
  const { record } = home;
  if (isUntouched()) return record;
  const theirs = readRecord(record.id);
  if (theirs && sameProject(theirs.project, record.project)) return theirs;
  const text = theirs
    ? 'Another tab has changed this project, so this one is now a copy. Both are under Projects.'
    : 'This project’s saved copy was changed or removed from outside this tab, so your text is now saved afresh.';
  notify({ topic: 'copy-made', text });
  return { id: newRecordId(), name: record.name && `${record.name} (other tab)` };
}

function saveEdit(before: Project, after: Project): void {
  const savedAt = home?.record.savedAt ?? Date.now();
  const { id, name } = placeToSave();
  saveAs(id, name);
  if (lastVersion?.id === id && Date.now() - lastVersion.at < VERSION_MS && !cutsMuch(before, after)) return;
  keepVersion(id, { savedAt, project: before });
  lastVersion = { id, at: Date.now() };
}

/** Saves before the keystroke's event is over, so that no reload can come between the two. */
export function saveAsTyped(): void {
  useProject.subscribe((now, before) => {
    if (now.id !== before.id) useStepping.setState({ linkedStep: undefined });
    else if (now.id === borrowedId && !home) return;
    else if (now.project !== before.project) saveEdit(before.project, now.project);
    else if (home && now.activeFile !== before.activeFile && isUntouched()) saveAs(home.record.id, home.record.name);
  });
}

function show(record: ProjectRecord): void {
  openProject(record.project, record.activeFile);
  settleIn(record);
}

export function openRecord(record: ProjectRecord): void {
  dismiss('replaced');
  // Another tab may have saved it since it was read.
  show(readRecord(record.id) ?? record);
  leaveLink();
}

/** Shows a project that is not yet the student's own. Their work stays in its record, and they are told so. */
export function openDraft(project: Project): void {
  const left = home && readRecord(home.record.id);
  home = undefined;
  openProject(project);
  if (!left || left.deletedAt) return;
  const action = { label: 'Go back', perform: () => openRecord(left) };
  notify({ topic: 'replaced', isNews: true, text: 'Your own work is kept under Projects.', action });
}

/** Like a draft, but its edits make no record: the caller keeps them. */
export function openBorrowed(project: Project): void {
  openDraft(project);
  borrowedId = useProject.getState().id;
}

export function openTemplate(project: Project): void {
  openDraft(project);
  saveAs(TEMPLATE_ID);
}

/** Opens what this tab had open, or else the latest work. Answers whether there was any. */
export function resumeSavedWork(): boolean {
  inspectShelf();
  const unsaved = recordKeptInTab();
  if (unsaved) {
    // What storage holds under its old id may have moved on since, so it gets a new one.
    const record = { ...unsaved, id: newRecordId() };
    reportSaving(record, storeRecord(record));
    show(record);
    return true;
  }
  const { records } = readShelf();
  const openId = tabStorage.read(OPEN_RECORD);
  const record = records.find(({ id }) => id === openId) ?? records.find(({ id }) => id !== TEMPLATE_ID);
  // A damaged link stays in the address, where the student can still copy or mend it.
  if (record) show(record);
  return record !== undefined;
}
