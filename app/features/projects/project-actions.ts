import { languageNamed, type Project } from '../../../interpreter';
import { dismiss, notify } from '../../stores/notice-store';
import { blankProject, useProject } from '../../stores/project-store';
import { closeCompare } from '../compare/compare-store';
import { currentRecord, openRecord, openTemplate, placeToSave, saveAs } from './autosave';
import { MAX_TITLE_LENGTH, titleOf, type ProjectRecord } from './record';
import { keepVersion, newRecordId, ownRecords, readRecord, storeRecord } from './shelf';

const blank = (): Project => blankProject(languageNamed(useProject.getState().project.language));

const currentTitle = (): string => titleOf({ name: currentRecord()?.name, project: useProject.getState().project });

export function chooseProject(record: ProjectRecord): void {
  closeCompare();
  if (record.id !== currentRecord()?.id) openRecord(record);
}

export function createProject(name: string | undefined): void {
  closeCompare();
  openTemplate(blank());
  if (name) saveAs(newRecordId(), name);
}

export const renameProject = (name: string | undefined): void => saveAs(placeToSave().id, name);

export function duplicateProject(): void {
  const taken = new Set(ownRecords().map(titleOf));
  const stem = currentTitle()
    .replace(/ \(\d+\)$/, '')
    .slice(0, MAX_TITLE_LENGTH - ' (100)'.length);
  let number = 2;
  while (taken.has(`${stem} (${number})`)) number++;
  saveAs(newRecordId(), `${stem} (${number})`);
  notify({ topic: 'duplicated', isNews: true, text: `You are now working in the copy, “${currentTitle()}”.` });
}

export function restoreProject(deleted: ProjectRecord): void {
  const record = { ...(readRecord(deleted.id) ?? deleted), deletedAt: undefined };
  dismiss('deleted-project');
  storeRecord(record);
  chooseProject(record);
}

export function deleteProject(): void {
  const current = currentRecord();
  if (!current) return;
  const record = { ...(readRecord(current.id) ?? current), deletedAt: Date.now() };
  storeRecord(record);
  const [next] = ownRecords();
  if (next) openRecord(next);
  else openTemplate(blank());
  const action = { label: 'Undo', perform: () => restoreProject(record) };
  notify({ topic: 'deleted-project', isNews: true, text: `“${titleOf(record)}” was deleted.`, action });
}

/** The text that it replaces becomes a version in its turn. */
export function goBackTo(project: Project): void {
  const current = currentRecord();
  if (current) keepVersion(current.id, { savedAt: current.savedAt, project: current.project });
  useProject.setState({ project, activeFile: project.main });
  notify({ topic: 'went-back', isNews: true, text: 'The text that you had is kept among the earlier versions.' });
}
