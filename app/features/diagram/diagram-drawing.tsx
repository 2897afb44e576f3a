import { useMemo, useState, type ReactNode } from 'react';
import type { DiagramBox } from '../../../interpreter';
import { clamp, LEGIBLE_SCALE, type Size } from '../../components/drawing/camera';
import { Viewport } from '../../components/drawing/viewport';
import { arrowsBetween } from './arrows';
import { describeBoxes } from './describe-boxes';
import { DiagramBoxDrawing } from './diagram-box';
import { layOutDiagram, widthOfColumns } from './diagram-layout';

const MIN_COLUMNS = 3;
const MAX_COLUMNS = 8;

interface DiagramDrawingProps {
  readonly boxes: readonly DiagramBox[];
  readonly frame: Size;
  onUnfold(id: string): void;
}

export function DiagramDrawing({ boxes, frame, onUnfold }: DiagramDrawingProps): ReactNode {
  const columns = clamp(Math.floor(frame.width / widthOfColumns(1)), MIN_COLUMNS, MAX_COLUMNS);
  const [last, setLast] = useState(() => ({ boxes, columns, layout: layOutDiagram(boxes, columns) }));
  if (last.boxes !== boxes || last.columns !== columns) {
    setLast({
      boxes,
      columns,
      layout: layOutDiagram(boxes, columns, last.columns === columns ? last.layout : undefined),
    });
  }
  const { layout } = last;
  const arrows = useMemo(() => arrowsBetween(layout.boxes), [layout]);
  const descriptions = useMemo(() => describeBoxes(layout.boxes), [layout]);
  const [pointed, setPointed] = useState<string>();

  // The scale depends on the frame alone. Fitting it to the boxes would move them all whenever one appeared.
  const scale = clamp(frame.width / widthOfColumns(columns), LEGIBLE_SCALE, 1);
  return (
    <Viewport
      role="group"
      aria-label="Object diagram"
      frame={frame}
      content={layout}
      initialCamera={{ x: 0, y: 0, scale }}
    >
      <g role="list">
        {layout.boxes.map((box) => (
          <DiagramBoxDrawing
            key={box.id}
            box={box}
            description={descriptions.get(box.id) ?? ''}
            lit={box.id === pointed}
            onPoint={(isOver) => setPointed(isOver ? box.id : undefined)}
            onUnfold={() => onUnfold(box.id)}
          />
        ))}
      </g>
      {arrows.map(({ key, source, target, changed, start, line, head }) => (
        <g
          key={key}
          className="diagram-arrow"
          data-changed={changed}
          data-lit={source === pointed || target === pointed}
        >
          <circle cx={start.x} cy={start.y} r={3} />
          <path className="diagram-line" d={line} />
          <path d={head} />
        </g>
      ))}
    </Viewport>
  );
}
