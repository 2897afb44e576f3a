import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import './split.css';

const LEAST_PERCENT = 12;
const KEY_PERCENT = 3;

interface SplitProps {
  /** Names the divider. */
  readonly label: string;
  readonly stacked?: boolean;
  /** The first child's share of the room, until the student drags it. */
  readonly percent: number;
  /** The room that the second child keeps whatever the share, as a CSS length, until the student drags. */
  readonly secondKeeps?: string;
  readonly children: readonly [ReactNode, ReactNode];
}

/** Two parts and a divider, which moves by pointer or arrow keys and goes home on a double click. */
export function Split({
  label,
  stacked,
  percent: home,
  secondKeeps,
  children: [first, second],
}: SplitProps): ReactNode {
  const whole = useRef<HTMLDivElement>(null);
  const [dragged, setDragged] = useState<number>();
  const percent = dragged ?? home;

  const moveTo = (to: number): void => setDragged(Math.min(100 - LEAST_PERCENT, Math.max(LEAST_PERCENT, to)));

  function onPointerMove({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    if (!whole.current || !currentTarget.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = whole.current.getBoundingClientRect();
    moveTo(100 * (stacked ? (clientY - top) / height : (clientX - left) / width));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [less, more] = stacked ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
    const to = { [less]: percent - KEY_PERCENT, [more]: percent + KEY_PERCENT, Home: 0, End: 100 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    moveTo(to);
  }

  const tracks = `minmax(0, ${percent}fr) auto minmax(${(dragged === undefined && secondKeeps) || 0}, ${100 - percent}fr)`;
  return (
    <div ref={whole} className="split" style={stacked ? { gridTemplateRows: tracks } : { gridTemplateColumns: tracks }}>
      {first}
      <div
        role="separator"
        className="split-divider"
        tabIndex={0}
        aria-label={label}
        aria-orientation={stacked ? 'horizontal' : 'vertical'}
        aria-valuenow={Math.round(percent)}
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        onPointerMove={onPointerMove}
        onKeyDown={onKeyDown}
        onDoubleClick={() => setDragged(undefined)}
      />
      {second}
    </div>
  );
}
