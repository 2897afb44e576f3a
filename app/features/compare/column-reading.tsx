import { useCallback, useMemo, type ReactNode } from 'react';
import { Code } from '../../components/code';
import { Empty } from '../../components/pane';
import { Prose } from '../../components/prose';
import { TreeDrawing } from '../../components/tree/tree-drawing';
import { pathToRoot } from '../../components/tree/tree-shape';
import { ColumnOutput } from './column-output';
import type { Reading } from './use-readings';

/** The readings of this many statements are listed on each side of the selected one. */
const NEIGHBOURS = 40;

interface ColumnReadingProps {
  readonly title: string;
  readonly reading: Reading;
  readonly selected: number;
  onSelect(index: number): void;
}

/** A tree with more nodes than this is drawn one statement at a time. */
const MAX_NODES_DRAWN_WHOLE = 14;

const statementsOf = ({ nodes }: Reading): number[] =>
  nodes.flatMap(({ parent }, index) => (parent === 0 ? [index] : []));

/** The outermost statement around a node, or the root for the root itself. */
const statementAround = ({ nodes }: Reading, index: number): number => pathToRoot(nodes, index).at(-2) ?? 0;

interface DrawnTree {
  /** The index of its root in the whole tree. Its own indexes count from there. */
  readonly root: number;
  readonly nodes: Reading['nodes'];
  readonly marks: ReadonlyMap<number, string>;
}

function useDrawnTree(reading: Reading, selected: number): DrawnTree {
  const isWhole = reading.nodes.length <= MAX_NODES_DRAWN_WHOLE && statementsOf(reading).length > 1;
  const root = isWhole ? 0 : statementAround(reading, selected);
  return useMemo(() => {
    const end = root === 0 ? undefined : statementsOf(reading).find((index) => index > root);
    const nodes = reading.nodes
      .slice(root, end)
      .map((node, index) => ({ ...node, parent: index === 0 ? undefined : (node.parent ?? 0) - root }));
    return { root, nodes, marks: new Map(reading.differing.map((index) => [index - root, 'differs'])) };
  }, [reading, root]);
}

function StatementReadings({ reading, selected, onSelect }: ColumnReadingProps): ReactNode {
  const { nodes, differing } = reading;
  const statements = statementsOf(reading);
  const current = Math.max(statements.indexOf(statementAround(reading, selected)), 0);
  const first = Math.max(current - NEIGHBOURS, 0);
  const showLine = useCallback(
    (line: HTMLElement | null) => line?.parentElement?.scrollTo({ top: line.offsetTop }),
    [],
  );
  return (
    <ol className="compare-readings" aria-label="Statements">
      {statements.slice(first, current + NEIGHBOURS).map((index, at) => {
        const end = statements[first + at + 1] ?? nodes.length;
        const difference = differing.find((each) => each >= index && each < end);
        const isCurrent = first + at === current;
        return (
          <li key={index} ref={isCurrent ? showLine : undefined} aria-current={isCurrent || undefined}>
            <button
              type="button"
              tabIndex={Math.abs(first + at - current) <= 1 ? 0 : -1}
              onClick={() => onSelect(difference ?? index)}
            >
              {difference !== undefined && <span className="compare-mark" role="img" aria-label="differs" />}
              <code>
                <Code text={nodes[index].reading} />
              </code>
            </button>
          </li>
        );
      })}
    </ol>
  );
}

/** The four rows of a column: the tree, the readings, the rule and the output. */
export function ColumnReading(props: ColumnReadingProps): ReactNode {
  const { title, reading, selected, onSelect } = props;
  const { root, nodes, marks } = useDrawnTree(reading, selected);
  if (reading.nodes.length === 1) return <Empty>Write a statement, and its tree will grow here as you type.</Empty>;
  const node = reading.nodes[selected];
  return (
    <>
      <TreeDrawing
        label={`Tree in ${title}`}
        nodes={nodes}
        selected={selected - root}
        marks={marks}
        onSelect={(index) => onSelect(index + root)}
      />
      <div className="compare-row" role="group" aria-label="Reading">
        <h4>Read as</h4>
        <StatementReadings {...props} />
      </div>
      <div className="compare-row compare-rule" role="group" aria-label="Rule">
        <h4>
          {reading.differing.includes(selected) ? 'The deciding rule' : 'The rule'} for{' '}
          <code>
            <Code text={node.label} />
          </code>
        </h4>
        <p>
          <Prose text={node.rule} />
        </p>
      </div>
      <div className="compare-row compare-output" role="group" aria-label="Result" tabIndex={0}>
        <h4>Result</h4>
        <ColumnOutput reading={reading} />
      </div>
    </>
  );
}
