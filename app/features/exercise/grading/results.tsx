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
  titleOfWork,
  totalsAsCsv,
  usesPointsOrEdits,
  type ExerciseSet,
  type Row,
} from '../../../../coursework';
import { Button } from '../../../components/button';
import { download } from '../../../components/files';
import { Prose } from '../../../components/prose';
import { TabList, TabPanel, Tabs } from '../../../components/tabs';
import { fileNameFor } from '../link-or-file';
import { ClassSummary } from './class-summary';
import { GiveBack } from './give-back';
import { cancel, changeSettings, chooseView, grade, useGrading } from './grading-store';
import { FoldedMarksTable, MarksTable } from './marks-table';
import { TotalsTable } from './totals-table';

const needsLook = (row: Row): boolean =>
  Boolean(row.isAmbiguous || row.edit || row.lateness) || row.notes.length > 0 || scoreOf(row) !== row.marks?.length;

const VIEWS = [
  { id: 'marks', label: 'Marks' },
  { id: 'summary', label: 'Summary' },
  { id: 'give-back', label: 'Give back' },
] as const;

/** Blackboard and Brightspace date each attempt, but do not say whether it was late. */
function Deadline(): ReactNode {
  const due = useGrading((state) => state.due ?? '');
  return (
    <label className="grading-row">
      Due
      <input
        type="datetime-local"
        className="text-box"
        value={due}
        onChange={({ target }) => changeSettings({ due: target.value })}
      />
    </label>
  );
}

interface Props {
  readonly set: ExerciseSet;
  onOpen(row: Row): void;
}

export function Results({ set, onOpen }: Props): ReactNode {
  const { overview, rows, phase, view } = useGrading();
  const [filtered, setFiltered] = useState(false);
  const busy = phase !== 'idle';
  const total = rows.filter(({ status }) => status === 'marked').length;
  const done = total - rows.filter(isWaiting).length;
  const isSet = set.exercises.length > 1;
  const hasPoints = usesPointsOrEdits(set, rows);
  const name = fileNameFor(titleOfWork(set), '');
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
        {rows.some(({ account }) => account?.date) && <Deadline />}
      </div>
      <Tabs tabs={VIEWS} selected={view} onSelect={chooseView}>
        <div className="grading-views">
          <div className="grading-row">
            <TabList label="Views of the marks" tabs={VIEWS} />
            {view === 'marks' && (
              <label>
                <input type="checkbox" checked={filtered} onChange={({ target }) => setFiltered(target.checked)} /> Hide
                full marks
              </label>
            )}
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
          <TabPanel key={view} id={view} className="grading-tables">
            {view === 'summary' && <ClassSummary set={set} rows={rows} onOpen={onOpen} />}
            {view === 'give-back' && <GiveBack set={set} rows={rows} />}
            {view === 'marks' && (
              <div role="region" aria-label="Marks" tabIndex={0}>
                {isSet && (
                  <TotalsTable
                    exercises={set.exercises}
                    rows={rows}
                    hasPoints={hasPoints}
                    hidesFullMarks={filtered}
                    onOpen={onOpen}
                  />
                )}
                {tablesOf(set.exercises, rows).map((table) => {
                  const props = { ...table, hasPoints, shows: (row: Row) => !filtered || needsLook(row), onOpen };
                  const place = set.exercises.findIndex((exercise) => exercise === table.exercise) + 1;
                  return isSet ? (
                    <FoldedMarksTable key={place} place={place} {...props} />
                  ) : (
                    <MarksTable key={place} {...props} />
                  );
                })}
              </div>
            )}
          </TabPanel>
        </div>
      </Tabs>
    </>
  );
}
