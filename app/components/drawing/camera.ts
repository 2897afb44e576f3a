export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export type Rectangle = Point & Size;

/** Where the drawing's origin stands in the frame, and how much the drawing is enlarged. */
export interface Camera extends Point {
  readonly scale: number;
}

/** Below this scale, labels can no longer be read on a laptop. */
export const LEGIBLE_SCALE = 0.8;

const MIN_SCALE = 0.05;
const MAX_SCALE = 4;

/** A small drawing grows only this much, so that one lone box does not fill the frame. */
const MAX_FITTED_SCALE = 1.2;

export const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

/** Shows the whole drawing, or as much around the focus as the least scale allows. */
export function fit(content: Size, frame: Size, leastScale = MIN_SCALE, focus: Point = { x: 0, y: 0 }): Camera {
  const whole = Math.min(frame.width / content.width, frame.height / content.height);
  const scale = clamp(whole, leastScale, MAX_FITTED_SCALE);
  const offset = (length: number, room: number, at: number): number =>
    length * scale <= room ? (room - length * scale) / 2 : clamp(room / 2 - at * scale, room - length * scale, 0);
  return { scale, x: offset(content.width, frame.width, focus.x), y: offset(content.height, frame.height, focus.y) };
}

/** The point of the frame stays over the same point of the drawing. */
export function zoom(camera: Camera, factor: number, about: Point): Camera {
  const scale = clamp(camera.scale * factor, MIN_SCALE, MAX_SCALE);
  const ratio = scale / camera.scale;
  return { scale, x: about.x - (about.x - camera.x) * ratio, y: about.y - (about.y - camera.y) * ratio };
}

export const pan = (camera: Camera, x: number, y: number): Camera => ({ ...camera, x: camera.x + x, y: camera.y + y });

/** Moves no further than is needed to bring a part of the drawing into the frame. */
export function bringIntoView(camera: Camera, part: Rectangle, frame: Size): Camera {
  const { scale } = camera;
  return {
    scale,
    x: Math.max(-part.x * scale, Math.min(camera.x, frame.width - (part.x + part.width) * scale)),
    y: Math.max(-part.y * scale, Math.min(camera.y, frame.height - (part.y + part.height) * scale)),
  };
}
