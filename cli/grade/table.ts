import {
  checksIn,
  distinctNameOf,
  remarksOn,
  scoreOf,
  summaryOf,
  tablesOf,
  titleOfCheck,
  totalsOf,
} from '../../coursework';
import type { Exercise, ExerciseSet, Mark, Row, Table } from '../../coursework';
import { columns, printable } from '../streams';

/** One long name must not push every row off the screen. */
const WIDEST_NAME = 32;

const SIGNS = { time: 'T', memory: 'M', output: 'O' };
const KEY = '+ passed   - failed   T ran too long   M used too much memory   O printed too much';

const signOf = ({ passed, stopped }: Mark): string => (passed ? '+' : stopped ? SIGNS[stopped] : '-');

function notesOn(row: Row): string {
  const remarks = remarksOn(row).join(' ');
  return row.notes.length > 0 || row.choiceNotes?.length ? `${remarks} (${row.source})` : remarks;
}

/** The first line is the headings. Each has a name, then cells that are aligned on the right, then notes. */
function aligned(lines: readonly (readonly string[])[]): string[] {
  const shown = lines.map((cells) => cells.map(printable));
  const widths = shown[0].map((_, at) => shown.reduce((most, cells) => Math.max(most, columns(cells[at])), 0));
  return shown.map(([name, score, ...rest]) =>
    [
      name + ' '.repeat(Math.max(0, Math.min(WIDEST_NAME, widths[0]) - columns(name))),
      score.padStart(widths[1]),
      rest
        .slice(0, -1)
        .map((cell, at) => cell.padStart(widths[at + 2]))
        .join(' '),
      rest.at(-1),
    ]
      .join('  ')
      .trimEnd(),
  );
}

const headingsFor = (numbered: readonly unknown[]): string[] => [
  'Student',
  'Passed',
  ...numbered.map((_, at) => String(at + 1)),
  'Notes',
];

function linesOf({ exercise, rows }: Table): string[] {
  const checks = exercise?.checks ?? [];
  const cellsOf = (row: Row): string[] => [
    row.student,
    row.marks ? `${scoreOf(row)}/${checks.length}` : '',
    ...(row.marks?.map(signOf) ?? checks.map(() => '')),
    notesOn(row),
  ];
  return [
    exercise ? `${exercise.title} (${exercise.id})` : 'Not for any of these exercises',
    ...checks.map(
      (check, at) => `  ${at + 1}. ${titleOfCheck(check)}${check.gradingOnly ? ' (for grading only)' : ''}`,
    ),
    '',
    ...aligned([headingsFor(checks), ...rows.map(cellsOf)]),
    '',
  ];
}

function totalLines(exercises: readonly Exercise[], rows: readonly Row[]): string[] {
  const totals = totalsOf(exercises, rows);
  const lines = totals.map((total) => [
    distinctNameOf(total, totals),
    `${total.passed}/${checksIn(exercises)}`,
    ...total.rows.map((row) => (row?.marks ? String(scoreOf(row)) : row ? '?' : '.')),
    total.notes.join(' '),
  ]);
  const titles = exercises.map(({ title }, at) => `  ${at + 1}. ${title}`);
  return ['Totals (. not handed in, ? not marked)', ...titles, '', ...aligned([headingsFor(exercises), ...lines]), ''];
}

export function tablesAsText({ exercises }: ExerciseSet, rows: readonly Row[]): string {
  const totals = exercises.length > 1 ? totalLines(exercises, rows) : [];
  const lines = [...tablesOf(exercises, rows).flatMap(linesOf), ...totals, KEY, summaryOf(rows)];
  return lines.map((line) => `${printable(line)}\n`).join('');
}
