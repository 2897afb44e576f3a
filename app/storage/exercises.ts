// The sets that a student has opened, the drafts that an author has begun, and the name on a student's hand-ins.
import * as v from 'valibot';
import { STUDENT_NAME } from './keys';
import { keysOf, read, save } from './repository';
import { decodeSet, type SetRecord } from './set-record';

export const readSet = (key: string): SetRecord | undefined => decodeSet(read(key));

/** The sets or the drafts, the latest first. One that cannot be read is listed too, so that choosing it can say so. */
export const listSets = (kind: string): { key: string; title: string; usedAt: number }[] =>
  keysOf(kind)
    .map((key) => ({ key, title: 'Cannot be read', usedAt: 0, ...readSet(key) }))
    .sort((a, b) => b.usedAt - a.usedAt);

export const saveSet = (key: string, record: Pick<SetRecord, 'title' | 'at' | 'text'>): void =>
  save(key, { version: 1, usedAt: Date.now(), ...record });

const StudentName = v.object({ version: v.literal(1), name: v.string() });

export function readStudentName(): string {
  const stored = read(STUDENT_NAME);
  return v.is(StudentName, stored) ? stored.name : '';
}

export const saveStudentName = (name: string): void => save(STUDENT_NAME, { version: 1, name });
