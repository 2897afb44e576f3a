import { remarksOn, scoreOf, summaryOf, tablesOf, titleOfCheck } from '../../interpreter';
import type { ExerciseSet, Mark, Row, Table } from '../../interpreter';
import { columns, printable } from '../terminal';

/** One long name must not push every row off the screen. */
const WIDEST_NAME = 32;

const SIGNS = { time: 'T', memory: 'M', output: 'O' };
const KEY = '+ passed   - failed   T ran too long   M used too much memory   O printed too much';

const signOf = ({ passed, stopped }: Mark): string => (passed ? '+' : stopped ? SIGNS[stopped] : '-');

function notesOn(row: Row): string {
  const remarks = remarksOn(row).join(' ');
  return row.notes.length > 0 ? `${remarks} (${row.source})` : remarks;
}

function linesOf({ exercise, rows }: Table): string[] {
  const checks = exercise?.checks ?? [];
  const width = Math.min(
    WIDEST_NAME,
    Math.max('Student'.length, ...rows.map((row) => columns(printable(row.student)))),
  );
  const line = (name: string, score: string, cells: readonly string[], notes: string): string =>
    [
      name + ' '.repeat(Math.max(0, width - columns(name))),
      score.padStart('Passed'.length),
      cells.map((cell) => cell.padStart(String(checks.length).length)).join(' '),
      notes,
    ]
      .join('  ')
      .trimEnd();
  const numbers = checks.map((_, at) => String(at + 1));
  return [
    exercise ? `${exercise.title} (${exercise.id})` : 'Not for any of these exercises',
    ...checks.map(
      (check, at) => `  ${at + 1}. ${titleOfCheck(check)}${check.gradingOnly ? ' (for grading only)' : ''}`,
    ),
    '',
    line('Student', 'Passed', numbers, 'Notes'),
    ...rows.map((row) => {
      const score = row.marks ? `${scoreOf(row)}/${checks.length}` : '';
      return line(printable(row.student), score, row.marks?.map(signOf) ?? checks.map(() => ''), notesOn(row));
    }),
    '',
  ];
}

export function tablesAsText({ exercises }: ExerciseSet, rows: readonly Row[]): string {
  const lines = [...tablesOf(exercises, rows).flatMap(linesOf), KEY, summaryOf(rows)];
  return lines.map((line) => `${printable(line)}\n`).join('');
}
