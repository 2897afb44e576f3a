// Export and import. This is not in the first download.
import { MAX_UNPACKED_BYTES } from '../../../interpreter';
import { dismiss, notify } from '../../stores/notice-store';
import { sameProject, useProject } from '../../stores/project-store';
import { download } from '../files/download';
import { diskName, packProjects, unpackProjects, type NamedProject } from './archive';
import { currentRecord } from './autosave';
import { chooseProject } from './project-actions';
import { titleOf, type ProjectRecord } from './record';
import { reportSaving } from './recovery';
import { newRecordId, ownRecords, storeRecord } from './shelf';

/** A zip is read whole before any of it is unpacked. This leaves room for a `.git` folder, which is passed over. */
const MAX_ZIP_BYTES = 20 * MAX_UNPACKED_BYTES;

const LISTED_SKIPS = 3;

function exportAs(name: string, projects: readonly NamedProject[]): void {
  const zip = packProjects(projects);
  download(name, zip);
  const check = unpackProjects(zip, name);
  if ('problem' in check)
    notify({
      topic: 'export',
      text: `\`${name}\` has all of the work, but cannot be imported whole. ${check.problem}`,
    });
}

export function exportOpen(): void {
  const named = { name: currentRecord()?.name, project: useProject.getState().project };
  exportAs(`${diskName(named)}.zip`, [named]);
}

export const exportAll = (): void => exportAs('grace-playground-projects.zip', ownRecords());

/** A project that is already here is not added again, and none is ever replaced. */
function adopt(projects: readonly NamedProject[]): string {
  const known = ownRecords();
  const records = projects.map(({ name, project }, index): ProjectRecord => {
    const twin = known.find((record) => record.name === name && sameProject(record.project, project));
    return twin ?? { id: newRecordId(), name, savedAt: Date.now() - index, project, activeFile: project.main };
  });
  const added = records.filter((record) => !known.includes(record));
  const refused = added.filter((record) => !storeRecord(record));
  chooseProject(records[0]);
  if (refused.length > 0) reportSaving(refused[0], false);
  if (added.length === 0) return 'Everything in that zip is already under Projects.';
  return added.length === 1 ? `“${titleOf(added[0])}” was imported.` : `${added.length} projects were imported.`;
}

async function unpackFile(file: File): Promise<ReturnType<typeof unpackProjects>> {
  if (file.size > MAX_ZIP_BYTES) return { problem: `It is larger than ${MAX_ZIP_BYTES / 2 ** 20} MB.` };
  const bytes = await file.arrayBuffer().catch(() => undefined);
  return bytes ? unpackProjects(new Uint8Array(bytes), file.name) : { problem: 'The browser could not read it.' };
}

function describeSkipped(paths: readonly string[]): string {
  const listed = paths.slice(0, LISTED_SKIPS).map((path) => `\`${path}\``);
  const more = paths.length > LISTED_SKIPS ? ` and ${paths.length - LISTED_SKIPS} more` : '';
  return `Left out, as of no use to a program: ${listed.join(', ')}${more}.`;
}

export async function importZips(files: readonly File[]): Promise<void> {
  const problems: string[] = [];
  const projects: NamedProject[] = [];
  for (const file of files) {
    const unpacked = await unpackFile(file);
    if ('problem' in unpacked) problems.push(`\`${file.name}\` was not opened. ${unpacked.problem}`);
    else {
      projects.push(...unpacked.projects);
      if (unpacked.skipped.length > 0) problems.push(describeSkipped(unpacked.skipped));
    }
  }
  if (projects.length > 0) notify({ topic: 'imported', isNews: true, text: adopt(projects) });
  if (problems.length > 0) notify({ topic: 'not-imported', text: problems.join(' ') });
  else dismiss('not-imported');
}
