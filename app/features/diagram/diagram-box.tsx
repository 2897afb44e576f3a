import type { ReactNode } from 'react';
import type { DiagramRow } from '../../../interpreter';
import { withDirectionMarks } from '../../components/bidi';
import { clipCode, codeWidth } from '../../components/drawing/code-text';
import { numeral } from '../../stores/timeline/timeline-store';
import { BOX_WIDTH, ROW_HEIGHT, rowMiddle, TITLE_HEIGHT, type PlacedBox } from './diagram-layout';

const PADDING = 7;
const TEXT_WIDTH = BOX_WIDTH - 2 * PADDING;

interface DiagramBoxProps {
  readonly box: PlacedBox;
  readonly description: string;
  readonly lit: boolean;
  onPoint(isOver: boolean): void;
  onUnfold(): void;
}

export function DiagramBoxDrawing({ box, description, lit, onPoint, onUnfold }: DiagramBoxProps): ReactNode {
  const { x, y, width, height, kind, title, rows, folded } = box;
  const radius = kind === 'scope' ? 2 : 8;
  return (
    <g
      className="diagram-box"
      role="listitem"
      transform={`translate(${x} ${y})`}
      data-kind={kind}
      data-lit={lit}
      onPointerEnter={() => onPoint(true)}
      onPointerLeave={() => onPoint(false)}
    >
      <g role="img" aria-label={description}>
        <title>{withDirectionMarks(title)}</title>
        <rect className="diagram-fill" width={width} height={height} rx={radius} />
        <text className="diagram-title" x={PADDING} y={TITLE_HEIGHT / 2}>
          {withDirectionMarks(clipCode(title, TEXT_WIDTH))}
        </text>
        {rows.map((row, index) => (
          <Row key={index} row={row} y={rowMiddle(index)} />
        ))}
        <rect className="diagram-outline" width={width} height={height} rx={radius} />
      </g>
      {folded > 0 && (
        <g
          className="diagram-more"
          role="button"
          tabIndex={0}
          aria-label={`Show ${numeral(folded)} more of ${title}`}
          transform={`translate(0 ${rowMiddle(rows.length)})`}
          onClick={onUnfold}
          onKeyDown={({ key }) => (key === 'Enter' || key === ' ') && onUnfold()}
        >
          <rect y={-ROW_HEIGHT / 2} width={width} height={ROW_HEIGHT} />
          <text x={width / 2}>{numeral(folded)} more…</text>
        </g>
      )}
    </g>
  );
}

function Row({ row, y }: { readonly row: DiagramRow; readonly y: number }): ReactNode {
  const { text = '', changed = false } = row;
  const label = clipCode(row.label, Math.max(TEXT_WIDTH * 0.45, TEXT_WIDTH - codeWidth(text) - 8));
  return (
    <g className="diagram-row" transform={`translate(0 ${y})`} data-changed={changed}>
      <title>{withDirectionMarks(text ? `${row.label} = ${text}` : row.label)}</title>
      <rect x={1} y={-ROW_HEIGHT / 2} width={BOX_WIDTH - 2} height={ROW_HEIGHT} />
      <path d={`M0 ${-ROW_HEIGHT / 2}h${BOX_WIDTH}`} />
      {changed && <path className="diagram-change" d="M-8 -4l6 4-6 4z" />}
      <text x={PADDING}>{withDirectionMarks(label)}</text>
      <text className="diagram-value" x={BOX_WIDTH - PADDING}>
        {withDirectionMarks(clipCode(text, TEXT_WIDTH - codeWidth(label) - 6))}
      </text>
    </g>
  );
}
