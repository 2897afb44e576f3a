import { MemoryStick, Pencil, ScrollText, Timer } from 'lucide-react';
import { memo, useState, type ReactNode } from 'react';
import {
  fractionOf,
  hasStaleEdit,
  isWaiting,
  outcomeOf,
  pointsOf,
  remarksOn,
  titleOfCheck,
  type Row,
  type Table,
} from '../../../../coursework';
import { IconButton } from '../../../components/button';
import { Prose } from '../../../components/prose';
import { useGrading } from './grading-store';
import { MarkEditor } from './mark-editor';
import { OpeningButton } from './opening-button';

/** What a cell shows, and what a screen reader says for it. */
const OUTCOMES = {
  pass: ['✓', 'passed'],
  fail: ['✗', 'failed'],
  time: [<Timer aria-hidden />, 'ran too long'],
  memory: [<MemoryStick aria-hidden />, 'used too much memory'],
  output: [<ScrollText aria-hidden />, 'printed too much'],
} as const;

const STATUSES = {
  marked: 'Waiting',
  empty: 'Empty',
  unreadable: 'Cannot be read',
  'other-exercise': 'Another exercise',
};

interface RowProps {
  readonly row: Row;
  readonly checks: number;
  onOpen(row: Row): void;
}

const MarksRow = memo(function MarksRow({ row, checks, onOpen }: RowProps): ReactNode {
  const { student, source, status, submission, marks, edit } = row;
  const [isEditing, setEditing] = useState(false);
  const fraction = fractionOf(row);
  return (
    <>
      <tr>
        <th scope="row">
          {submission ? (
            <OpeningButton row={row} from="checks" onOpen={onOpen}>
              <bdi>{student}</bdi>
            </OpeningButton>
          ) : (
            <bdi>{student}</bdi>
          )}
        </th>
        {fraction && (
          <td className="marks-score" data-edited={edit?.mark !== undefined}>
            {fraction}
          </td>
        )}
        {!marks && (
          <td colSpan={fraction ? checks : checks + 1} className="marks-status">
            {STATUSES[status]}
          </td>
        )}
        {marks?.map((mark, index) => {
          const [sign, words] = OUTCOMES[outcomeOf(mark)];
          return (
            <td key={index} className="marks-cell" data-outcome={outcomeOf(mark)} title={mark.reason || undefined}>
              <span role="img" aria-label={words}>
                {sign}
              </span>
            </td>
          );
        })}
        <td className="marks-notes" data-ambiguous={row.isAmbiguous || hasStaleEdit(row)}>
          <Prose text={remarksOn(row).join(' ')} />
          {edit?.comment && <q dir="auto">{edit.comment}</q>}
        </td>
        <td className="marks-source" title={source}>
          <bdi dir="ltr">{source}</bdi>
        </td>
        <td className="marks-edit">
          <IconButton
            small
            icon={Pencil}
            label={`Edit the mark of ${student}`}
            aria-expanded={isEditing}
            disabled={isWaiting(row)}
            onClick={() => setEditing(!isEditing)}
          />
        </td>
      </tr>
      {isEditing && (
        <tr>
          <td />
          <td colSpan={checks + 4}>
            <MarkEditor row={row} />
          </td>
        </tr>
      )}
    </>
  );
});

interface TableProps extends Table {
  /** Whether a mark can be anything but the number of checks that passed. */
  readonly hasPoints: boolean;
  /** Which rows to show. The totals count the others too. */
  shows(row: Row): boolean;
  onOpen(row: Row): void;
}

const titleOf = ({ exercise }: Table): string => exercise?.title ?? 'Not for any of these exercises';

function Checks({ exercise, rows, hasPoints, shows, onOpen }: TableProps): ReactNode {
  const checks = exercise?.checks ?? [];
  const title = titleOf({ exercise, rows });
  return (
    <>
      <ol className="marks-checks" aria-label={`The checks of ${title}`}>
        {checks.map((check, index) => (
          <li key={index}>
            <Prose text={titleOfCheck(check)} />{' '}
            <small>
              ({pointsOf(check) !== 1 && `${pointsOf(check)} points; `}
              {check.gradingOnly && 'grading only; '}
              {rows.filter(({ marks }) => marks?.[index].passed).length} passed)
            </small>
          </li>
        ))}
      </ol>
      <table aria-label={title}>
        <thead>
          <tr>
            <th scope="col">Student</th>
            <th scope="col" className="marks-score">
              {hasPoints ? 'Mark' : 'Passed'}
            </th>
            {checks.map((check, index) => (
              <th key={index} scope="col" className="marks-cell" title={titleOfCheck(check)}>
                {index + 1}
                <span className="visually-hidden">. {titleOfCheck(check).replaceAll('`', '')}</span>
              </th>
            ))}
            <th scope="col">Notes</th>
            <th scope="col">From</th>
            <th scope="col">
              <span className="visually-hidden">Edit</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map(
            (row, index) =>
              shows(row) && (
                <MarksRow key={`${index} ${row.source}`} row={row} checks={checks.length} onOpen={onOpen} />
              ),
          )}
        </tbody>
      </table>
    </>
  );
}

export const MarksTable = (props: TableProps): ReactNode => (
  <div className="marks">
    <h3>{titleOf(props)}</h3>
    <Checks {...props} />
  </div>
);

/** What belongs to no exercise needs attention, and the instructor may be coming back from one of the rows. */
function isOpenAtFirst({ exercise }: Table): boolean {
  const { rows, opened = -1 } = useGrading.getState();
  return !exercise || rows[opened]?.exercise === exercise;
}

/** A class can have thousands of rows for a set, so a table is drawn only while it is open. */
export function FoldedMarksTable({ place, ...props }: TableProps & { readonly place: number }): ReactNode {
  const [isOpen, setOpen] = useState(() => isOpenAtFirst(props));
  return (
    <details className="marks" open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        {props.exercise && `${place}. `}
        {titleOf(props)} <small>({props.rows.length})</small>
      </summary>
      {isOpen && <Checks {...props} />}
    </details>
  );
}
