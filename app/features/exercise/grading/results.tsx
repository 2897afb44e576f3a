import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import {
  describeOverview,
  isWaiting,
  marksAsCsv,
  marksAsJson,
  scoreOf,
  summaryOf,
  tablesOf,
  totalsAsCsv,
  type ExerciseSet,
  type Row,
} from '../../../../coursework';
import { Button } from '../../../components/button';
import { download } from '../../../components/files';
import { Prose } from '../../../components/prose';
import { fileNameFor } from '../link-or-file';
import { cancel, grade, useGrading } from './grading-store';
import { FoldedMarksTable, MarksTable } from './marks-table';
import { TotalsTable } from './totals-table';

const needsLook = (row: Row): boolean => row.isAmbiguous || row.notes.length > 0 || scoreOf(row) !== row.marks?.length;

interface Props {
  readonly set: ExerciseSet;
  onOpen(row: Row): void;
}

export function Results({ set, onOpen }: Props): ReactNode {
  const { overview, rows, phase } = useGrading();
  const [filtered, setFiltered] = useState(false);
  const busy = phase !== 'idle';
  const total = rows.filter(({ status }) => status === 'marked').length;
  const done = total - rows.filter(isWaiting).length;
  const isSet = set.exercises.length > 1;
  const name = fileNameFor(isSet ? set.title || 'exercises' : set.exercises[0].title, '');
  return (
    <>
      {overview && (
        <p>
          <Prose text={describeOverview(overview)} />
        </p>
      )}
      <div className="grading-row grading-bar">
        {busy && <progress aria-label="Progress" max={total || 1} value={phase === 'grading' ? done : undefined} />}
        <p role="status">{busy ? 'Marking…' : summaryOf(rows)}</p>
        {phase === 'grading' && <p>{`${done} of ${total}`}</p>}
        {(busy || done < total) && (
          <Button variant="outline" onClick={busy ? cancel : () => void grade()}>
            {busy ? 'Cancel' : 'Mark the rest'}
          </Button>
        )}
        <label>
          <input type="checkbox" checked={filtered} onChange={({ target }) => setFiltered(target.checked)} /> Hide full
          marks
        </label>
        {isSet && (
          <Button
            variant="primary"
            icon={Download}
            disabled={busy}
            onClick={() => download(`${name}-totals.csv`, totalsAsCsv(set, rows))}
          >
            Export totals
          </Button>
        )}
        <Button
          variant={isSet ? 'outline' : 'primary'}
          icon={Download}
          disabled={busy}
          onClick={() => download(`${name}-marks.csv`, marksAsCsv(set, rows))}
        >
          Export CSV
        </Button>
        <Button
          variant="outline"
          icon={Download}
          disabled={busy}
          onClick={() => download(`${name}-marks.json`, marksAsJson(set, rows))}
        >
          Export JSON
        </Button>
      </div>
      <div className="grading-tables" role="region" aria-label="Marks" tabIndex={0}>
        {isSet && <TotalsTable exercises={set.exercises} rows={rows} hidesFullMarks={filtered} onOpen={onOpen} />}
        {tablesOf(set.exercises, rows).map((table) => {
          const props = { ...table, shows: (row: Row) => !filtered || needsLook(row), onOpen };
          const place = set.exercises.findIndex((exercise) => exercise === table.exercise) + 1;
          return isSet ? (
            <FoldedMarksTable key={place} place={place} {...props} />
          ) : (
            <MarksTable key={place} {...props} />
          );
        })}
      </div>
    </>
  );
}
