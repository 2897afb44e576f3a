import { languageNamed, type Project } from '../../../interpreter';
import type { Version } from '../../storage/history';
import { randomId } from '../../storage/keys';
import { MAX_TITLE_LENGTH, titleOf, type ProjectRecord } from '../../storage/project-record';
import { ownRecords, readRecord, saveRecord } from '../../storage/projects';
import { currentRecord, openRecord, openTemplate, placeToSave, saveAs } from '../../stores/autosave';
import { closeCompare } from '../../stores/compare-store';
import { dismiss, notify } from '../../stores/notice-store';
import { blankProject, editProject, useProject } from '../../stores/project-store';
import { reveal } from '../../stores/selection-store';

const blank = (): Project => blankProject(languageNamed(useProject.getState().project.language));

const currentTitle = (): string => titleOf({ name: currentRecord()?.name, project: useProject.getState().project });

export function chooseProject(record: ProjectRecord): void {
  closeCompare();
  if (record.id !== currentRecord()?.id) openRecord(record);
}

export function createProject(name: string | undefined): void {
  const project = blank();
  closeCompare();
  openTemplate(project);
  if (name) saveAs(randomId(), name);
  reveal({ file: project.main, span: { from: 0, to: 0 } }, { focus: true });
}

export const renameProject = (name: string | undefined): void => saveAs(placeToSave().id, name);

export function duplicateProject(): void {
  const taken = new Set(ownRecords().map(titleOf));
  const stem = currentTitle()
    .replace(/ \(\d+\)$/, '')
    .slice(0, MAX_TITLE_LENGTH - ' (100)'.length);
  let number = 2;
  while (taken.has(`${stem} (${number})`)) number++;
  saveAs(randomId(), `${stem} (${number})`);
  notify({ topic: 'duplicated', isNews: true, text: `You are now working in the copy, “${currentTitle()}”.` });
}

export function restoreProject(deleted: ProjectRecord): void {
  const record = { ...(readRecord(deleted.id) ?? deleted), deletedAt: undefined };
  dismiss('deleted-project');
  saveRecord(record);
  chooseProject(record);
}

export function deleteProject(): void {
  const current = currentRecord();
  if (!current) return;
  const record = { ...(readRecord(current.id) ?? current), deletedAt: Date.now() };
  saveRecord(record);
  const [next] = ownRecords();
  if (next) openRecord(next);
  else openTemplate(blank());
  const action = { label: 'Undo', perform: () => restoreProject(record) };
  notify({ topic: 'deleted-project', isNews: true, text: `“${titleOf(record)}” was deleted.`, action });
}

export const goBackTo = ({ project }: Version): void => editProject(project, project.main);
