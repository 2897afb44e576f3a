import type { Project } from '../../interpreter';
import { PROJECT, randomId, TEMPLATE_ID } from '../storage/keys';
import { sameStoredProject, stubsIn } from '../storage/large-files';
import { nameOfCopy, type ProjectRecord } from '../storage/project-record';
import { listProjects, readRecord, saveRecord } from '../storage/projects';
import { loadFiles, revisionOf } from '../storage/repository';
import { currentPlace, leaveLink, rememberOpen } from '../storage/tab-state';
import { keepVersion, keepVersionIfDue } from '../storage/versions';
import { dismiss, notify } from './notice-store';
import { openProject, useProject } from './project-store';
import { setLinkedStep } from './stepping-store';

/** The record that edits are saved to, and its revision when this tab last saw it. A link or an example has no record until it is edited. */
let saved: { readonly record: ProjectRecord; readonly revision?: string } | undefined;
/** The `id` in the project store of a project that some other feature saves. */
let externallySavedId: number | undefined;
/** The record whose large files are being read, so that it can be shown. */
let loading: ProjectRecord | undefined;

/** The record of the project in the editor, if it has one. */
export const currentRecord = (): ProjectRecord | undefined => saved?.record;

function saveEditsTo(record: ProjectRecord, revision = revisionOf(PROJECT + record.id)): void {
  saved = record.id === TEMPLATE_ID ? undefined : { record, revision };
  rememberOpen('open', record.id);
}

/** Saves what is in the editor, and sends later edits to the same record. */
export function saveAs(id: string, name?: string): void {
  const { project, activeFile } = useProject.getState();
  const record = { id, name, savedAt: Date.now(), project, activeFile };
  saveRecord(record);
  saveEditsTo(record);
  leaveLink();
}

const isUnchangedElsewhere = (): boolean => !saved || revisionOf(PROJECT + saved.record.id) === saved.revision;

/** Where the project can be saved without writing over what another tab has typed. */
export function placeToSave(): Pick<ProjectRecord, 'id' | 'name'> {
  if (!saved) return { id: randomId() };
  const { record } = saved;
  if (isUnchangedElsewhere()) return record;
  const theirs = readRecord(record.id);
  if (theirs && sameStoredProject(theirs.project, record.project)) return theirs;
  const text = theirs
    ? 'Another tab has changed this project, so this one is now a copy. Both are under Projects.'
    : 'This project’s saved copy was changed or removed from outside this tab, so your text has been saved as a new project.';
  notify({ topic: 'copy-made', text });
  return { id: randomId(), name: nameOfCopy(record) };
}

function saveEdit(before: Project, after: Project): void {
  const savedAt = saved?.record.savedAt ?? Date.now();
  const { id, name } = placeToSave();
  keepVersionIfDue(PROJECT + id, { savedAt, project: before }, after);
  saveAs(id, name);
}

/** Saves before the keystroke's event is over, so that no reload can come between the two. */
export function saveAsTyped(): void {
  useProject.subscribe((now, before) => {
    if (now.id !== before.id) {
      loading = undefined;
      setLinkedStep(undefined);
      return;
    }
    const isSavedExternally = now.id === externallySavedId && !saved;
    if (isSavedExternally) return;
    if (now.project !== before.project) saveEdit(before.project, now.project);
    else if (saved && now.activeFile !== before.activeFile && isUnchangedElsewhere())
      saveAs(saved.record.id, saved.record.name);
  });
}

/** It shows the project at once, unless there are large files to read first. */
async function show(stored: ProjectRecord): Promise<void> {
  const revision = revisionOf(PROJECT + stored.id);
  loading = stored;
  const record = stubsIn(stored).length > 0 ? await loadFiles(stored) : stored;
  if (loading !== stored) return;
  openProject(record.project, record.activeFile);
  saveEditsTo(record, revision);
}

export function openRecord(record: ProjectRecord): void {
  dismiss('replaced');
  // Another tab may have saved it since it was read.
  void show(readRecord(record.id) ?? record);
  leaveLink();
}

/** Shows a project that is not yet the student's own. Their work stays in its record, and they are told so. */
export function openDraft(project: Project): void {
  const previous = saved && readRecord(saved.record.id);
  saved = undefined;
  openProject(project);
  if (!previous || previous.deletedAt) return;
  const action = { label: 'Go back', perform: () => openRecord(previous) };
  notify({ topic: 'replaced', isNews: true, text: 'Your own work is kept under Projects.', action });
}

/** Opens a project whose edits the caller saves, as an exercise does. */
export function openWithoutAutosave(project: Project): void {
  openDraft(project);
  externallySavedId = useProject.getState().id;
}

export const useIsSavedExternally = (): boolean => useProject(({ id }) => id) === externallySavedId;

/** For a change that is about to replace text which the user may want back. */
export function keepVersionOfOpenProject(): void {
  if (saved) keepVersion(PROJECT + saved.record.id, { savedAt: saved.record.savedAt, project: saved.record.project });
}

/** Opens an example or an empty project. A reload brings it back, but it joins Projects only once it is edited. */
export function openTemplate(project: Project): void {
  openDraft(project);
  saveAs(TEMPLATE_ID);
}

/** Opens what this tab had open, or else the latest work. Returns whether there was any. */
export async function resumeSavedWork(openId = currentPlace().open): Promise<boolean> {
  const { records } = listProjects();
  const record = records.find(({ id }) => id === openId) ?? records.find(({ id }) => id !== TEMPLATE_ID);
  // A damaged link stays in the address, where the student can still copy or mend it.
  if (record) await show(record);
  return record !== undefined;
}
