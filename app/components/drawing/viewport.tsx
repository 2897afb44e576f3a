import { Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { useRef, useState, type ComponentProps, type KeyboardEvent, type ReactNode } from 'react';
import { IconButton } from '../button';
import { bringIntoView, fit, pan, zoom, type Camera, type Rectangle, type Size } from './camera';
import { useGestures } from './use-gestures';
import './viewport.css';

const ZOOM_STEP = 1.25;
const PAN_STEP = 48;
const PAN_KEYS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [PAN_STEP, 0],
  ArrowRight: [-PAN_STEP, 0],
  ArrowUp: [0, PAN_STEP],
  ArrowDown: [0, -PAN_STEP],
};

/** The height of the row of buttons, which a drawing should leave free. */
export const TOOLS_HEIGHT = 30;

interface ViewportProps extends ComponentProps<'svg'> {
  readonly frame: Size;
  readonly content: Size;
  /** The camera until the user moves it. */
  readonly initialCamera: Camera;
  /** When this changes, the camera goes back to `initialCamera`. */
  readonly subject?: string;
  /** When this part of the drawing changes, a camera that the user has moved follows it. */
  readonly follow?: Rectangle;
  /** More buttons, to stand before those for zooming. */
  readonly tools?: ReactNode;
}

/** An SVG surface with pan and zoom, by pointer and by keyboard. Its parent must be positioned. */
export function Viewport(props: ViewportProps): ReactNode {
  const { frame, content, initialCamera, subject, follow, tools, children, onKeyDown, ...rest } = props;
  const surface = useRef<SVGSVGElement>(null);
  const followed = JSON.stringify(follow);
  const [moved, setMoved] = useState<{ camera: Camera; subject?: string; followed?: string }>();
  if (moved && moved.subject !== subject) setMoved(undefined);
  else if (moved && follow && moved.followed !== followed) {
    setMoved({ camera: bringIntoView(moved.camera, follow, frame), subject, followed });
  }

  const move = (change: (camera: Camera) => Camera): void =>
    setMoved((old) => ({ camera: change(old?.camera ?? initialCamera), subject, followed }));
  const zoomBy = (factor: number): void =>
    move((old) => zoom(old, factor, { x: frame.width / 2, y: frame.height / 2 }));
  const showAll = (): void => move(() => fit(content, { ...frame, height: frame.height - TOOLS_HEIGHT }));
  useGestures(surface, frame, move);

  function pressKey(event: KeyboardEvent<SVGSVGElement>): void {
    onKeyDown?.(event);
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === '+' || event.key === '=') zoomBy(ZOOM_STEP);
    else if (event.key === '-') zoomBy(1 / ZOOM_STEP);
    else if (event.key === '0') showAll();
    else if (event.key in PAN_KEYS) move((old) => pan(old, ...PAN_KEYS[event.key]));
    else return;
    event.preventDefault();
  }

  const { x, y, scale } = moved?.camera ?? initialCamera;
  return (
    <>
      <svg
        ref={surface}
        className="viewport"
        viewBox={`0 0 ${frame.width} ${frame.height}`}
        tabIndex={0}
        onKeyDown={pressKey}
        {...rest}
      >
        <g transform={`translate(${x} ${y}) scale(${scale})`}>{children}</g>
      </svg>
      <div className="viewport-tools">
        {tools}
        <IconButton small icon={ZoomOut} label="Zoom out" onClick={() => zoomBy(1 / ZOOM_STEP)} />
        <IconButton small icon={ZoomIn} label="Zoom in" onClick={() => zoomBy(ZOOM_STEP)} />
        <IconButton small icon={Scan} label="Fit to the pane" onClick={showAll} />
      </div>
    </>
  );
}
