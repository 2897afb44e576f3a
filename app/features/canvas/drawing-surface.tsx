import { useEffect, useRef, useState, type CSSProperties, type MouseEvent, type ReactNode } from 'react';
import {
  contains,
  cssColour,
  cssFontFamily,
  DEFAULT_FONT_SIZE,
  describeDrawing,
  isFigure,
  type Item,
} from '../../../interpreter';
import type { Scene } from '../../stores/run/scene';
import { goToStep } from '../../stores/timeline/moves';
import { InputControl } from './controls';
import { Painter, type Pen } from './painter';
import { pointIn, useEvents } from './use-events';
import { useView } from './view';

// The words need not keep up with every frame of a game.
const DESCRIBE_MS = 400;

// A thin line is hard to hit with a pointer.
const POINTER_REACH = 5;

const visibleOn = (scene: Scene, canvas: Item): Item[] =>
  scene.childrenOf(canvas.id).filter((item) => !item.hidden && isFigure(item));

function useDescription(scene: Scene, canvas: Item): string {
  const [description, setDescription] = useState('A drawing.');
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    function describe(): void {
      timer = undefined;
      setDescription(describeDrawing({ canvas, figures: visibleOn(scene, canvas) }));
    }
    describe();
    const unsubscribe = scene.subscribe(() => (timer ??= setTimeout(describe, DESCRIBE_MS)));
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, [scene, canvas]);
  return description;
}

function placeMarker(marker: SVGSVGElement, pen: Pen | undefined, { width, height }: Item): void {
  marker.style.display = pen ? 'block' : 'none';
  if (pen)
    Object.assign(marker.style, {
      left: `${(100 * pen.x) / width}%`,
      top: `${(100 * pen.y) / height}%`,
      rotate: `${pen.angle}deg`,
    });
}

/** A field on a canvas is a real one, which is placed and scaled with the picture. */
function fieldStyle(field: Item, canvas: Item): CSSProperties {
  const scaled = (pixels: number): string => `${(100 * pixels) / canvas.width}cqw`;
  return {
    left: scaled(field.x),
    top: scaled(field.y),
    width: scaled(field.width),
    height: scaled(field.height),
    color: cssColour(field.colour),
    fontSize: scaled(field.fontSize ?? DEFAULT_FONT_SIZE),
    fontFamily: cssFontFamily(field),
  };
}

export function DrawingSurface({ item }: { readonly item: Item }): ReactNode {
  const { scene, mode, findMedia, setBusy } = useView();
  const element = useRef<HTMLCanvasElement>(null);
  const marker = useRef<SVGSVGElement>(null);
  const events = useEvents(item);
  const { width, height } = item;
  // Each draw raises a field, and one that moved in the page would lose the focus.
  const fields = scene
    .childrenOf(item.id)
    .filter(({ kind }) => kind === 'textField')
    .sort((a, b) => a.id - b.id);

  useEffect(() => {
    if (!element.current) return;
    const painter = new Painter(element.current, findMedia, (pen, busy) => {
      if (marker.current) placeMarker(marker.current, pen, item);
      setBusy(busy);
    });
    painter.show(scene, item);
    const resizing = new ResizeObserver(painter.repaint);
    resizing.observe(element.current);
    const unsubscribe = scene.subscribe(painter.refresh);
    return () => {
      unsubscribe();
      resizing.disconnect();
      painter.stop();
    };
  }, [scene, item, width, height, findMedia, setBusy]);

  function askWhy(event: MouseEvent): void {
    const { x, y } = pointIn(item, event.currentTarget, event);
    const step = visibleOn(scene, item).findLast((figure) => contains(figure, x, y, POINTER_REACH))?.step;
    if (step !== undefined) goToStep(step);
  }

  return (
    <div className="stage-paper" style={{ '--width': `${width}px`, '--ratio': width / height } as CSSProperties}>
      <canvas
        ref={element}
        role="img"
        aria-label={useDescription(scene, item)}
        tabIndex={0}
        data-listening={mode === 'running' && item.listens !== undefined}
        {...events}
        onClick={mode === 'stepping' ? askWhy : undefined}
      />
      {fields.map((field) => (
        <div key={field.id} className="stage-field" style={fieldStyle(field, item)}>
          <InputControl item={field} />
        </div>
      ))}
      <svg ref={marker} className="stage-marker" viewBox="-16 -16 32 32" aria-hidden>
        <path d="M-9-10 6 10M-9 10 6-10M-13 0H0" strokeWidth={3.5} strokeLinecap="round" stroke="#7cb342" />
        <circle cx={11} r={4} fill="#7cb342" />
        <ellipse cx={-1} rx={10} ry={8} fill="#2e7d32" stroke="#1b4d1e" />
      </svg>
    </div>
  );
}
