// The earlier versions of one project, one exercise's work or one draft.
import * as v from 'valibot';
import { EXERCISE_EXTENSION, type Submission } from '../../coursework';
import type { Project } from '../../interpreter';
import { fileNamed, sameProject } from '../stores/project-store';
import { DRAFT, PROGRESS, PROJECT } from './keys';
import { Answers, decodeProgress } from './progress-record';
import { decodeRecord, StoredProject, Time } from './project-record';
import { decodeSet } from './set-record';

export interface Version {
  readonly savedAt: number;
  readonly project: Project;
  /** In work on an exercise, the answers to its questions. */
  readonly answers?: Submission['answers'];
}

/** A history is read and written whole, and must be short enough to choose from. Large files count only as their stubs. */
export const MAX_VERSIONS = 30;
export const MAX_HISTORY_LENGTH = 200_000;

/** About a line. An edit that takes out more at one stroke may well be a mistake. */
const LARGE_CUT = 40;

// Version 2 added `answers`.
const Stored = v.object({
  version: v.picklist([1, 2]),
  versions: v.array(v.object({ savedAt: Time, project: StoredProject, answers: v.optional(Answers) })),
});

export const encodeHistory = (versions: readonly Version[]): object => ({ version: 2, versions });

/** The latest first, or undefined if it cannot be read. */
export function decodeHistory(value: unknown): readonly Version[] | undefined {
  const stored = v.safeParse(Stored, value);
  return stored.success ? stored.output.versions : undefined;
}

/** A draft's version is a project whose one file is the exercise file. */
export function draftAsProject(text: string): Project {
  const name = `draft${EXERCISE_EXTENSION}`;
  return { language: '', files: [{ name, text }], main: name };
}

/** What a record holds now, as a version. It is undefined if the record is unreadable, or of a kind with no history. */
export function asVersion(key: string, value: unknown): Version | undefined {
  if (key.startsWith(PROJECT)) {
    const record = decodeRecord(value);
    return typeof record === 'string' ? undefined : { savedAt: record.savedAt, project: record.project };
  }
  const progress = key.startsWith(PROGRESS) && decodeProgress(value);
  if (progress) return { savedAt: progress.savedAt ?? Date.now(), ...progress.work };
  const draft = key.startsWith(DRAFT) && decodeSet(value);
  return draft ? { savedAt: draft.usedAt, project: draftAsProject(draft.text) } : undefined;
}

export const sameContent = (a: Version, b: Version): boolean =>
  sameProject(a.project, b.project) &&
  a.project.walkthrough === b.project.walkthrough &&
  JSON.stringify(a.answers ?? {}) === JSON.stringify(b.answers ?? {});

const lengthOf = ({ files, walkthrough = '' }: Project): number =>
  files.reduce((sum, { text }) => sum + text.length, walkthrough.length);

function cutLength(before: string, after: string): number {
  const shorter = Math.min(before.length, after.length);
  let kept = 0;
  while (kept < shorter && before[kept] === after[kept]) kept++;
  for (let back = 1; kept < shorter && before.at(-back) === after.at(-back); back++) kept++;
  return before.length - kept;
}

/** Whether the edit removed or replaced a long stretch of a file, or most of a short one, or a note. */
export const cutsMuch = (before: Project, after: Project): boolean =>
  (before.walkthrough?.length ?? 0) - (after.walkthrough?.length ?? 0) > LARGE_CUT ||
  before.files.some(({ name, text }) => {
    const now = fileNamed(after, name)?.text ?? '';
    return now !== text && cutLength(text, now) > Math.min(LARGE_CUT, Math.max(2, text.length / 4));
  });

/** Drops the version that leaves the smallest gap for its age, so the recent past stays dense and the rest sparse. */
function thinned(versions: readonly Version[]): Version[] {
  const age = (index: number): number => versions[0].savedAt - versions[index].savedAt + 1;
  const gaps = versions.slice(2).map((_, index) => (age(index + 2) - age(index)) / age(index + 1));
  return versions.toSpliced(1 + Math.max(0, gaps.lastIndexOf(Math.min(...gaps))), 1);
}

export function withVersion(versions: readonly Version[], version: Version): readonly Version[] {
  const isBlank = lengthOf(version.project) === 0 && Object.keys(version.answers ?? {}).length === 0;
  if (isBlank) return versions;
  let kept = [version, ...versions.filter((each) => !sameContent(each, version))];
  const length = (): number => kept.reduce((sum, { project }) => sum + lengthOf(project), 0);
  while (kept.length > MAX_VERSIONS || (kept.length > 1 && length() > MAX_HISTORY_LENGTH)) kept = thinned(kept);
  return kept;
}

/** Both are stored histories. */
export const mergeHistories = (older: unknown, newer: unknown): object =>
  encodeHistory((decodeHistory(newer) ?? []).reduceRight(withVersion, decodeHistory(older) ?? []));
