import { MAX_OUTPUT_LINES, type Stream } from '../../../interpreter';

export interface Line {
  /** How many units had been written before it. */
  readonly offset: number;
  readonly text: string;
  readonly stream: Stream;
  /** What the student typed at the end of the line. It takes up no offsets. */
  readonly answer?: string;
  /** Set on the line that stands for the middle of a flood: how many lines were left out. */
  readonly dropped?: number;
}

/** A browser lays out a longer line too slowly, so it goes on in the next row. */
export const MAX_LINE_UNITS = 10_000;

/** A flood of long lines would fill memory well before it reached the limit on lines. */
export const MAX_OUTPUT_UNITS = 20_000_000;

/** The output of one run, as lines. Past its limits it keeps the start and the end. */
export class Transcript {
  private lines: Line[] = [];
  private lastIsOpen = false;
  private written = 0;
  /** Where the line that stands for the dropped ones is, once there is one. */
  private gap?: number;

  write(text: string, stream: Stream): void {
    for (let from = 0; from < text.length;) {
      const last = this.lines.at(-1);
      const open = this.lastIsOpen && last?.stream === stream ? last : undefined;
      const newline = text.indexOf('\n', from);
      const room = MAX_LINE_UNITS - (open?.text.length ?? 0);
      const to = Math.min(newline < 0 ? text.length : newline, from + room);
      const piece = text.slice(from, to);
      if (open) this.lines[this.lines.length - 1] = { ...open, text: open.text + piece };
      else this.lines.push({ offset: this.written + from, text: piece, stream });
      this.lastIsOpen = to === text.length;
      from = to === newline ? to + 1 : to;
    }
    this.written += text.length;
    // Trimming moves every line, so between snapshots it waits until there is much to drop.
    if (this.lines.length > 2 * MAX_OUTPUT_LINES || this.keptUnits() > 2 * MAX_OUTPUT_UNITS) this.trim();
  }

  echo(answer: string): void {
    const prompt = this.lastIsOpen ? this.lines.pop() : undefined;
    this.lines.push({ offset: this.written, text: '', stream: 'output', ...prompt, answer });
    this.lastIsOpen = false;
  }

  snapshot(): readonly Line[] {
    this.trim();
    return this.lines.slice();
  }

  private keptUnits(): number {
    if (this.gap === undefined) return this.written;
    return this.written - (this.lines[this.gap + 1].offset - this.lines[this.gap].offset);
  }

  private trim(): void {
    const { lines, written } = this;
    if (this.gap === undefined && lines.length <= MAX_OUTPUT_LINES && written <= MAX_OUTPUT_UNITS) return;
    const half = MAX_OUTPUT_LINES / 2;
    const gap = this.gap ?? Math.min(half, linesBefore(lines, MAX_OUTPUT_UNITS / 2));
    const firstReal = this.gap === undefined ? gap : gap + 1;
    const tail = Math.max(lines.length - half, linesBefore(lines, written - MAX_OUTPUT_UNITS / 2));
    if (tail <= firstReal) return;
    const dropped = (lines[gap].dropped ?? 0) + tail - firstReal;
    lines.splice(gap, tail - gap, { offset: lines[gap].offset, text: '', stream: 'output', dropped });
    this.gap = gap;
  }
}

/** How many of the lines start before the offset. */
function linesBefore(lines: readonly Line[], offset: number): number {
  return lines.findLastIndex((line) => line.offset < offset) + 1;
}

/** The lines as they stood when only `written` units had been written. */
export function linesUpTo(lines: readonly Line[], written: number): readonly Line[] {
  const shown = lines.slice(0, linesBefore(lines, written));
  const last = shown.at(-1);
  if (last && last.offset + last.text.length >= written) {
    shown[shown.length - 1] = { ...last, text: last.text.slice(0, written - last.offset), answer: undefined };
  }
  return shown;
}

export const droppedNote = (count: number): string =>
  `… ${count.toLocaleString('en')} ${count === 1 ? 'line is' : 'lines are'} left out here …`;

export const textOf = (lines: readonly Line[]): string =>
  lines.map(({ text, answer = '', dropped }) => `${dropped ? droppedNote(dropped) : text + answer}\n`).join('');
