import { useEffect, useEffectEvent, type RefObject } from 'react';
import { clamp, pan, zoom, type Camera, type Point, type Size } from './camera';

/** A press that moves less than this is a click. */
const DRAG_THRESHOLD = 4;

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Dragging pans, and the wheel or a pinch zooms. */
export function useGestures(
  surface: RefObject<SVGSVGElement | null>,
  frame: Size,
  move: (change: (camera: Camera) => Camera) => void,
): void {
  const moveCamera = useEffectEvent(move);
  useEffect(() => {
    const element = surface.current;
    if (!element) return;
    const pressed = new Map<number, Point>();
    const listening = new AbortController();
    const options = { signal: listening.signal, passive: false };

    const pointOf = (event: MouseEvent): Point => {
      const { left, top, width } = element.getBoundingClientRect();
      return { x: ((event.clientX - left) * frame.width) / width, y: ((event.clientY - top) * frame.width) / width };
    };
    const drag = (event: PointerEvent): void => {
      const from = pressed.get(event.pointerId);
      const to = pointOf(event);
      if (!from || (!element.hasPointerCapture(event.pointerId) && distance(from, to) < DRAG_THRESHOLD)) return;
      // Capturing also sends the click to the surface, so a drag that ends on a node does not select it.
      element.setPointerCapture(event.pointerId);
      pressed.set(event.pointerId, to);
      const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
      if (other) moveCamera((camera) => zoom(camera, distance(to, other) / (distance(from, other) || 1), other));
      else moveCamera((camera) => pan(camera, to.x - from.x, to.y - from.y));
    };
    const turnWheel = (event: WheelEvent): void => {
      event.preventDefault();
      const about = pointOf(event);
      // A pinch on a trackpad arrives as many small turns with the control key down.
      const turn = clamp(event.deltaY * (event.ctrlKey ? 5 : 1), -100, 100);
      moveCamera((camera) => zoom(camera, Math.exp(-turn / 500), about));
    };

    element.addEventListener('pointerdown', (e) => e.button === 0 && pressed.set(e.pointerId, pointOf(e)), options);
    element.addEventListener('pointermove', drag, options);
    element.addEventListener('wheel', turnWheel, options);
    window.addEventListener('pointerup', (event) => pressed.delete(event.pointerId), options);
    window.addEventListener('pointercancel', (event) => pressed.delete(event.pointerId), options);
    return () => listening.abort();
  }, [surface, frame.width]);
}
