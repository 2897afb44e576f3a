// The zip of everything: plain files for people, and beside them the backup from which an import restores it all.
import { strToU8, type Zippable } from 'fflate';
import { EXERCISE_EXTENSION, HAND_IN_EXTENSION, writeHandIn } from '../../../coursework';
import { encodeBackup } from '../../storage/backup';
import { readStudentName } from '../../storage/exercises';
import { DRAFT, PROGRESS, PROJECT, TEMPLATE_ID } from '../../storage/keys';
import { withTexts } from '../../storage/large-files';
import { decodeProgress } from '../../storage/progress-record';
import { decodeRecord, type ProjectRecord } from '../../storage/project-record';
import type { Snapshot } from '../../storage/repository';
import { decodeSet } from '../../storage/set-record';
import { BACKUP, DRAFTS_FOLDER, EXERCISES_FOLDER, nameGiver, packProjects } from './archive';

export async function packEverything(snapshot: Snapshot): Promise<Uint8Array<ArrayBuffer>> {
  const projects: ProjectRecord[] = [];
  const others: Zippable = { [BACKUP]: strToU8(encodeBackup(snapshot)) };
  const freeName = nameGiver();
  for (const [key, value] of snapshot.records) {
    const record = key.startsWith(PROJECT) && decodeRecord(withTexts(value, snapshot.files));
    if (typeof record === 'object' && record.id !== TEMPLATE_ID && !record.deletedAt) projects.push(record);

    const progress = key.startsWith(PROGRESS) && decodeProgress(withTexts(value, snapshot.files));
    if (progress) {
      const exercise = key.slice(key.indexOf(':', PROGRESS.length) + 1);
      const text = writeHandIn({ ...progress.work, name: readStudentName(), exercise });
      others[`${EXERCISES_FOLDER}/${freeName(exercise)}${HAND_IN_EXTENSION}`] = strToU8(text);
    }

    const draft = key.startsWith(DRAFT) && decodeSet(value);
    if (draft) others[`${DRAFTS_FOLDER}/${freeName(draft.title)}${EXERCISE_EXTENSION}`] = strToU8(draft.text);
  }
  projects.sort((a, b) => b.savedAt - a.savedAt);
  return packProjects(projects, others);
}
