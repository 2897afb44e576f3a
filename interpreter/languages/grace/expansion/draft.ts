// The original text, and the changes that are to be made to it.
import { LineMap, type Span } from '../../../source/span';
import type { Rules } from '../pragmas';
import type * as ast from '../syntax/ast';
import { facts } from '../syntax/facts';
import type { Document } from './document';

/** Changes nest. The content of one is made on demand, and may copy text that holds others. */
interface Change extends Span {
  readonly content: () => Document;
}

export class Draft {
  private readonly changes: Change[] = [];
  private readonly underWay = new Set<Change>();
  private readonly lines: LineMap;
  private sorted = true;

  constructor(
    readonly text: string,
    readonly rules: Rules,
  ) {
    this.lines = new LineMap(text);
  }

  replace({ from, to }: Span, content: () => Document): void {
    this.changes.push({ from, to, content });
    this.sorted = false;
  }

  /** A stretch of the text, with the changes inside it made. */
  copy({ from, to }: Span): Document {
    const { changes, underWay } = this;
    // An insertion comes before what starts at its place, and otherwise the outer change comes first.
    const extent = (change: Change): number => change.to - change.from || Number.MAX_SAFE_INTEGER;
    if (!this.sorted) changes.sort((a, b) => a.from - b.from || extent(b) - extent(a));
    this.sorted = true;
    const pieces: Document[] = [];
    let at = from;
    for (let index = this.firstChangeFrom(from); changes[index]?.from < to; index++) {
      const change = changes[index];
      // Two removals can both claim the space between them, so a change may begin before the last one's end.
      const isNested = change.from < at && change.to <= at;
      if (isNested || change.to > to || underWay.has(change)) continue;
      underWay.add(change);
      pieces.push(this.text.slice(at, change.from), change.content());
      underWay.delete(change);
      at = change.to;
    }
    return [...pieces, this.text.slice(at, to)];
  }

  private firstChangeFrom(offset: number): number {
    let low = 0;
    let high = this.changes.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.changes[middle].from < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  lineAround(offset: number): Span {
    return this.lines.lineSpan(this.lines.position(offset).line);
  }

  /** The indentation of the line that holds an offset. */
  marginAt(offset: number): number {
    const { from } = this.lineAround(offset);
    let end = from;
    while (this.text[end] === ' ') end++;
    return end - from;
  }

  beginsLine(offset: number): boolean {
    return this.lineAround(offset).from + this.marginAt(offset) === offset;
  }

  isOneLine({ from, to }: Span): boolean {
    return to <= this.lineAround(from).to;
  }

  /** How far this class's author indents. */
  unitIn({ span }: ast.Method, [first]: readonly ast.Statement[]): number {
    const unit = first ? this.marginAt(first.span.from) - this.marginAt(span.from) : 0;
    return unit >= 2 ? unit : facts.indentUnit;
  }

  /** Where the comment lines just above a statement begin, or else where it does. */
  startWithComments({ from }: Span): number {
    let start = from;
    while (this.beginsLine(start) && this.lineAround(start).from > 0) {
      const above = this.lines.lineSpan(this.lines.position(start).line - 1);
      const first = above.from + this.marginAt(above.from);
      if (!this.text.startsWith('//', first) || this.text.slice(first, above.to).includes('›')) break;
      start = first;
    }
    return start;
  }

  /** Takes a statement out, with its comments. If nothing else is on its lines, they go too. */
  remove(span: Span): void {
    let from = this.startWithComments(span);
    const endsLine = this.text.slice(span.to, this.lineAround(span.to).to).trim() === '';
    if (endsLine || !this.beginsLine(from)) while (from > 0 && /\s/.test(this.text[from - 1])) from--;
    const separator =
      (this.beginsLine(span.from) ? /^ *; */ : /^ *;/).exec(
        this.text.slice(span.to, this.lineAround(span.to).to),
      )?.[0] ?? '';
    this.replace({ from, to: span.to + separator.length }, () => '');
  }
}
