// A report for each student, named so that their course site gives it to them.
import { strToU8, zipSync } from 'fflate';
import { counted } from '../../interpreter/source/phrases';
import type { ExerciseSet } from '../exercise/exercise';
import type { Listing } from '../gradebook/fill';
import type { Account, Row } from '../grading/row';
import { totalsOf, type Total } from '../grading/totals';
import { listZip } from '../zip/zip';
import { reportOn, type ReportOptions } from './report';

export interface Feedback {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly summary: string;
  readonly listings: readonly Listing[];
}

const REPORT = 'feedback.html';

/** Canvas takes the first two fields that are all digits for the student and the file, so the name must have none. */
function canvasPath({ name, identifier }: Account, downloaded: string): string | undefined {
  const file = new RegExp(`_${identifier}_(\\d+)_`).exec(downloaded)?.[1];
  if (file === undefined) return undefined;
  const start = downloaded.slice(0, downloaded.indexOf(`_${identifier}_${file}_`));
  const isAnonymous = name === `anon_${identifier}`;
  const fields = start.split('_').filter((field) => isAnonymous || /\D/.test(field));
  return `${fields.join('_') || 'student'}_${identifier}_${file}_${REPORT}`;
}

/** The name under which the site takes a file back, made from one that it gave out. */
function sitePath(account: Account, downloaded: string): string | undefined {
  switch (account.site) {
    case 'moodle': {
      const [, start, fileName] = /^(.+?_assignsubmission_[a-z]+_?)(.*)$/.exec(downloaded) ?? [];
      return fileName ? start + REPORT : `${downloaded}/${REPORT}`;
    }
    case 'canvas':
      return canvasPath(account, downloaded);
    case 'blackboard':
      return downloaded.replace(/(_attempt_\d{4}(-\d\d){5}).*/, `$1_${REPORT}`);
    case 'brightspace': {
      const end = downloaded.indexOf(` - ${account.date}`);
      if (end < 0) return undefined;
      const start = `${downloaded.slice(0, end)} - ${account.date}`;
      return start === downloaded ? `${start}/${REPORT}` : `${start} - ${REPORT}`;
    }
  }
}

/** The file that was marked comes first, because Canvas and Brightspace attach feedback to one attempt. */
function sitePathOf({ account, own }: Total): string | undefined {
  const wasMarked = (name: string): number => Number(own.some(({ source }) => source.includes(name)));
  const names = account?.downloadedNames.toSorted((a, b) => wasMarked(b) - wasMarked(a));
  return account && names?.map((name) => sitePath(account, name)).find(Boolean);
}

/** No file system objects to it, and no site takes a part of it for an identifier. */
const plainName = ({ student }: Total): string =>
  student
    .match(/[\p{L}\p{M}\p{N}]+/gu)
    ?.join('-')
    .slice(0, 80) ?? 'student';

export async function feedbackZip(set: ExerciseSet, rows: readonly Row[], options: ReportOptions): Promise<Feedback> {
  const totals = totalsOf(set.exercises, rows);
  const files: Record<string, Uint8Array> = {};
  const taken = new Set<string>();
  const byHand: string[] = [];
  for (const total of totals) {
    const wanted = sitePathOf(total);
    let path = wanted ?? `${plainName(total)}-${REPORT}`;
    for (let copy = 2; taken.has(path.toLowerCase()); copy++) path = `${plainName(total)}-${copy}-${REPORT}`;
    taken.add(path.toLowerCase());
    if (total.account && path !== wanted) byHand.push(`${total.student}: ${path}`);
    files[path] = strToU8(await reportOn(total, set, options));
  }
  const hasGradingOnly = set.exercises.some(({ checks }) => checks.some(({ gradingOnly }) => gradingOnly));
  const secrecy = options.revealsGradingOnly
    ? ' They show the checks for grading only.'
    : ' Of the checks for grading only, they show just the points.';
  const title = 'Send these yourself, because the site takes no file back for a link or typed text';
  return {
    bytes: new Uint8Array(zipSync(files)),
    summary: `Wrote ${counted(totals.length, 'report')}.${hasGradingOnly ? secrecy : ''}`,
    listings: byHand.length > 0 ? [{ title, names: byHand }] : [],
  };
}

/** An earlier zip of reports may be written over. */
export function isFeedbackZip(bytes: Uint8Array): boolean {
  const entries = listZip(bytes);
  return !('problem' in entries) && entries.every(({ name }) => name.endsWith(REPORT));
}
