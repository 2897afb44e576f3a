import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { isWaiting, marksAsCsv, marksAsJson, scoreOf, summaryOf, tablesOf } from '../../../interpreter';
import type { ExerciseSet, Row } from '../../../interpreter';
import { Button } from '../../components/button';
import { download } from '../files/download';
import { cancel, mark, useMarking } from './marking-store';
import { MarksTable } from './marks-table';

const needsLook = (row: Row): boolean => row.notes.length > 0 || scoreOf(row) !== row.marks?.length;

interface Props {
  readonly set: ExerciseSet;
  onOpen(row: Row): void;
}

export function Results({ set, onOpen }: Props): ReactNode {
  const { rows, phase } = useMarking();
  const [filtered, setFiltered] = useState(false);
  const busy = phase !== 'idle';
  const total = rows.filter(({ status }) => status === 'marked').length;
  const done = total - rows.filter(isWaiting).length;
  const name = `${set.exercises.length === 1 ? set.exercises[0].id : 'exercises'}-marks`;
  return (
    <>
      <div className="marking-row marking-bar">
        {busy && <progress aria-label="Progress" max={total || 1} value={phase === 'marking' ? done : undefined} />}
        <p role="status">{busy ? 'Marking…' : summaryOf(rows)}</p>
        {phase === 'marking' && <p>{`${done} of ${total}`}</p>}
        {(busy || done < total) && (
          <Button variant="outline" onClick={busy ? cancel : () => void mark()}>
            {busy ? 'Cancel' : 'Mark the rest'}
          </Button>
        )}
        <label>
          <input type="checkbox" checked={filtered} onChange={({ target }) => setFiltered(target.checked)} /> Hide full
          marks
        </label>
        <Button
          variant="primary"
          icon={Download}
          disabled={busy}
          onClick={() => download(`${name}.csv`, marksAsCsv(set, rows))}
        >
          Export CSV
        </Button>
        <Button
          variant="outline"
          icon={Download}
          disabled={busy}
          onClick={() => download(`${name}.json`, marksAsJson(set, rows))}
        >
          Export JSON
        </Button>
      </div>
      <div className="marking-tables" role="region" aria-label="Marks" tabIndex={0}>
        {tablesOf(set.exercises, rows).map((table) => (
          <MarksTable
            key={table.exercise?.id ?? ''}
            {...table}
            shows={(row) => !filtered || needsLook(row)}
            onOpen={onOpen}
          />
        ))}
      </div>
    </>
  );
}
