// The earlier versions of one project.
import * as v from 'valibot';
import type { Project } from '../../../interpreter';
import { fileNamed, sameProject } from '../../stores/project-store';
import { StoredProject, Time } from './record';

export interface Version {
  readonly savedAt: number;
  readonly project: Project;
}

/** A browser gives a site about five million characters, and a course has dozens of projects. */
export const MAX_VERSIONS = 30;
export const MAX_HISTORY_LENGTH = 200_000;

/** About a line. An edit that takes out more at one stroke may well be a slip. */
const LARGE_CUT = 40;

const Stored = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ version: v.literal(1), versions: v.array(v.object({ savedAt: Time, project: StoredProject })) }),
);

export const encodeHistory = (versions: readonly Version[]): string => JSON.stringify({ version: 1, versions });

/** The latest first. */
export function decodeHistory(text: string | undefined): readonly Version[] {
  const stored = v.safeParse(Stored, text);
  return stored.success ? stored.output.versions : [];
}

const lengthOf = ({ files }: Project): number => files.reduce((sum, { text }) => sum + text.length, 0);

function cutLength(before: string, after: string): number {
  const shorter = Math.min(before.length, after.length);
  let kept = 0;
  while (kept < shorter && before[kept] === after[kept]) kept++;
  for (let back = 1; kept < shorter && before.at(-back) === after.at(-back); back++) kept++;
  return before.length - kept;
}

/** Whether the edit removed or replaced a long stretch of a file, or most of a short one. */
export const cutsMuch = (before: Project, after: Project): boolean =>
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
  if (lengthOf(version.project) === 0) return versions;
  let kept = [version, ...versions.filter(({ project }) => !sameProject(project, version.project))];
  const length = (): number => kept.reduce((sum, { project }) => sum + lengthOf(project), 0);
  while (kept.length > MAX_VERSIONS || (kept.length > 1 && length() > MAX_HISTORY_LENGTH)) kept = thinned(kept);
  return kept;
}
