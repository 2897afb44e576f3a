import {
  commonFailures,
  distinctNameOf,
  fractionOf,
  markOf,
  maximumOf,
  pointsOf,
  remarksOn,
  remarksOnTotal,
  summaryOf,
  tablesOf,
  titleOfCheck,
  totalsOf,
  usesPointsOrEdits,
} from '../../coursework';
import type { Exercise, ExerciseSet, Mark, Row, Table } from '../../coursework';
import { columns, printable } from '../streams';

/** One long name must not push every row off the screen. */
const WIDEST_NAME = 32;

/** The summary lists this many checks, which is what a lecture can go over. */
const MOST_FAILURES = 5;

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

const headingsFor = (numbered: readonly unknown[], hasPoints: boolean): string[] => [
  'Student',
  hasPoints ? 'Mark' : 'Passed',
  ...numbered.map((_, at) => String(at + 1)),
  'Notes',
];

function linesOf({ exercise, rows }: Table, hasPoints: boolean): string[] {
  const checks = exercise?.checks ?? [];
  const cellsOf = (row: Row): string[] => [
    row.student,
    fractionOf(row),
    ...(row.marks?.map(signOf) ?? checks.map(() => '')),
    notesOn(row),
  ];
  return [
    exercise?.title ?? 'Not for any of these exercises',
    ...checks.map(
      (check, at) =>
        `  ${at + 1}. ${titleOfCheck(check)}${pointsOf(check) === 1 ? '' : ` (${pointsOf(check)} points)`}${check.gradingOnly ? ' (for grading only)' : ''}`,
    ),
    '',
    ...aligned([headingsFor(checks, hasPoints), ...rows.map(cellsOf)]),
    '',
  ];
}

function totalLines(exercises: readonly Exercise[], rows: readonly Row[], hasPoints: boolean): string[] {
  const totals = totalsOf(exercises, rows);
  const lines = totals.map((total) => [
    distinctNameOf(total, totals),
    `${total.mark ?? '?'}/${maximumOf(...exercises)}`,
    ...total.rows.map((row) => (row ? String(markOf(row) ?? '?') : '.')),
    remarksOnTotal(total).join(' '),
  ]);
  const titles = exercises.map(({ title }, at) => `  ${at + 1}. ${title}`);
  return [
    'Totals (. not handed in, ? not marked)',
    ...titles,
    '',
    ...aligned([headingsFor(exercises, hasPoints), ...lines]),
    '',
  ];
}

function failureLines(exercises: readonly Exercise[], rows: readonly Row[]): string[] {
  const failures = commonFailures(exercises, rows)
    .filter(({ failed }) => failed > 1)
    .slice(0, MOST_FAILURES);
  const lines = failures.flatMap(({ exercise, check, number, failed, tried, answers }) => [
    `  ${failed} of ${tried} failed ${exercises.length > 1 ? `${exercise.title}, ` : ''}${number}. ${titleOfCheck(check)}`,
    ...answers
      .filter((answer) => answer.rows.length > 1)
      .flatMap(({ reason, actual, rows: alike }) => [
        `    ${alike.length} alike: ${reason}${check.kind === 'tests' && actual ? ` ${actual.split('\n')[0]}` : ''}`,
        `      ${alike.map(({ student }) => student).join('; ')}`,
      ]),
  ]);
  return lines.length > 0 ? ['Most often failed', ...lines, ''] : [];
}

export function tablesAsText(set: ExerciseSet, rows: readonly Row[]): string {
  const { exercises } = set;
  const hasPoints = usesPointsOrEdits(set, rows);
  const tables = tablesOf(exercises, rows).flatMap((table) => linesOf(table, hasPoints));
  const totals = exercises.length > 1 ? totalLines(exercises, rows, hasPoints) : [];
  const lines = [...tables, ...totals, ...failureLines(exercises, rows), KEY, summaryOf(rows)];
  return lines.map((line) => `${printable(line)}\n`).join('');
}
