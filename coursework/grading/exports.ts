// The marks as CSV and as JSON. docs/formats.md describes both.
import { titleOfCheck } from '../exercise/check';
import type { ExerciseSet } from '../exercise/exercise';
import { isWaiting, outcomeOf, remarksOn, scoreOf, type Row } from './row';
import { checksIn, totalsOf } from './totals';

const FORMAT = 'grace-playground marks';
const VERSION = 1;

/** Goes up when optional fields are added. `VERSION` stays, so a script that checks it keeps working. */
const MINOR_VERSION = 1;

const statusOf = (row: Row): string => (isWaiting(row) ? 'waiting' : row.status);

/**
 * A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. Where it takes semicolons for
 * the separator, a cell starts after each of those too.
 */
const asText = (text: string): string =>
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

export function marksAsCsv({ exercises }: ExerciseSet, rows: readonly Row[]): string {
  const headings = exercises.flatMap(({ id, checks }) =>
    checks.map((check, at) => `${exercises.length > 1 ? `${id} ` : ''}${at + 1}. ${titleOfCheck(check)}`),
  );
  const cellsOf = (row: Row): (string | number)[] => [
    row.student,
    row.exercise?.id ?? '',
    statusOf(row),
    row.marks ? scoreOf(row) : '',
    row.exercise?.checks.length ?? '',
    ...exercises.flatMap((exercise) =>
      exercise.checks.map((_, at) => (row.exercise === exercise && row.marks ? Number(row.marks[at].passed) : '')),
    ),
    remarksOn(row).join(' '),
    row.source,
  ];
  const header = ['Student', 'Exercise', 'Status', 'Passed', 'Out of', ...headings, 'Notes', 'Source'];
  return csvOf([header, ...rows.map(cellsOf)]);
}

export function totalsAsCsv({ exercises }: ExerciseSet, rows: readonly Row[]): string {
  const lines = totalsOf(exercises, rows).map((total) => [
    total.student,
    total.passed,
    checksIn(exercises),
    ...total.rows.map((row) => (row?.marks ? scoreOf(row) : '')),
    total.notes.join(' '),
  ]);
  return csvOf([['Student', 'Total', 'Out of', ...exercises.map(({ id }) => id), 'Notes'], ...lines]);
}

export function marksAsJson({ title, exercises }: ExerciseSet, rows: readonly Row[]): string {
  const marks = {
    format: FORMAT,
    version: VERSION,
    minorVersion: MINOR_VERSION,
    title,
    exercises: exercises.map(({ id, title, checks }) => ({
      id,
      title,
      checks: checks.map((check) => ({ title: titleOfCheck(check), kind: check.kind, gradingOnly: check.gradingOnly })),
    })),
    submissions: rows.map((row) => ({
      student: row.student,
      site: row.account?.site,
      identifier: row.account?.identifier,
      source: row.source,
      exercise: row.exercise?.id ?? null,
      status: statusOf(row),
      passed: row.marks ? scoreOf(row) : null,
      notes: remarksOn(row),
      ambiguous: row.isAmbiguous || undefined,
      checks: (row.marks ?? []).map((mark) => {
        const { reason, expected, actual } = mark;
        return mark.passed ? { outcome: 'pass' } : { outcome: outcomeOf(mark), reason, expected, actual };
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
