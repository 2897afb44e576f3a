// Export and import.
import { download } from '../../components/files';
import { DRAFT, EDITED_MARK, GRADING, PROGRESS, PROJECT, randomId } from '../../storage/keys';
import { sameStoredProject } from '../../storage/large-files';
import { mergeBackup, type Merged } from '../../storage/merge-backup';
import type { ProjectRecord } from '../../storage/project-record';
import { ownRecords, saveRecord } from '../../storage/projects';
import { openRepository, readEverything, type Snapshot } from '../../storage/repository';
import { currentRecord } from '../../stores/autosave';
import { dismiss, notify } from '../../stores/notice-store';
import { useProject } from '../../stores/project-store';
import { diskName, MAX_BACKUP_BYTES, packProjects, unpackProjects, type NamedProject } from './archive';
import { packEverything } from './export-all';
import { chooseProject, shownTitleOf } from './project-actions';

export const EXPORT_NAME = 'grace-playground-work.zip';

const LISTED_SKIPS = 3;

/** Returns whether the zip could be read back. */
function downloadZip(name: string, zip: Uint8Array<ArrayBuffer>): boolean {
  download(name, zip);
  const check = unpackProjects(zip, name);
  if ('problem' in check)
    notify({
      topic: 'export',
      text: `\`${name}\` has all of the work, but cannot be imported whole. ${check.problem}`,
    });
  return !('problem' in check);
}

export function exportOpen(): void {
  const named = { name: currentRecord()?.name, project: useProject.getState().project };
  downloadZip(`${diskName(named)}.zip`, packProjects([named]));
}

/** Returns what was exported, if that is everything and it can be imported again. */
export async function exportAll(): Promise<Snapshot | undefined> {
  const snapshot = await readEverything();
  try {
    const isSound = downloadZip(EXPORT_NAME, await packEverything(snapshot));
    if (snapshot.isComplete) return isSound ? snapshot : undefined;
    notify({
      topic: 'export',
      text: `The browser’s storage could not be read, so \`${EXPORT_NAME}\` has only what this tab holds.`,
    });
  } catch (error) {
    notify({ topic: 'export', text: `The zip could not be made. ${String(error)}` });
  }
  return undefined;
}

/** A project that is already here is not added again, and none is ever replaced. Returns the keys of those added. */
function addProjects(projects: readonly NamedProject[]): string[] {
  const known = ownRecords();
  const records = projects.map(({ name, project }, index): ProjectRecord => {
    const existing = known.find((record) => record.name === name && sameStoredProject(record.project, project));
    return existing ?? { id: randomId(), name, savedAt: Date.now() - index, project, activeFile: project.main };
  });
  const added = records.filter((record) => !known.includes(record));
  added.forEach(saveRecord);
  if (records.length > 0) chooseProject(records[0]);
  return added.map(({ id }) => PROJECT + id);
}

function describeImport(added: readonly string[], merges: readonly Merged[]): string {
  const projects = ownRecords().filter(({ id }) => added.includes(PROJECT + id));
  const counted = (kind: string, noun: string): string[] => {
    const { length } = added.filter((key) => key.startsWith(kind));
    return length === 0 ? [] : [`${length} ${noun}${length > 1 ? 's' : ''}`];
  };
  const parts = [
    ...(projects.length > 1 ? [`${projects.length} projects`] : projects.map((each) => `“${shownTitleOf(each)}”`)),
    ...counted(PROGRESS, 'exercise'),
    ...counted(DRAFT, 'draft'),
    ...counted(GRADING, 'marking session'),
    ...counted(EDITED_MARK, 'edited mark'),
  ];
  const isOne = parts.length === 1 && /^(“|1 )/.test(parts[0]);
  const sentences = [
    parts.length > 0 && `${new Intl.ListFormat('en-GB').format(parts)} ${isOne ? 'was' : 'were'} imported.`,
    merges.some(({ conflicts }) => conflicts > 0) &&
      'Where an exercise had other work here, the older text is among its earlier versions.',
    merges.some(({ keptGrading }) => keptGrading) && 'Its marking session was left out, because there is one here.',
  ];
  const nothingNew = added.length > 0 ? 'That zip was imported.' : 'Everything in that zip is here already.';
  return sentences.filter(Boolean).join(' ') || nothingNew;
}

async function unpackFile(file: File): Promise<ReturnType<typeof unpackProjects>> {
  if (file.size > MAX_BACKUP_BYTES) return { problem: `It is larger than ${MAX_BACKUP_BYTES / 2 ** 20} MB.` };
  const bytes = await file.arrayBuffer().catch(() => undefined);
  return bytes ? unpackProjects(new Uint8Array(bytes), file.name) : { problem: 'The browser could not read it.' };
}

function describeSkipped(paths: readonly string[]): string {
  const listed = paths.slice(0, LISTED_SKIPS).map((path) => `\`${path}\``);
  const more = paths.length > LISTED_SKIPS ? ` and ${paths.length - LISTED_SKIPS} more` : '';
  return `These files were left out, because a program cannot use them: ${listed.join(', ')}${more}.`;
}

export async function importZips(files: readonly File[]): Promise<void> {
  await openRepository();
  const problems: string[] = [];
  const projects: NamedProject[] = [];
  const merges: Merged[] = [];
  for (const file of files) {
    const unpacked = await unpackFile(file);
    if ('problem' in unpacked) {
      problems.push(`\`${file.name}\` was not opened. ${unpacked.problem}`);
      continue;
    }
    // The folders repeat the backup's projects, so they add only what has been changed in them since the export.
    projects.push(...unpacked.projects);
    if (unpacked.backup === 'damaged')
      problems.push(`\`${file.name}\` is partly damaged, so only its projects were imported, without their versions.`);
    else if (unpacked.backup) merges.push(await mergeBackup(unpacked.backup));
    if (unpacked.skipped.length > 0) problems.push(describeSkipped(unpacked.skipped));
  }
  const added = [...merges.flatMap((merged) => merged.added), ...addProjects(projects)];
  if (projects.length + merges.length > 0)
    notify({ topic: 'imported', isNews: true, text: describeImport(added, merges) });
  if (problems.length > 0) notify({ topic: 'not-imported', text: problems.join(' ') });
  else dismiss('not-imported');
}
