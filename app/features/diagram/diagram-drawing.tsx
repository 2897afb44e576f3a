import { memo, useCallback, useMemo, useState, type ReactNode } from 'react';
import { withDirectionMarks } from '../../components/bidi';
import { bringIntoView, type Size } from '../../components/drawing/camera';
import { CODE_SIZE } from '../../components/drawing/code-text';
import { SaveMenu } from '../../components/drawing/save-menu';
import { pixelsPerUnit } from '../../components/drawing/use-frame';
import { TOOLS_HEIGHT, Viewport } from '../../components/drawing/viewport';
import { wantDiagram } from '../../stores/timeline/moves';
import { useTimeline, type StepDiagram } from '../../stores/timeline/timeline-store';
import { pathsOf, type Arrow } from './arrows';
import { withChangedElements } from './changes';
import { describeBoxes } from './describe-boxes';
import { DiagramBoxDrawing } from './diagram-box';
import { layOutDiagram, type DiagramLayout } from './diagram-layout';
import { pictureOf } from './diagram-picture';
import { FOLDED_SCOPES } from './place-scopes';
import { useChosenValue } from './questions';

/** The smallest text that can be read on a laptop, in pixels, with a hair to spare for rounding. */
const LEAST_TEXT = 11.05;

interface Drawn {
  readonly diagram: StepDiagram;
  readonly frame: Size;
  readonly showsAllScopes: boolean;
}

/** Each layout is made from the one before, so that structures keep their form. */
function useLayout({ diagram, frame, showsAllScopes }: Drawn): DiagramLayout {
  // Reading a style is slow, and the unit changes only with the frame.
  const { leastScale } = useMemo(() => ({ frame, leastScale: LEAST_TEXT / (CODE_SIZE * pixelsPerUnit()) }), [frame]);
  const layOut = (before?: Drawn & { layout: DiagramLayout }): Drawn & { layout: DiagramLayout } => {
    const room = { width: frame.width, height: frame.height - TOOLS_HEIGHT / 2, leastScale, showsAllScopes };
    // Text that had to shrink for one frame gets a fresh chance in another.
    const isResized = before !== undefined && before.frame !== frame;
    const earlier = isResized ? { ...before.layout, memory: { ...before.layout.memory, level: 0 } } : before?.layout;
    const layout = layOutDiagram(withChangedElements(diagram, before?.diagram), room, earlier);
    return { diagram, frame, showsAllScopes, layout };
  };
  const [last, setLast] = useState(layOut);
  if (last.diagram !== diagram || last.frame !== frame || last.showsAllScopes !== showsAllScopes) setLast(layOut(last));
  return last.layout;
}

export function DiagramDrawing({ diagram, frame }: Pick<Drawn, 'diagram' | 'frame'>): ReactNode {
  const [allScopesAt, setAllScopesAt] = useState<number>();
  const layout = useLayout({ diagram, frame, showsAllScopes: allScopesAt === diagram.step });
  const { scopes, objects, arrows, tags, camera } = layout;
  const boxes = useMemo(() => {
    // The order is the diagram's own, because an element that moved in the document would jump instead of gliding.
    const placed = new Map(objects.map((box) => [box.id, box]));
    return [...scopes, ...diagram.boxes.flatMap(({ id }) => placed.get(id) ?? [])];
  }, [scopes, objects, diagram]);
  const descriptions = useMemo(() => describeBoxes(boxes), [boxes]);
  const [pointed, setPointed] = useState<string>();
  const [chosen, pressKey] = useChosenValue(boxes);
  const unfold = useCallback((id: string): void => {
    const { unfolded = [], diagram } = useTimeline.getState();
    if (id === FOLDED_SCOPES) setAllScopesAt(diagram?.step);
    else wantDiagram([...unfolded, id]);
  }, []);

  const rowsOf = new Map(objects.map(({ id, rows }) => [id, rows]));
  return (
    <Viewport
      role="group"
      aria-label="Object diagram"
      aria-description="Press Enter to choose a value, and Enter again to ask where it came from."
      frame={frame}
      content={layout}
      initialCamera={chosen ? bringIntoView(camera, chosen, frame) : camera}
      follow={chosen ?? layout.focus}
      onKeyDown={pressKey}
      tools={<SaveMenu subject="diagram" fileName="object-diagram" picture={() => pictureOf(layout)} />}
    >
      <g role="list">
        {boxes.map((box) => (
          <DiagramBoxDrawing
            key={box.id}
            box={box}
            description={descriptions.get(box.id) ?? ''}
            lit={box.id === pointed}
            onPoint={setPointed}
            onUnfold={unfold}
          />
        ))}
      </g>
      {arrows.map((arrow) => (
        <ArrowDrawing
          // An arrow that takes a new route is a new element, which fades in while the boxes glide.
          key={`${arrow.source} ${arrow.row} ${arrow.points.map(({ x, y }) => `${x} ${y}`).join()}`}
          arrow={arrow}
          changed={rowsOf.get(arrow.source)?.[arrow.row].changed ?? false}
          lit={arrow.source === pointed || arrow.target === pointed}
        />
      ))}
      <g aria-hidden>
        {tags.map(({ key, x, y, width, height, text, scope, target, isWaiting, changed }) => (
          <g
            key={key}
            className="diagram-tag"
            style={{ transform: `translate(${x}px, ${y}px)` }}
            data-waiting={isWaiting && scope !== pointed && target !== pointed}
            data-changed={changed}
          >
            <rect width={width} height={height} rx={4} />
            <text x={width / 2} y={height / 2}>
              {withDirectionMarks(text)}
            </text>
          </g>
        ))}
      </g>
      {chosen && <rect className="diagram-chosen" {...chosen} />}
    </Viewport>
  );
}

const ArrowDrawing = memo(function ArrowDrawing(props: { arrow: Arrow; changed: boolean; lit: boolean }): ReactNode {
  const { arrow, changed, lit } = props;
  const { line, head } = pathsOf(arrow);
  return (
    <g className="diagram-arrow" data-changed={changed} data-lit={lit}>
      <circle cx={arrow.dot.x} cy={arrow.dot.y} r={3} />
      <path className="diagram-line" d={line} />
      <path d={head} />
    </g>
  );
});
