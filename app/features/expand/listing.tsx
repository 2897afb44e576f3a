import { useEffect, useMemo, useRef, type MouseEvent, type ReactNode } from 'react';
import { LineMap, type HighlightedText, type Span } from '../../../interpreter';
import { firstTokenAfter } from '../../components/editor/relexing';

// Every token is an element, so a long file shows only this many lines on each side of where the mark begins.
const LINES_AROUND = 500;

function coloured({ text, tokens }: HighlightedText, from: number, to: number): ReactNode[] {
  const pieces: ReactNode[] = [];
  let at = from;
  for (let index = firstTokenAfter(tokens, from); at < to && tokens[index]?.from < to; index++) {
    const start = Math.max(at, tokens[index].from);
    const end = Math.min(to, tokens[index].to);
    if (start >= end) continue;
    pieces.push(
      text.slice(at, start),
      <span key={start} className={`token-${tokens[index].style}`} data-offset={(start + end) / 2}>
        {text.slice(start, end)}
      </span>,
    );
    at = end;
  }
  return [...pieces, text.slice(at, to)];
}

interface LineProps {
  readonly code: HighlightedText;
  readonly number: number;
  readonly span: Span;
  readonly marked: Span;
}

function Line({ code, number, span: { from, to }, marked }: LineProps): ReactNode {
  const isMarked = marked.from <= to && from < marked.to;
  const [start, end] = isMarked ? [Math.max(from, marked.from), Math.min(to, marked.to)] : [to, to];
  return (
    <div className={isMarked ? 'expand-line expand-marked' : 'expand-line'} data-number={number} data-offset={to}>
      {coloured(code, from, start)}
      {isMarked && <mark>{coloured(code, start, end)}</mark>}
      {coloured(code, end, to)}
    </div>
  );
}

interface Props {
  readonly title: string;
  readonly tools?: ReactNode;
  readonly code: HighlightedText;
  readonly marked: Span;
  onPick(offset: number): void;
}

export function Listing({ title, tools, code, marked, onPick }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const lines = useMemo(() => new LineMap(code.text), [code]);
  const total = lines.position(code.text.trimEnd().length).line;
  const centre = lines.position(marked.from).line;
  const first = Math.max(1, centre - LINES_AROUND);
  const last = Math.min(total, centre + LINES_AROUND);

  // A few lines stay above the mark, to show what it stands in.
  useEffect(() => {
    const line = scroller.current?.querySelector<HTMLElement>('.expand-marked');
    if (line) scroller.current?.scrollTo({ top: line.offsetTop - 3 * line.offsetHeight });
  }, [marked]);

  function pick({ target }: MouseEvent): void {
    const offset = (target as HTMLElement).closest<HTMLElement>('[data-offset]')?.dataset.offset;
    if (offset !== undefined && getSelection()?.isCollapsed) onPick(Number(offset));
  }

  return (
    <div className="expand-side">
      <div className="expand-side-header">
        <h3>
          {title}
          {last - first + 1 < total && ` (lines ${first} to ${last} of ${total})`}
        </h3>
        {tools}
      </div>
      <div ref={scroller} className="expand-code" role="group" aria-label={title} tabIndex={0} onClick={pick}>
        {Array.from({ length: last - first + 1 }, (_, index) => first + index).map((number) => (
          <Line key={number} code={code} number={number} span={lines.lineSpan(number)} marked={marked} />
        ))}
      </div>
    </div>
  );
}
