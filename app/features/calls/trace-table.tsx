import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, CornerLeftUp } from 'lucide-react';
import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import {
  encloses,
  TURNS_PER_PAGE,
  type LoopView,
  type Place,
  type TraceCell,
  type TraceTable,
} from '../../../interpreter';
import { beforePaint } from '../../components/before-paint';
import { withDirectionMarks } from '../../components/bidi';
import { Button, IconButton } from '../../components/button';
import { Code } from '../../components/code';
import { Empty } from '../../components/pane';
import { linesOf } from '../../components/place-link';
import { useProject } from '../../stores/project-store';
import { pointingAt, useSelection } from '../../stores/selection-store';
import { useStepping } from '../../stores/stepping-store';
import { askTimeline, goToStep, pause } from '../../stores/timeline/moves';
import { numeral, useTimeline } from '../../stores/timeline/timeline-store';
import { scrollWithin } from './scroll-within';
import './trace-table.css';

interface Wanted {
  readonly loop: number;
  readonly page: number;
}

const pageOf = (turn: number): number => Math.floor(Math.max(0, turn - 1) / TURNS_PER_PAGE);

const atItsTurn = ({ id, turns }: LoopView): Wanted => ({ loop: id, page: pageOf(turns) });

const isSamePlace = (a: Place, b: Place): boolean =>
  a.file === b.file && a.span.from === b.span.from && a.span.to === b.span.to;

const turnsText = (turns: number): string => `${numeral(turns)} ${turns === 1 ? 'turn' : 'turns'}`;

function lineOf({ file, span }: Place): string {
  const { project } = useProject.getState();
  return `${file === project.main ? '' : `${file}, `}line ${linesOf(project, file).position(span.from).line}`;
}

function visit(step: number): void {
  pause();
  goToStep(step);
}

/** The loop that is under way, or else the one around the cursor, or else the first. */
function firstWanted(loops: readonly LoopView[]): Wanted {
  const underWay = useStepping.getState().moment?.loops?.at(0);
  if (underWay) return atItsTurn(underWay);
  const { cursor } = useSelection.getState();
  const { activeFile } = useProject.getState();
  const atCursor = loops.findLast(
    ({ place }) => place.file === activeFile && encloses(place.span, { from: cursor, to: cursor }),
  );
  return { loop: (atCursor ?? loops[0]).id, page: 0 };
}

export function TraceTableView(): ReactNode {
  const loops = useTimeline((state) => state.loops);
  if (!loops?.length) return <Empty>After a run, each loop has a table here, with a row for each turn.</Empty>;
  return <LoopTables loops={loops} />;
}

function LoopTables({ loops }: { readonly loops: readonly LoopView[] }): ReactNode {
  const moment = useStepping((state) => state.moment);
  const [wanted, setWanted] = useState(() => firstWanted(loops));
  const [table, setTable] = useState<TraceTable>();
  const underWay = moment?.loops ?? [];

  // The table follows the step, but stays with its loop while that is under way, so an inner loop does not take it over.
  const [followed, setFollowed] = useState(moment);
  if (followed !== moment) {
    setFollowed(moment);
    const isJustOutside =
      table && (moment?.step === table.firstStep - 1 || moment?.step === table.before.find(Boolean)?.step);
    const loop = underWay.find(({ id }) => id === wanted.loop) ?? underWay.at(0);
    if (loop && !isJustOutside) setWanted(atItsTurn(loop));
  }

  const { loop, page } = wanted;
  useEffect(() => askTimeline('table', (timeline) => timeline.traceTable(loop, page), setTable), [loop, page]);
  if (!table) return <Empty>Replaying…</Empty>;

  function chooseLoop(first: LoopView): void {
    const running = underWay.find(({ place }) => isSamePlace(place, first.place));
    setWanted(running ? atItsTurn(running) : { loop: first.id, page: 0 });
  }

  const { outer, turns, lastStep } = table;
  const lastPage = pageOf(turns);
  const pager = (icon: typeof ChevronLeft, label: string, to: number): ReactNode => {
    const isThere = to < 0 || to > lastPage || to === page;
    return (
      <IconButton
        small
        icon={icon}
        label={label}
        aria-disabled={isThere}
        onClick={() => isThere || setWanted({ loop: table.id, page: to })}
      />
    );
  };
  return (
    <>
      <div className="trace-bar">
        <select
          aria-label="Loop"
          value={loops.findIndex(({ place }) => isSamePlace(place, table.place))}
          onChange={({ target }) => chooseLoop(loops[Number(target.value)])}
          {...pointingAt(table.place)}
        >
          {loops.map(({ id, place }, index) => (
            <option key={id} value={index}>
              Loop on {lineOf(place)}
            </option>
          ))}
        </select>
        <span>{lastStep === undefined ? `${turnsText(turns)} so far` : turnsText(turns)}</span>
        {outer && (
          <Button small icon={CornerLeftUp} onClick={() => setWanted(atItsTurn(outer))}>
            in turn {numeral(outer.turns)} of {lineOf(outer.place)}
          </Button>
        )}
        {lastPage > 0 && (
          <span className="trace-pager">
            {pager(ChevronFirst, 'First turns', 0)}
            {pager(ChevronLeft, 'Earlier turns', page - 1)}
            {pager(ChevronRight, 'Later turns', page + 1)}
            {pager(ChevronLast, 'Last turns', lastPage)}
          </span>
        )}
      </div>
      <Turns
        table={table}
        step={moment?.step}
        turn={underWay.find(({ id }) => id === table.id)?.turns}
        onOpen={({ id }) => setWanted({ loop: id, page: 0 })}
      />
    </>
  );
}

interface TurnsProps {
  readonly table: TraceTable;
  readonly step: number | undefined;
  /** The one that is under way. */
  readonly turn: number | undefined;
  onOpen(inner: LoopView): void;
}

function Turns({
  table: { columns, before, rows, place, page },
  step = Infinity,
  turn,
  onOpen,
}: TurnsProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(
    () => beforePaint(() => scrollWithin(scroller.current, scroller.current?.querySelector('[aria-current]'))),
    [turn, rows],
  );
  const hasInner = rows.some(({ inner }) => inner.length > 0);

  const draw = (cell: TraceCell | undefined, column: number): ReactNode => (
    <td key={column}>
      {cell && (
        <button
          type="button"
          data-changed={cell.changed}
          data-to-come={cell.step > step}
          title={withDirectionMarks(`${cell.text}, at step ${numeral(cell.step)}`)}
          onClick={() => visit(cell.step)}
        >
          <code>
            <Code text={cell.text} />
          </code>
        </button>
      )}
    </td>
  );

  return (
    <div className="trace-table" ref={scroller}>
      <table aria-label={`Trace table of the loop on ${lineOf(place)}`}>
        <thead>
          <tr>
            <th scope="col">Turn</th>
            {columns.map((name, index) => (
              <th key={index} scope="col">
                <code>{name}</code>
              </th>
            ))}
            {hasInner && <th scope="col">Inner loop</th>}
          </tr>
        </thead>
        <tbody>
          {page === 0 && before.some(Boolean) && (
            <tr>
              <th scope="row">
                <span>before</span>
              </th>
              {before.map(draw)}
              {hasInner && <td />}
            </tr>
          )}
          {rows.map((row) => (
            <tr key={row.turn} aria-current={row.turn === turn ? 'step' : undefined}>
              <th scope="row">
                <button type="button" onClick={() => visit(row.firstStep)}>
                  {numeral(row.turn)}
                </button>
              </th>
              {row.cells.map(draw)}
              {hasInner && (
                <td>
                  {row.inner.map((inner) => (
                    <button
                      key={inner.id}
                      type="button"
                      className="trace-inner"
                      title={`The loop on ${lineOf(inner.place)}`}
                      onClick={() => onOpen(inner)}
                    >
                      {turnsText(inner.turns)}
                    </button>
                  ))}
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
