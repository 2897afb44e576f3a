// Puts the marks into the sheet that a course site exported, and accounts for every student on either side.
import { abridged, counted } from '../../interpreter/source/phrases';
import { rounded } from '../exercise/check';
import { titleOfWork, maximumOf, type ExerciseSet } from '../exercise/exercise';
import type { Unreadable } from '../exercise/sections';
import { commonFailures } from '../grading/common-failures';
import { asText } from '../grading/exports';
import { hasStaleEdit, markOf, type Row } from '../grading/row';
import { commentsOn, totalsOf, type Total } from '../grading/totals';
import { titleOfSite } from '../submissions/course-sites';
import { isPartOfName } from '../submissions/names';
import { columnCalled, decimalSignOf, likeliestColumn, readNumber, type NoColumn } from './columns';
import type { Entry, Gradebook } from './gradebook';
import { matchStudents, type Match } from './match';
import { textAt, withCells, type LineChange } from './sheet';

/** Columns, by name. Comments are written only if they are given one. */
export interface ColumnChoice {
  readonly marks?: string;
  readonly comments?: string;
}

/** Students, or checks, of which the same thing is true. */
export interface Listing {
  readonly title: string;
  readonly names: readonly string[];
}

export interface Filled {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** The heading of the column that has the marks. */
  readonly heading: string;
  /** Text between backticks is code. */
  readonly summary: string;
  readonly listings: readonly Listing[];
}

/** A line that a student's work was matched with. */
interface Placed extends Match {
  readonly entry: Entry;
  /** What its cell held. */
  readonly before: string;
  /** Scaled. Absent if the cell is left as it is. */
  readonly mark?: number;
}

/** Canvas's word for a student who need not do the assignment. */
const EXCUSED = /^(ex|excused)$/i;

const labelled = (name: string, identifier = ''): string =>
  name && identifier && !name.includes(identifier) ? `${name} (${identifier})` : name || identifier;
const nameOfEntry = ({ name, identifier }: Entry): string => labelled(name, identifier);
const nameOfTotal = ({ student, account }: Total): string => labelled(student, account?.identifier);

/** Moodle numbers its participants anew for each assignment, so another assignment's sheet can have the same numbers. */
function hasAnotherName({ total: { account }, entry, by }: Placed): boolean {
  if (account?.site !== 'moodle' || by !== 'identifier' || entry.name === '') return false;
  const isAnonymous = account.name.endsWith(` ${account.identifier}`);
  return !isAnonymous && !isPartOfName(entry.name, account.name) && !isPartOfName(account.name, entry.name);
}

function listingsOf(
  { entries }: Gradebook,
  column: number,
  matches: readonly Match[],
  placed: readonly Placed[],
  outOf: number,
): Listing[] {
  const claimed = new Set(matches.flatMap((match) => match.entries));
  const absent = entries.filter((entry) => !claimed.has(entry));
  const filled = placed.filter(({ mark }) => mark !== undefined);
  const names = (some: readonly Placed[]): string[] => some.map(({ entry }) => nameOfEntry(entry));
  const withRow = (test: (row: Row) => unknown): string[] => names(filled.filter(({ total }) => total.own.some(test)));
  const pairs = (some: readonly Placed[]): string[] =>
    some.map(({ total, entry }) => `${nameOfTotal(total)} → ${nameOfEntry(entry)}`);
  const students = (some: readonly Match[]): string[] => some.map(({ total }) => nameOfTotal(total));
  const replaced = filled.filter(({ before, mark }) => /\d/.test(before) && readNumber(before) !== mark);
  return Object.entries({
    'No submission, so left blank': absent.filter(({ line }) => textAt(line, column) === '').map(nameOfEntry),
    'No submission, so left as it was': absent.filter(({ line }) => textAt(line, column) !== '').map(nameOfEntry),
    'No row in the sheet': students(matches.filter((match) => match.entries.length === 0)),
    'Could be mistaken for another student, so not filled in': students(matches.filter(({ isInDoubt }) => isInDoubt)),
    'Could not be marked, so not filled in': names(placed.filter(({ total }) => total.mark === undefined)),
    'Excused, so left as it was': names(placed.filter(({ before }) => EXCUSED.test(before))),
    'Has another name in the sheet, which may be for another assignment': pairs(filled.filter(hasAnotherName)),
    'The mark that was there is replaced': replaced.map(
      ({ entry, before, mark }) => `${nameOfEntry(entry)}: ${before} → ${mark}`,
    ),
    'Filled in, but ambiguous': withRow(({ isAmbiguous }) => isAmbiguous),
    'Filled in, but some of the work could not be marked': withRow((row) => markOf(row) === undefined),
    'Filled in, but nothing was found for one exercise or more': names(
      filled.filter(({ total }) => total.rows.includes(undefined)),
    ),
    'Filled in, but a check is faulty': withRow(({ marks }) => marks?.some(({ faulty }) => faulty)),
    'Filled in with your mark, though the automatic mark has changed since': withRow(hasStaleEdit),
    'Filled in, but above the maximum': names(filled.filter(({ total }) => (total.mark ?? 0) > outOf)),
    'Filled in, but the site says that the mark cannot be changed': names(filled.filter(({ entry }) => entry.isLocked)),
    'Late, with nothing taken off': names(
      filled.filter(({ entry, total }) => entry.isLate || total.own.some(({ lateness }) => lateness === 'late')),
    ),
    'Matched by name': pairs(placed.filter(({ by }) => by === 'name')),
    'Matched by group': pairs(placed.filter(({ by }) => by === 'group')),
  }).flatMap(([title, listed]) => (listed.length > 0 ? [{ title, names: listed }] : []));
}

/** Fewer students than this may all fail a sound check. */
const MIN_SUSPECT_CLASS = 3;

/** A mistake in a check costs every student its points, and no single row shows that. */
function suspectChecks({ exercises }: ExerciseSet, rows: readonly Row[]): Listing[] {
  const checks = commonFailures(exercises, rows)
    .filter(({ failed, tried }) => failed === tried && tried >= MIN_SUSPECT_CLASS)
    .map(({ exercise, number }) => `${exercise.title}, check ${number}`);
  return checks.length > 0 ? [{ title: 'Passed by nobody, so make sure that the check is right', names: checks }] : [];
}

function whyNobodyMatches({ site, entries }: Gradebook, totals: readonly Total[]): string {
  const other = totals.find(({ account }) => account && account.site !== site)?.account?.site;
  if (other) return `The sheet is from ${titleOfSite(site)}, but the submissions are from ${titleOfSite(other)}.`;
  if (site === 'brightspace' && entries.every(({ name }) => name === ''))
    return 'A Brightspace download is matched by name. Export the sheet again, with `First Name` and `Last Name`.';
  return 'No submission is from a student in the sheet. Is it for another class or assignment, or was the marking anonymous?';
}

export function fillGradebook(
  gradebook: Gradebook,
  set: ExerciseSet,
  rows: readonly Row[],
  choice: ColumnChoice = {},
): Filled | NoColumn | Unreadable {
  const column = choice.marks ? columnCalled(gradebook, choice.marks) : likeliestColumn(gradebook, titleOfWork(set));
  if (typeof column !== 'number') return column;
  const commentColumn = choice.comments ? columnCalled(gradebook, choice.comments) : undefined;
  if (typeof commentColumn === 'object')
    return { problem: `There is no one column \`${abridged(choice.comments ?? '')}\` for the comments.` };
  if (commentColumn !== undefined && [column, ...gradebook.markColumns].includes(commentColumn))
    return { problem: 'The comments cannot go in a column of marks.' };

  const heading = gradebook.headings[column];
  const outOf = maximumOf(...set.exercises);
  const stated = gradebook.maximumOf(column);
  const maximum = stated === undefined ? outOf : readNumber(stated);
  if (outOf === 0) return { problem: 'The checks have no points, so there are no marks to give.' };
  if (!maximum)
    return {
      problem: `The marks cannot be scaled to the maximum of \`${heading}\`, which is \`${abridged(stated ?? '')}\`. Write it as a plain number above 0.`,
    };

  const totals = totalsOf(set.exercises, rows);
  const matches = matchStudents(gradebook, totals);
  if (matches.every(({ entries }) => entries.length === 0)) return { problem: whyNobodyMatches(gradebook, totals) };
  const placed = matches
    .filter(({ isInDoubt }) => !isInDoubt)
    .flatMap((match) =>
      match.entries.map((entry): Placed => {
        const before = textAt(entry.line, column);
        const points = EXCUSED.test(before) ? undefined : match.total.mark;
        return {
          ...match,
          entry,
          before,
          mark: points === undefined ? undefined : rounded((points * maximum) / outOf),
        };
      }),
    );

  const decimalSign = decimalSignOf(gradebook, column, stated);
  const changes = placed.map(({ entry, total, before, mark }): LineChange => {
    const texts = new Map<number, string>();
    if (mark !== undefined && readNumber(before) !== mark) texts.set(column, String(mark).replace('.', decimalSign));
    if (commentColumn !== undefined && commentsOn(total)) texts.set(commentColumn, asText(commentsOn(total)));
    return [entry.line, texts];
  });
  const bytes = withCells(
    gradebook.sheet,
    changes.filter(([, texts]) => texts.size > 0),
  );
  if (!bytes) return { problem: 'A comment has a character that the sheet’s encoding lacks. Save the sheet as UTF-8.' };

  const count = placed.filter(({ mark }) => mark !== undefined).length;
  const scaling = maximum === outOf ? `out of ${outOf}` : `scaled from ${counted(outOf, 'point')} to ${maximum}`;
  const summary = `Filled in ${count} of ${counted(gradebook.entries.length, 'row')} of the ${titleOfSite(gradebook.site)} sheet, in \`${heading}\`, ${scaling}.${stated === undefined ? ' The sheet states no maximum.' : ''}`;
  return {
    bytes,
    heading,
    summary,
    listings: [...suspectChecks(set, rows), ...listingsOf(gradebook, column, matches, placed, outOf)],
  };
}
