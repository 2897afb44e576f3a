import { memo, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { announce } from '../../stores/announcement-store';
import { droppedNote, type Line } from '../../stores/run/transcript';
import { goToOutput } from '../../stores/timeline/moves';

// Up to here every line is on the page, to be wrapped, selected and found. Past it only those in view are.
const MAX_WHOLE_LINES = 1000;
const MAX_WHOLE_UNITS = 100_000;

const ROW_REM = 1.375;
const WINDOW_ROWS = 100;
const ROWS_ABOVE_VIEW = 20;

const Row = memo(function Row({ line, marked }: { readonly line: Line; readonly marked: boolean }): ReactNode {
  if (line.dropped) return <div className="output-line output-dropped">{droppedNote(line.dropped)}</div>;
  return (
    <div
      className={`output-line output-${line.stream}`}
      aria-current={marked || undefined}
      // A drag that selects text ends in a click too.
      onClick={() => getSelection()?.isCollapsed !== false && goToOutput(line.offset)}
    >
      {line.text}
      {line.answer !== undefined && <kbd data-spaced={/\S$/.test(line.text)}>{line.answer}</kbd>}
      {'\n'}
    </div>
  );
});

interface Props {
  readonly lines: readonly Line[];
  readonly running: boolean;
  /** What follows the last line: a failure, for one. */
  readonly children: ReactNode;
}

/** Follows the end of the output until the student scrolls away from it. */
export function OutputLines({ lines, running, children }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const log = useRef<HTMLDivElement>(null);
  /** The row at the top of the view, or undefined while the view follows the end. */
  const [top, setTop] = useState<number>();
  const [marked, setMarked] = useState<number>();

  const last = lines.at(-1);
  const windowed = lines.length > MAX_WHOLE_LINES || (last?.offset ?? 0) > MAX_WHOLE_UNITS;
  const lastWindow = Math.max(0, lines.length - WINDOW_ROWS);
  const first = windowed ? Math.min(lastWindow, Math.max(0, (top ?? Infinity) - ROWS_ABOVE_VIEW)) : 0;
  const shown = windowed ? lines.slice(first, first + WINDOW_ROWS) : lines;

  // A change of height draws the lines again, so that the view goes on following the end.
  const [height, setHeight] = useState<number>();
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ target }]) => setHeight(target.clientHeight));
    if (scroller.current) observer.observe(scroller.current);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    const view = scroller.current;
    if (top !== undefined || !view || !log.current) return;
    // A long report is read from its start, with the last of the output just above it.
    view.scrollTop = Math.min(view.scrollHeight, log.current.offsetHeight - view.clientHeight / 8);
  });

  function onScroll(): void {
    const view = scroller.current;
    if (!view || !log.current) return;
    const isMovedByLayout = top === undefined && view.clientHeight !== height;
    if (isMovedByLayout) return;
    const rowHeight = log.current.offsetHeight / Math.max(1, lines.length);
    const atEnd = view.scrollTop + view.clientHeight >= view.scrollHeight - 4;
    // Stepping back to before the first line scrolls to the top, but the student has not scrolled away.
    const isEmptied = lines.length === 0 && view.scrollTop === 0;
    const follows = isEmptied || (atEnd && !log.current.nextElementSibling);
    setTop(follows ? undefined : Math.floor(view.scrollTop / Math.max(1, rowHeight)));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || !log.current) return;
    const move = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (move && lines.length > 0) {
      const index = Math.min(lines.length - 1, Math.max(0, marked === undefined ? (top ?? Infinity) : marked + move));
      setMarked(index);
      const { text, answer = '', dropped } = lines[index];
      announce(dropped ? droppedNote(dropped) : text + answer || 'blank');
      log.current.children[index - first]?.scrollIntoView({ block: 'nearest' });
      event.preventDefault();
    } else if (event.key === 'Enter' && marked !== undefined && lines[marked]) goToOutput(lines[marked].offset);
  }

  return (
    <div
      ref={scroller}
      className="output-scroller"
      role="group"
      aria-label="Printed lines. Choose one with the arrow keys, and press Enter for the step that printed it."
      tabIndex={0}
      onScroll={onScroll}
      onKeyDown={onKeyDown}
      onBlur={() => setMarked(undefined)}
    >
      <div
        ref={log}
        role="log"
        // As a live region it would read out every line, however many. `announceOutput` gives a summary instead.
        aria-live="off"
        aria-busy={running}
        className={windowed ? 'output-log output-windowed' : 'output-log'}
        style={{
          lineHeight: `${ROW_REM}rem`,
          ...(windowed && { height: `${lines.length * ROW_REM}rem`, paddingTop: `${first * ROW_REM}rem` }),
        }}
      >
        {shown.map((line, index) => (
          <Row key={index} line={line} marked={first + index === marked} />
        ))}
      </div>
      {children}
    </div>
  );
}
