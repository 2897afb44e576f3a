// The sheet in which the command is given changed marks and comments. docs/formats.md describes it.
import { abridged, listed } from '../../interpreter/source/phrases';
import { readPoints } from '../exercise/check';
import { maximumOf, type ExerciseSet } from '../exercise/exercise';
import { FormatError, type Unreadable } from '../exercise/sections';
import { readSheet, textAt, type Line } from '../gradebook/sheet';
import { distinctBy } from '../group-by';
import { isSameName } from '../submissions/names';
import { editKeyOf, standInsFor, type Edits } from './edits';
import type { Edit, Row } from './row';
import { exercisesCalled } from './scheme';

const HEADINGS = ['Student', 'Exercise', 'Mark', 'Comment', 'Automatic'] as const;

type Heading = (typeof HEADINGS)[number];

const columnOf = ({ cells }: Line, heading: string): number =>
  cells.findIndex(({ text }) => text.toLowerCase() === heading.toLowerCase());

const isHeading = (line: Line): boolean =>
  columnOf(line, 'Student') >= 0 && (columnOf(line, 'Mark') >= 0 || columnOf(line, 'Comment') >= 0);

const isCalled = ({ student, account }: Row, name: string): boolean =>
  [student, student.replace(/ \(.*\)$/, ''), account?.name ?? ''].some((each) => isSameName(each, name));

function rowFor(cell: (heading: Heading) => string, line: number, set: ExerciseSet, rows: readonly Row[]): Row {
  const name = cell('Student');
  const exercises = cell('Exercise') ? exercisesCalled(set, cell('Exercise')) : set.exercises;
  if (exercises.length !== 1)
    throw new FormatError('`Exercise` must be the title or the id of one of the exercises being marked.', line);
  const candidates = distinctBy(
    rows.filter(({ exercise }) => exercise === exercises[0]),
    editKeyOf,
  );
  const identified = candidates.filter(({ account }) => name !== '' && account?.identifier === name);
  const found = identified.length > 0 ? identified : candidates.filter((row) => isCalled(row, name));
  if (found.length === 1) return found[0];
  if (found.length === 0)
    throw new FormatError(`Nobody called \`${abridged(name)}\` has handed in “${exercises[0].title}”.`, line);
  const identifiers = found.map(({ account, student }) => account?.identifier ?? student);
  throw new FormatError(`Several students are called \`${abridged(name)}\`. Write ${listed(identifiers, 'or')}.`, line);
}

function editIn(cell: (heading: Heading) => string, line: number, { exercise }: Row): Edit {
  const maximum = exercise ? maximumOf(exercise) : 0;
  const mark = readPoints(cell('Mark'));
  if (cell('Mark') !== '' && (mark === undefined || mark > maximum))
    throw new FormatError(`The mark \`${abridged(cell('Mark'))}\` is not a number from 0 to ${maximum}.`, line);
  const automatic = readPoints(cell('Automatic'));
  if (cell('Automatic') !== '' && automatic === undefined)
    throw new FormatError(`The automatic mark \`${abridged(cell('Automatic'))}\` is not a number.`, line);
  return { mark, comment: cell('Comment'), replaced: automatic === undefined ? undefined : `${automatic}/${maximum}` };
}

/** A line that fits no student, or several, is refused: an edit that went nowhere would leave a wrong mark. */
export function readEditsFile(
  bytes: Uint8Array,
  set: ExerciseSet,
  rows: readonly Row[],
): { edits: Edits } | Unreadable {
  const sheet = readSheet(bytes, isHeading, 'It needs the heading `Student`, and `Mark` or `Comment`.');
  if ('problem' in sheet) return sheet;
  const stray = sheet.heading.cells.find(
    ({ text }, at) => text && HEADINGS.every((each) => columnOf(sheet.heading, each) !== at),
  );
  if (stray)
    return {
      problem: `\`${abridged(stray.text)}\` is not one of ${listed(HEADINGS, 'and')}.`,
      line: sheet.heading.number,
    };
  const editable = [...rows, ...standInsFor(rows, set.exercises)];
  const edits: Record<string, Edit> = {};
  try {
    for (const line of sheet.lines) {
      const cell = (heading: Heading): string => textAt(line, columnOf(sheet.heading, heading));
      const row = rowFor(cell, line.number, set, editable);
      if (editKeyOf(row) in edits) throw new FormatError('An earlier line is about the same work.', line.number);
      edits[editKeyOf(row)] = editIn(cell, line.number, row);
    }
  } catch (error) {
    if (error instanceof FormatError) return { problem: error.message, line: error.line };
    throw error;
  }
  return { edits };
}
