import { MemoryStick, ScrollText, Timer } from 'lucide-react';
import { memo, useEffect, useRef, type ReactNode } from 'react';
import { outcomeOf, remarksOn, scoreOf, titleOfCheck, type Row, type Table } from '../../../interpreter';
import { Button } from '../../components/button';
import { Prose } from '../../components/prose';
import { useMarking } from './marking-store';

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
  const { student, source, status, submission, marks } = row;
  const wasOpened = useMarking(({ rows, opened }) => opened !== undefined && rows[opened] === row);
  const button = useRef<HTMLButtonElement>(null);
  // The dialog takes the focus as it opens, so the row that was being looked at takes it a moment later.
  useEffect(() => void (wasOpened && requestAnimationFrame(() => button.current?.focus())), [wasOpened]);
  return (
    <tr>
      <th scope="row">
        {submission ? (
          <Button ref={button} variant="link" onClick={() => onOpen(row)}>
            <bdi>{student}</bdi>
          </Button>
        ) : (
          <bdi>{student}</bdi>
        )}
      </th>
      {marks ? (
        <td className="marks-score">{`${scoreOf(row)}/${checks}`}</td>
      ) : (
        <td colSpan={checks + 1} className="marks-status">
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
      <td className="marks-notes">
        <Prose text={remarksOn(row).join(' ')} />
      </td>
      <td className="marks-source" title={source}>
        {source}
      </td>
    </tr>
  );
});

interface TableProps extends Table {
  /** Which rows to show. The totals count the others too. */
  shows(row: Row): boolean;
  onOpen(row: Row): void;
}

export function MarksTable({ exercise, rows, shows, onOpen }: TableProps): ReactNode {
  const checks = exercise?.checks ?? [];
  const title = exercise?.title ?? 'Not for any of these exercises';
  return (
    <div className="marks">
      <h3>{title}</h3>
      <ol className="marks-checks" aria-label={`The checks of ${title}`}>
        {checks.map((check, index) => (
          <li key={index}>
            <Prose text={titleOfCheck(check)} />{' '}
            <small>
              ({check.gradingOnly && 'grading only; '}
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
              Passed
            </th>
            {checks.map((check, index) => (
              <th key={index} scope="col" className="marks-cell" title={titleOfCheck(check)}>
                {index + 1}
                <span className="visually-hidden">. {titleOfCheck(check).replaceAll('`', '')}</span>
              </th>
            ))}
            <th scope="col">Notes</th>
            <th scope="col">From</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(
            (row, index) => shows(row) && <MarksRow key={index} row={row} checks={checks.length} onOpen={onOpen} />,
          )}
        </tbody>
      </table>
    </div>
  );
}
