import { memo, type MouseEvent, type ReactNode } from 'react';
import { withDirectionMarks } from '../../components/bidi';
import { WHERE_FROM } from '../../stores/timeline/provenance';
import { numeral } from '../../stores/timeline/timeline-store';
import type { PlacedBox } from './place-objects';
import { FOLDED_SCOPES, isFold } from './place-scopes';
import { askAboutObject, questionOf } from './questions';
import { countOf, rulesOf, type Cell, type Label } from './shapes';

interface DiagramBoxProps {
  readonly box: PlacedBox;
  readonly description: string;
  readonly lit: boolean;
  onPoint(id: string | undefined): void;
  onUnfold(id: string): void;
}

function Box({ box, description, lit, onPoint, onUnfold }: DiagramBoxProps): ReactNode {
  const { id, x, y, width, height, kind, title, rows, folded, shape } = box;
  const radius = kind === 'scope' ? 2 : 5;
  const folds = shape.cells.flatMap((cell) => {
    if (cell.row === rows.length) return [{ area: cell, name: `Show ${numeral(folded)} more of ${title}` }];
    const { beyond, label } = rows[cell.row];
    return beyond ? [{ area: cell, name: `Show ${countOf(beyond)} more beyond ${label}` }] : [];
  });
  const buttons = id === FOLDED_SCOPES ? [{ area: { x: 0, y: 0, width, height }, name: 'Show more scopes' }] : folds;
  return (
    <g
      className="diagram-box"
      role="listitem"
      style={{ transform: `translate(${x}px, ${y}px)` }}
      data-kind={isFold(id) ? 'fold' : kind}
      data-running={box.isRunning}
      data-lit={lit}
      onPointerEnter={() => onPoint(id)}
      onPointerLeave={() => onPoint(undefined)}
    >
      <g role="img" aria-label={description} onClick={() => askAboutObject(id)}>
        <title>{withDirectionMarks(title)}</title>
        <rect className="diagram-fill" width={width} height={height} rx={radius} />
        {shape.title && <Text label={shape.title} />}
        {shape.cells.map((cell) => (
          <CellDrawing key={cell.row} cell={cell} box={box} />
        ))}
        <path className="diagram-rules" d={rulesOf(shape)} />
        <rect className="diagram-outline" width={width} height={height} rx={radius} />
      </g>
      {buttons.map(({ area, name }, index) => (
        <rect
          key={index}
          className="diagram-unfold"
          role="button"
          tabIndex={0}
          aria-label={name}
          x={area.x}
          y={area.y}
          width={area.width}
          height={area.height}
          onClick={() => onUnfold(id)}
          onKeyDown={({ key }) => (key === 'Enter' || key === ' ') && onUnfold(id)}
        />
      ))}
    </g>
  );
}

/** Every step brings new boxes from the worker, but few of them differ from the last. */
export const DiagramBoxDrawing = memo(
  Box,
  (a, b) => a.onUnfold === b.onUnfold && JSON.stringify(a) === JSON.stringify(b),
);

const Text = ({ label: { x, y, role, anchor, text } }: { readonly label: Label }): ReactNode => (
  <text className={`diagram-${role}`} x={x} y={y} textAnchor={anchor}>
    {withDirectionMarks(text)}
  </text>
);

function CellDrawing({ cell, box }: { readonly cell: Cell; readonly box: PlacedBox }): ReactNode {
  const { x, y, width, height, labels } = cell;
  const { label, text, changed = false } = box.rows[cell.row] ?? {};
  const question = questionOf(box, cell.row);
  const canAsk = question !== undefined;
  function ask(event: MouseEvent): void {
    event.stopPropagation();
    question?.();
  }
  return (
    <g className="diagram-cell" data-changed={changed} data-asks={canAsk} onClick={canAsk ? ask : undefined}>
      <title>{withDirectionMarks([label, text].filter(Boolean).join(' = ')) + (canAsk ? `\n${WHERE_FROM}` : '')}</title>
      <rect x={x} y={y} width={width} height={height} />
      {changed && <path d={`M${x} ${y}h7l-7 7z`} />}
      {labels.map((each) => (
        <Text key={each.role} label={each} />
      ))}
    </g>
  );
}
