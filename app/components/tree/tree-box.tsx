import type { ReactNode } from 'react';
import { withDirectionMarks } from '../bidi';
import { codeWidth } from '../drawing/code-text';
import { valueLabel, type PlacedBox } from './tree-layout';

export interface TreeBoxProps {
  readonly id: string;
  readonly box: PlacedBox;
  /** The label in full. */
  readonly label: string;
  /** Why the node groups as it does, for a screen reader to add after its name. */
  readonly rule?: string;
  readonly showKind: boolean;
  readonly descendants: number;
  readonly value?: string;
  /** Why the node is marked, in a word or two. */
  readonly mark?: string;
  readonly selected: boolean;
  readonly pointed: boolean;
  /** Whether it is the node that the run has reached. */
  readonly reached: boolean;
  onSelect(): void;
  onFold(): void;
  onPoint(isOver: boolean): void;
}

export function TreeBox(props: TreeBoxProps): ReactNode {
  const { box, label, value, mark, showKind } = props;
  const { x, y, width, height, role, kind, parent } = box;
  const foldable = role === 'open' || role === 'folded';
  const name = [label, kind !== label && kind, value !== undefined && `answered ${value}`, mark];
  const description = name.filter(Boolean).join(', ');
  return (
    <g
      id={props.id}
      className="tree-box"
      transform={`translate(${x} ${y})`}
      role="treeitem"
      aria-label={description}
      aria-description={props.rule?.replaceAll('`', '')}
      aria-level={box.level}
      aria-setsize={parent?.children.length ?? 1}
      aria-posinset={(parent?.children.findIndex(({ index }) => index === box.index) ?? 0) + 1}
      aria-expanded={foldable ? role === 'open' : undefined}
      aria-selected={props.selected}
      aria-current={props.reached ? 'step' : undefined}
      data-role={role}
      data-error={kind === 'error' || undefined}
      data-pointed={props.pointed || undefined}
      data-marked={mark !== undefined || undefined}
      onClick={props.onSelect}
      onPointerEnter={() => props.onPoint(true)}
      onPointerLeave={() => props.onPoint(false)}
    >
      <title>{withDirectionMarks(description)}</title>
      <rect className="tree-outline" x={-width / 2} y={-height / 2} width={width} height={height} rx={7} />
      <text className="tree-label" y={showKind && kind ? -6 : 0}>
        {withDirectionMarks(box.label)}
      </text>
      {showKind && (
        <text className="tree-kind" y={10}>
          {kind}
        </text>
      )}
      {mark !== undefined && <path className="tree-mark" d={`M${width / 2 - 1} ${-height / 2 - 5} l6 6 -6 6 -6 -6z`} />}
      {foldable && <FoldHandle {...props} />}
      {value !== undefined && <ValueTag key={value} box={box} value={value} />}
    </g>
  );
}

function FoldHandle({ box, descendants, onFold }: TreeBoxProps): ReactNode {
  const text = box.role === 'folded' ? `+${descendants.toLocaleString('en')}` : '−';
  const width = Math.max(14, text.length * 8 + 8);
  return (
    <g
      className="tree-fold"
      transform={box.indented ? `translate(${(box.width + width) / 2 - 2} 0)` : `translate(0 ${box.height / 2 + 7})`}
      onClick={(event) => {
        event.stopPropagation();
        onFold();
      }}
    >
      <title>{box.role === 'folded' ? 'Unfold' : 'Fold'}</title>
      <rect x={-width / 2} y={-8} width={width} height={16} rx={6} />
      <text>{text}</text>
    </g>
  );
}

function ValueTag({ box, value }: { readonly box: PlacedBox; readonly value: string }): ReactNode {
  const text = valueLabel(box, value);
  const width = codeWidth(text) + 10;
  // Beside a box, it leaves room for the handle.
  const aside = (box.width + width) / 2 + (box.role === 'folded' ? 30 : 14);
  return (
    <g transform={box.indented ? `translate(${aside} 0)` : `translate(0 ${-box.height / 2 - 11})`}>
      <g className="tree-value">
        <rect x={-width / 2} y={-9} width={width} height={18} rx={9} />
        <text>{withDirectionMarks(text)}</text>
      </g>
    </g>
  );
}
