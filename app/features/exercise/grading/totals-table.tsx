import type { ReactNode } from 'react';
import {
  distinctNameOf,
  fractionOf,
  hasStaleEdit,
  markOf,
  maximumOf,
  remarksOnTotal,
  totalsOf,
  type Exercise,
  type Row,
} from '../../../../coursework';
import { Prose } from '../../../components/prose';
import { OpeningButton } from './opening-button';

interface Props {
  readonly exercises: readonly Exercise[];
  readonly rows: readonly Row[];
  readonly hasPoints: boolean;
  readonly hidesFullMarks: boolean;
  onOpen(row: Row): void;
}

function Score({ row, onOpen }: { readonly row?: Row } & Pick<Props, 'onOpen'>): ReactNode {
  if (!row?.exercise || markOf(row) === undefined) {
    return (
      <td className="marks-score marks-status" title={row?.notes[0]}>
        <span role="img" aria-label={row ? 'not marked' : 'not handed in'}>
          {row ? '?' : '–'}
        </span>
      </td>
    );
  }
  return (
    <td className="marks-cell" data-outcome={markOf(row) === maximumOf(row.exercise) ? 'pass' : 'fail'}>
      {row.submission ? (
        <OpeningButton row={row} from="totals" onOpen={onOpen}>
          {fractionOf(row)}
        </OpeningButton>
      ) : (
        fractionOf(row)
      )}
    </td>
  );
}

/** The students by the exercises of a set. */
export function TotalsTable({ exercises, rows, hasPoints, hidesFullMarks, onOpen }: Props): ReactNode {
  const most = maximumOf(...exercises);
  const all = totalsOf(exercises, rows);
  const totals = all.filter(({ mark = 0, notes }) => !hidesFullMarks || mark < most || notes.length > 0);
  return (
    <div className="marks">
      <h3>Totals</h3>
      <table aria-label="Totals">
        <thead>
          <tr>
            <th scope="col">Student</th>
            <th scope="col" className="marks-score">
              {hasPoints ? 'Mark' : 'Passed'}
            </th>
            {exercises.map(({ id, title }, index) => (
              <th key={id} scope="col" className="marks-cell" title={title}>
                {index + 1}
                <span className="visually-hidden">. {title}</span>
              </th>
            ))}
            <th scope="col">Notes</th>
          </tr>
        </thead>
        <tbody>
          {totals.map((total, index) => (
            <tr key={index}>
              <th scope="row">
                <bdi>{distinctNameOf(total, all)}</bdi>
              </th>
              <td className="marks-score">{`${total.mark ?? '–'}/${most}`}</td>
              {total.rows.map((row, at) => (
                <Score key={at} row={row} onOpen={onOpen} />
              ))}
              <td
                className="marks-notes"
                data-ambiguous={total.rows.some((row) => row && (row.isAmbiguous || hasStaleEdit(row)))}
              >
                <Prose text={remarksOnTotal(total).join(' ')} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
