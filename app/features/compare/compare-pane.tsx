import { ArrowRight, Plus, X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import {
  decodeLink,
  encloses,
  encodeComparison,
  MAX_COLUMNS,
  MIN_COLUMNS,
  type Comparison,
  type Span,
} from '../../../interpreter';
import { Button, IconButton } from '../../components/button';
import { TextEditor } from '../../components/editor/text-editor';
import { Empty, Pane } from '../../components/pane';
import { nodeAround } from '../../components/tree/tree-shape';
import { leaveLink } from '../../storage/tab-state';
import { tabStorage } from '../../stores/browser-storage';
import {
  closeCompare,
  editColumn,
  editComparison,
  OPEN_COMPARISON,
  titleOfColumn,
  unusedColumn,
  useCompare,
} from '../../stores/compare-store';
import { useProject } from '../../stores/project-store';
import { ColumnPicker, ColumnTable } from './column-picker';
import { ColumnReading } from './column-reading';
import { useReadings, type Reading, type Readings } from './use-readings';
import './compare.css';

/** What the student has selected: one of the places that differ, or a node of one column. */
type Focus = { readonly place: number } | { readonly column: number; readonly node: number };

/** The selected node of a column. By default it is the outermost one that differs, because its rule causes the difference. */
function selectedIn({ comparison, columns, places }: Readings, index: number, focus: Focus): number {
  const { text, nodes, differing } = columns[index];
  if ('node' in focus) {
    const chosen = columns[focus.column];
    if (focus.column === index) return focus.node;
    if (chosen.text === text) return nodeAround(nodes, chosen.nodes[focus.node].span) ?? 0;
  }
  const place = 'place' in focus && text === comparison.text ? places.at(focus.place) : undefined;
  if (!place) return differing.at(0) ?? Math.min(1, nodes.length - 1);
  return differing.find((each) => encloses(place, nodes[each].span)) ?? nodeAround(nodes, place) ?? 0;
}

function summaryOf({ columns, places }: Readings, focus: Focus): string {
  if (columns.every(({ nodes }) => nodes.length === 1)) return '';
  const isOneLanguage = columns.every(({ language }) => language === columns[0].language);
  if (columns.every(({ differing }) => differing.length === 0))
    return isOneLanguage ? 'The trees are the same.' : 'What the texts share is grouped the same way.';
  if (places.length < 2) return 'Marked nodes differ.';
  return 'place' in focus ? `Difference ${focus.place + 1} of ${places.length}` : `${places.length} differences`;
}

/** Once a link's comparison is edited or left, a reload must not bring back the original. */
function remember(comparison: Comparison | undefined): void {
  if (comparison) tabStorage.write(OPEN_COMPARISON, encodeComparison(comparison));
  if (comparison || decodeLink(location.hash).kind === 'comparison') leaveLink();
}

/** Opening a project leaves Compare. */
function useLeaving(): void {
  useEffect(() => {
    const stops = [
      useProject.subscribe(({ id }, before) => id !== before.id && closeCompare()),
      useCompare.subscribe(
        (now, before) => now.id === before.id && now.comparison !== before.comparison && remember(now.comparison),
      ),
    ];
    return () => stops.forEach((stop) => stop());
  }, []);
}

export function ComparePane({ comparison }: { readonly comparison: Comparison }): ReactNode {
  const { text, columns } = comparison;
  const readings = useReadings(comparison);
  const [chosen, setChosen] = useState<{ readonly readings?: Readings; readonly focus: Focus }>();
  const focus = chosen && chosen.readings === readings ? chosen.focus : { place: 0 };
  const turnTo = (next: Focus): void => setChosen({ readings, focus: next });
  useLeaving();

  // After a column is removed, the columns that were last read no longer line up with those on show.
  const fits = readings && readings.columns.length <= columns.length;
  const readingAt = (index: number): Reading | undefined => (fits ? readings.columns[index] : undefined);
  const litIn = (index: number): Span | undefined =>
    readings?.comparison === comparison ? readingAt(index)?.nodes[selectedIn(readings, index, focus)].span : undefined;
  const sharing = columns.flatMap((column, index) => (column.text === undefined ? [index] : []));
  const places = readings?.places.length ?? 0;

  const tools = (
    <>
      <p className="compare-summary" role="status">
        {readings?.columns.some(({ differing }) => differing.length > 0) && <span className="compare-mark" />}
        {readings && summaryOf(readings, focus)}
      </p>
      {places > 1 && (
        <Button
          small
          icon={ArrowRight}
          onClick={() => turnTo({ place: 'place' in focus ? (focus.place + 1) % places : 0 })}
        >
          <span className="wide-label">Next difference</span>
        </Button>
      )}
      <Button
        small
        icon={Plus}
        disabled={columns.length >= MAX_COLUMNS}
        onClick={() => editComparison({ columns: [...columns, unusedColumn(columns)] })}
      >
        <span className="wide-label">Add a column</span>
      </Button>
      <IconButton small icon={X} label="Back to the program" onClick={closeCompare} />
    </>
  );

  return (
    <div className="workspace compare">
      <Pane name="Compare" tools={tools}>
        {sharing.length > 0 && (
          <div className="compare-text">
            <h3 className="compare-heading">Text</h3>
            <TextEditor
              label="Text for the columns"
              language={columns[sharing[0]].language}
              text={text}
              lit={litIn('column' in focus && sharing.includes(focus.column) ? focus.column : sharing[0])}
              onChange={(typed) => editComparison({ text: typed })}
            />
          </div>
        )}
        <div className="compare-columns">
          {columns.map((column, index) => {
            const title = titleOfColumn(column);
            const reading = readingAt(index);
            return (
              <div key={index} className="compare-column" role="group" aria-label={`Column ${index + 1}: ${title}`}>
                <div className="compare-heading">
                  <ColumnTable column={column} onChange={(change) => editColumn(index, change)} />
                  <h3>
                    <ColumnPicker column={column} shared={text} onChange={(change) => editColumn(index, change)} />
                  </h3>
                  {columns.length > MIN_COLUMNS && (
                    <IconButton
                      small
                      icon={X}
                      label="Remove this column"
                      onClick={() => editComparison({ columns: columns.toSpliced(index, 1) })}
                    />
                  )}
                </div>
                <div className="compare-own-text">
                  {column.text !== undefined && (
                    <TextEditor
                      label={`Text for column ${index + 1}`}
                      language={column.language}
                      text={column.text}
                      lit={litIn(index)}
                      onChange={(typed) => editColumn(index, { text: typed })}
                    />
                  )}
                </div>
                {readings && reading ? (
                  <ColumnReading
                    title={title}
                    reading={reading}
                    selected={selectedIn(readings, index, focus)}
                    onSelect={(node) => turnTo({ column: index, node })}
                  />
                ) : (
                  <Empty>{readings?.trouble ?? 'Reading the text…'}</Empty>
                )}
              </div>
            );
          })}
        </div>
      </Pane>
    </div>
  );
}
