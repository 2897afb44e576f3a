import { languageNamed, type Project } from '../../../interpreter';
import { withDirectionMarks } from '../../components/bidi';
import type { Version } from '../../storage/history';
import { randomId } from '../../storage/keys';
import { MAX_TITLE_LENGTH, titleOf, type ProjectRecord } from '../../storage/project-record';
import { ownRecords, readRecord, saveRecord } from '../../storage/projects';
import { currentRecord, openRecord, openTemplate, placeToSave, saveAs } from '../../stores/autosave';
import { closeCompare } from '../../stores/compare-store';
import { dismiss, notify } from '../../stores/notice-store';
import { blankProject, editProject, fileNamed, useProject } from '../../stores/project-store';
import { reveal } from '../../stores/selection-store';

const blank = (): Project => blankProject(languageNamed(useProject.getState().project.language));

/** A title that is taken from a first line is code, so its tokens are kept in order. A name that was typed is prose. */
export function shownTitleOf(record: Pick<ProjectRecord, 'name' | 'project'>): string {
  const title = titleOf(record);
  if (record.name !== undefined) return title;
  // What the title leaves out of its line tells whether the title is inside a comment or a string.
  const text = fileNamed(record.project, record.project.main)?.text ?? '';
  const lineStart = /^.*?(?=[\p{L}\p{N}])/mu.exec(text)?.[0] ?? '';
  const line = lineStart + title;
  return withDirectionMarks(line, { from: lineStart.length, to: line.length });
}

const currentTitle = (): string =>
  shownTitleOf({ name: currentRecord()?.name, project: useProject.getState().project });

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
  const taken = new Set(ownRecords().map(shownTitleOf));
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
  notify({ topic: 'deleted-project', isNews: true, text: `“${shownTitleOf(record)}” was deleted.`, action });
}

export const goBackTo = ({ project }: Version): void => editProject(project, project.main);
