/** A stretch of source in UTF-16 units; `to` is just past the last one. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A span in a named file of the project. */
export interface Place {
  readonly file: string;
  readonly span: Span;
}

/** Lines and columns count from 1, as editors show them. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export const between = (first: Span, last: Span): Span => ({ from: first.from, to: last.to });

/** A cursor at either edge counts as inside, because that is where it rests after typing a word. */
export const touches = (span: Span, offset: number): boolean => span.from <= offset && offset <= span.to;

export const encloses = (outer: Span, inner: Span): boolean => outer.from <= inner.from && inner.to <= outer.to;

/** Turns offsets into lines and columns. LF, CR, CRLF and U+2028 each end a line. */
export class LineMap {
  private readonly starts: number[] = [0];

  constructor(readonly text: string) {
    for (const end of text.matchAll(/\r\n?|[\n\u2028]/g)) this.starts.push(end.index + end[0].length);
  }

  position(offset: number): Position {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.starts[low] + 1 };
  }

  /** The span of a line, without its ending. */
  lineSpan(line: number): Span {
    const from = this.starts[line - 1] ?? this.text.length;
    const whole = this.text.slice(from, this.starts[line]);
    return { from, to: from + whole.replace(/(\r\n?|[\n\u2028])$/, '').length };
  }
}
