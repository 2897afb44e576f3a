import { FoldVertical, UnfoldVertical } from 'lucide-react';
import { useId, useMemo, type KeyboardEvent, type ReactNode } from 'react';
import type { TreeNodeView } from '../../../interpreter';
import { IconButton } from '../button';
import { fit, type Size } from '../drawing/camera';
import { SaveMenu } from '../drawing/save-menu';
import { useFrame } from '../drawing/use-frame';
import { TOOLS_HEIGHT, Viewport } from '../drawing/viewport';
import { TreeBox } from './tree-box';
import { edgeTo, type PlacedBox } from './tree-layout';
import { pictureOf } from './tree-picture';
import { pathToRoot, shapeOf } from './tree-shape';
import { LEAST_SCALE, useFoldedTree } from './use-folded-tree';
import './tree-drawing.css';

/** Every number here is an index into `nodes`. */
export interface TreeDrawingProps {
  /** The tree's name for screen readers. */
  readonly label: string;
  readonly nodes: readonly TreeNodeView[];
  readonly selected: number;
  readonly pointed?: number;
  /** The node that a run has reached. */
  readonly reached?: number;
  /** What nodes have answered. Giving even an empty map leaves room for values. */
  readonly values?: ReadonlyMap<number, string>;
  /** Nodes to single out, each with the reason in a word or two. */
  readonly marks?: ReadonlyMap<number, string>;
  /** For a tree that is still growing. The other nodes keep their places, so that nothing moves as it grows. */
  readonly isDrawn?: (index: number) => boolean;
  onSelect(index: number): void;
  onPoint?(index: number | undefined): void;
  /** Enter was pressed on the node. */
  onActivate?(index: number): void;
}

/** Draws any tree, folded and fitted to the room that it is given. It knows no store. */
export function TreeDrawing(props: TreeDrawingProps): ReactNode {
  const [frame, watchFrame] = useFrame();
  return (
    <div className="tree-drawing" ref={watchFrame}>
      {frame && <FramedTree {...props} frame={frame} />}
    </div>
  );
}

function FramedTree(props: TreeDrawingProps & { readonly frame: Size }): ReactNode {
  const { nodes, selected, pointed, values, frame, onSelect } = props;
  const id = useId();
  const shape = useMemo(() => shapeOf(nodes), [nodes]);
  const room = { width: frame.width, height: frame.height - TOOLS_HEIGHT };
  const { layout, kinds, whole, subject, setOpen, setWhole, forSlide } = useFoldedTree(
    shape,
    selected,
    room,
    !!values,
    !!props.isDrawn,
  );
  const boxes = layout.boxes.filter(({ index }) => props.isDrawn?.(index) ?? true);
  const drawn = new Map(boxes.map((box) => [box.index, box]));
  const lit = pointed === undefined ? undefined : pathToRoot(nodes, pointed).find((index) => drawn.has(index));
  const current = drawn.get(selected) ?? layout.boxes[0];

  function fold({ index, role }: PlacedBox): void {
    setOpen(index, role === 'folded');
    onSelect(index);
  }

  function pressKey(event: KeyboardEvent): void {
    // With Shift, the arrows are left to pan the drawing.
    if (event.shiftKey || event.ctrlKey || event.metaKey || event.altKey) return;
    const go = (box: PlacedBox | undefined): void => box && onSelect(box.index);
    const at = boxes.indexOf(current);
    const actions: Partial<Record<string, () => void>> = {
      ArrowDown: () => go(boxes[at + 1]),
      ArrowUp: () => go(boxes[at - 1]),
      ArrowLeft: () => (current.role === 'open' ? fold(current) : go(current.parent)),
      ArrowRight: () => (current.role === 'folded' ? fold(current) : current.role === 'open' && go(boxes[at + 1])),
      Home: () => onSelect(0),
      End: () => onSelect(nodes.length - 1),
      Enter: () => props.onActivate?.(current.index),
    };
    if (!actions[event.key]) return;
    event.preventDefault();
    actions[event.key]?.();
  }

  const hasFolds = boxes.some(({ role }) => role === 'folded' || role === 'gap');
  return (
    <Viewport
      role="tree"
      aria-label={props.label}
      aria-activedescendant={`${id}${current.index}`}
      frame={frame}
      content={layout}
      subject={`${subject} ${whole}`}
      initialCamera={fit(layout, room, whole ? undefined : LEAST_SCALE, current)}
      follow={{ x: current.x - current.width / 2 - 16, y: current.y - 48, width: current.width + 32, height: 96 }}
      onKeyDown={pressKey}
      tools={
        <>
          {!props.isDrawn && (
            <SaveMenu
              subject="tree"
              fileName="parse-tree"
              picture={() => pictureOf({ ...forSlide(), reading: nodes[0].reading, values })}
            />
          )}
          {(whole || hasFolds) && (
            <IconButton
              small
              icon={whole ? FoldVertical : UnfoldVertical}
              label={whole ? 'Fold to fit' : 'Unfold all'}
              onClick={() => setWhole(!whole)}
            />
          )}
        </>
      }
    >
      <path
        className="tree-edges"
        d={boxes
          .filter(({ parent }) => parent && drawn.has(parent.index))
          .map(edgeTo)
          .join('')}
      />
      {boxes.map((box) => {
        const { index } = box;
        const isNode = box.role !== 'gap';
        return (
          <TreeBox
            key={index}
            id={`${id}${index}`}
            box={box}
            label={isNode ? nodes[index].label : box.label}
            rule={isNode && box === current ? nodes[index].rule : undefined}
            showKind={kinds}
            descendants={shape.descendants[index]}
            value={isNode ? values?.get(index) : undefined}
            mark={isNode ? props.marks?.get(index) : undefined}
            selected={index === selected}
            pointed={index === lit}
            reached={isNode && index === props.reached}
            onSelect={() => onSelect(index)}
            onFold={() => fold(box)}
            onPoint={(isOver) => props.onPoint?.(isOver && isNode ? index : undefined)}
          />
        );
      })}
    </Viewport>
  );
}
