import { describeTime } from '../../storage/project-record';
import { eraseRecord, listProjects } from '../../storage/projects';
import { Chooser, type Choice } from '../../storage/version-chooser';
import { openDialog } from '../../stores/layout-store';
import { dismiss } from '../../stores/notice-store';
import { restoreProject, shownTitleOf } from './project-actions';
import { DELETED_DAYS } from './recovery';

export function showDeleted(): void {
  const list = (): Choice[] =>
    listProjects().deleted.map((record) => ({
      label: shownTitleOf(record),
      detail: `deleted ${describeTime(record.deletedAt ?? 0)}`,
      project: record.project,
      restore: () => restoreProject(record),
      erase() {
        dismiss('deleted-project');
        eraseRecord(record.id);
      },
    }));
  const note = `A deleted project is kept for ${DELETED_DAYS} days, unless the browser’s storage fills up.`;
  openDialog(<Chooser title="Recently deleted" note={note} verb="Restore" list={list} />);
}
