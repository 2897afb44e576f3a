// The marks as CSV and as JSON. docs/formats.md describes both. Until points or edits are used, each is written as the
// first release wrote it.
import { pointsOf, titleOfCheck } from '../exercise/check';
import { maximumOf, type Exercise, type ExerciseSet } from '../exercise/exercise';
import { isWaiting, markOf, outcomeOf, remarksOn, scoreOf, usesPointsOrEdits, type Row } from './row';
import { commentsOn, totalsOf } from './totals';

const FORMAT = 'grace-playground marks';
const VERSION = 1;

/** Goes up when optional fields are added. `VERSION` stays, so a script that checks it keeps working. */
const MINOR_VERSIONS = { plain: 1, withPoints: 2 };

const statusOf = (row: Row): string => (isWaiting(row) ? 'waiting' : row.status);

/**
 * A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. Where it takes semicolons for
 * the separator, a cell starts after each of those too.
 */
export const asText = (text: string): string =>
  text
    .replace(/^(?=[\t\r]|\s*[=+\-@＝＋－＠])|(?<=[;\t\r\n])(?=[ "]{0,50}[=+\-@])/g, "'")
    .replace(/[^\P{Cc}\t\r\n]/gu, '\ufffd');

function field(value: string | number): string {
  const text = typeof value === 'number' ? String(value) : asText(value);
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** RFC 4180, after the byte-order mark without which Excel misreads every letter outside ASCII. */
const csvOf = (lines: readonly (readonly (string | number)[])[]): string =>
  `\ufeff${lines.map((cells) => `${cells.map(field).join(',')}\r\n`).join('')}`;

export function marksAsCsv(set: ExerciseSet, rows: readonly Row[]): string {
  const { exercises } = set;
  const isVersion2 = usesPointsOrEdits(set, rows);
  const nameOf = ({ id, title }: Exercise): string => (isVersion2 ? title : id);
  const headings = exercises.flatMap((exercise) =>
    exercise.checks.map(
      (check, at) => `${exercises.length > 1 ? `${nameOf(exercise)} ` : ''}${at + 1}. ${titleOfCheck(check)}`,
    ),
  );
  const cellsOf = (row: Row): (string | number)[] => [
    row.student,
    row.exercise ? nameOf(row.exercise) : '',
    statusOf(row),
    ...(isVersion2 ? [markOf(row) ?? '', row.exercise ? maximumOf(row.exercise) : '', row.edit?.comment ?? ''] : []),
    row.marks ? scoreOf(row) : '',
    row.exercise?.checks.length ?? '',
    ...exercises.flatMap((exercise) =>
      exercise.checks.map((_, at) => (row.exercise === exercise && row.marks ? Number(row.marks[at].passed) : '')),
    ),
    remarksOn(row).join(' '),
    row.source,
  ];
  const added = isVersion2 ? ['Mark', 'Maximum', 'Comment'] : [];
  const header = ['Student', 'Exercise', 'Status', ...added, 'Passed', 'Out of', ...headings, 'Notes', 'Source'];
  return csvOf([header, ...rows.map(cellsOf)]);
}

export function totalsAsCsv(set: ExerciseSet, rows: readonly Row[]): string {
  const { exercises } = set;
  const isVersion2 = usesPointsOrEdits(set, rows);
  const lines = totalsOf(exercises, rows).map((total) => [
    total.student,
    total.mark ?? (isVersion2 ? '' : 0),
    maximumOf(...exercises),
    ...total.rows.map((row) => (row && markOf(row)) ?? ''),
    total.notes.join(' '),
    ...(isVersion2 ? [commentsOn(total)] : []),
  ]);
  const names = exercises.map(({ id, title }) => (isVersion2 ? title : id));
  return csvOf([['Student', 'Total', 'Out of', ...names, 'Notes', ...(isVersion2 ? ['Comments'] : [])], ...lines]);
}

export function marksAsJson(set: ExerciseSet, rows: readonly Row[]): string {
  const { title, exercises } = set;
  const withPoints = usesPointsOrEdits(set, rows);
  const marks = {
    format: FORMAT,
    version: VERSION,
    minorVersion: withPoints ? MINOR_VERSIONS.withPoints : MINOR_VERSIONS.plain,
    title,
    exercises: exercises.map(({ id, title, checks }) => ({
      id,
      title,
      checks: checks.map((check) => ({
        title: titleOfCheck(check),
        kind: check.kind,
        gradingOnly: check.gradingOnly,
        ...(withPoints && { points: pointsOf(check) }),
      })),
    })),
    submissions: rows.map((row) => ({
      student: row.student,
      site: row.account?.site,
      identifier: row.account?.identifier,
      source: row.source,
      exercise: row.exercise?.id ?? null,
      status: statusOf(row),
      passed: row.marks ? scoreOf(row) : null,
      ...(withPoints && {
        mark: markOf(row) ?? null,
        edited: row.edit?.mark !== undefined,
        comment: row.edit?.comment ?? '',
        late: row.lateness === 'late',
      }),
      notes: remarksOn(row),
      ambiguous: row.isAmbiguous || undefined,
      checks: (row.marks ?? []).map((mark) => {
        const { reason, expected, actual } = mark;
        const hint = withPoints ? mark.hint : undefined;
        return mark.passed ? { outcome: 'pass' } : { outcome: outcomeOf(mark), reason, hint, expected, actual };
      }),
    })),
  };
  // JSON leaves these as they are, and a terminal would obey them.
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(marks, undefined, 2).replace(/[\x7f-\x9f\p{Bidi_Control}]/gu, escape)}\n`;
}

/** Marks that were saved among the hand-ins are not one of them, and may be written over. */
export const isExport = (text: string): boolean =>
  /^"?Student"?[,;]"?(Exercise"?[,;]"?Status|Total"?[,;]"?Out of)/.test(text) ||
  text.slice(0, 50).includes(`"format": "${FORMAT}"`);
