import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useId, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { encloses, type Span } from '../../../interpreter';
import { clamp } from '../../components/drawing/camera';
import { pointAt, reveal, useSelection } from '../../stores/selection-store';

const ROW_HEIGHT = 26;
const PAGE = 12;

interface SpanListProps {
  readonly label: string;
  readonly file: string;
  /** In the order of the text. There is at least one. */
  readonly spans: readonly Span[];
  row(index: number): ReactNode;
}

/** A list of any length whose rows stand for stretches of the text. The row at the cursor is the selected one. */
export function SpanList({ label, file, spans, row }: SpanListProps): ReactNode {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const { cursor, pointed, revealed } = useSelection();
  // Rows can start at the same offset, and then only the span that was chosen tells them apart.
  const chosen = revealed?.place.span.from === cursor ? spans.indexOf(revealed.place.span) : -1;
  const selected =
    chosen >= 0
      ? chosen
      : Math.max(
          0,
          spans.findLastIndex(({ from }) => from <= cursor),
        );
  const lit = pointed?.file === file ? spans.findLastIndex((span) => encloses(span, pointed.span)) : -1;
  const rows = useVirtualizer({
    count: spans.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: PAGE,
  });
  useEffect(() => rows.scrollToIndex(selected), [rows, selected]);

  function pressKey(event: KeyboardEvent): void {
    const moves = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -PAGE,
      PageDown: PAGE,
      Home: -Infinity,
      End: Infinity,
      Enter: 0,
    };
    if (!(event.key in moves)) return;
    event.preventDefault();
    const index = clamp(selected + moves[event.key as keyof typeof moves], 0, spans.length - 1);
    reveal({ file, span: spans[index] }, { focus: event.key === 'Enter' });
  }

  const shown = rows.getVirtualItems();
  return (
    <div
      ref={scroller}
      className="span-list"
      role="listbox"
      aria-label={label}
      aria-activedescendant={shown.some(({ index }) => index === selected) ? `${id}${selected}` : undefined}
      tabIndex={0}
      onKeyDown={pressKey}
      onPointerLeave={() => pointAt(undefined)}
    >
      <div style={{ height: rows.getTotalSize() }}>
        {shown.map(({ index, start }) => (
          <div
            key={index}
            ref={rows.measureElement}
            id={`${id}${index}`}
            className="span-row"
            style={{ top: start }}
            role="option"
            aria-selected={index === selected}
            aria-posinset={index + 1}
            aria-setsize={spans.length}
            data-index={index}
            data-pointed={index === lit || undefined}
            onClick={() => reveal({ file, span: spans[index] })}
            onPointerEnter={() => pointAt({ file, span: spans[index] })}
          >
            {row(index)}
          </div>
        ))}
      </div>
    </div>
  );
}
