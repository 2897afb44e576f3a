import { LineMap, type Failure, type FileDiagnostic, type FrameView, type Place } from '../interpreter';
import type { ProgramOnDisk } from './files';
import { columns, printable, STDERR } from './streams';

// A longer line is shown only around the place that is meant.
const EXCERPT_LENGTH = 120;

const STYLES = { error: '1;31', warning: '1;33', note: '1;36' };
type Label = keyof typeof STYLES;

// Loading `node:tty` loads Node's networking too, which a run with nothing to report can do without.
const isColoured = (): boolean =>
  !process.env.NO_COLOR && process.env.TERM !== 'dumb' && process.getBuiltinModule('node:tty').isatty(STDERR);
const paint = (label: Label, text: string): string => (isColoured() ? `\x1b[${STYLES[label]}m${text}\x1b[0m` : text);

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
const asText = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('');

/** Formats diagnostics and failed runs for a terminal. */
export class Reporter {
  private readonly maps = new Map<string, LineMap>();

  constructor(private readonly source: Pick<ProgramOnDisk, 'pathOf' | 'readFile'>) {}

  diagnostics(diagnostics: readonly FileDiagnostic[]): string {
    return diagnostics.map((diagnostic) => asText(this.diagnostic(diagnostic))).join('\n');
  }

  failure({ diagnostic, stack }: Failure): string {
    // A single frame would only repeat the place of the error.
    const calls =
      stack.length > 1 ? ['Call stack, innermost first:', ...stack.flatMap((frame) => this.frame(frame))] : [];
    return asText([...this.diagnostic(diagnostic), ...calls]);
  }

  private diagnostic(diagnostic: FileDiagnostic): string[] {
    const { file, severity, message, hint, notes = [], fixes = [] } = diagnostic;
    const labelled = (label: Label, place: Place, text: string): string =>
      `${this.position(place)}: ${paint(label, `${label}:`)} ${text.split('\n').map(printable).join('\n  ')}`;
    return [
      labelled(severity, diagnostic, message),
      ...this.excerpt(severity, diagnostic),
      ...(hint?.split('\n') ?? []).map((line) => `  ${printable(line)}`),
      ...fixes.map(({ title }) => `  Fix: ${printable(title)}`),
      ...notes.flatMap(({ span, text }) => [
        labelled('note', { file, span }, text),
        ...this.excerpt('note', { file, span }),
      ]),
    ];
  }

  private frame(frame: FrameView): string[] {
    const call = `  in ${printable(frame.name)}, ${this.position(frame)}`;
    if (!frame.repeats) return [call];
    const { frames, times } = frame.repeats;
    const places = frames === 1 ? 'that place' : `those ${frames} places`;
    return [call, `  … ${counted(frames * times, 'more call')} at ${places}`];
  }

  private excerpt(label: Label, { file, span }: Place): string[] {
    const map = this.mapOf(file);
    const { line } = map.position(span.from);
    const whole = map.lineSpan(line);
    const from = Math.max(whole.from, Math.min(span.from - EXCERPT_LENGTH / 2, whole.to - EXCERPT_LENGTH));
    const to = Math.min(whole.to, from + EXCERPT_LENGTH);
    const shown = (end: number): string => (from > whole.from ? '…' : '') + printable(map.text.slice(from, end));
    const offset = columns(shown(Math.min(span.from, to)));
    const carets = '^'.repeat(Math.max(1, columns(shown(Math.min(span.to, to))) - offset));
    return [
      `  ${line} | ${shown(to)}${to < whole.to ? '…' : ''}`,
      `  ${' '.repeat(String(line).length)} | ${' '.repeat(offset)}${paint(label, carets)}`,
    ];
  }

  private position({ file, span }: Place): string {
    const { line, column } = this.mapOf(file).position(span.from);
    return `${printable(this.source.pathOf(file))}:${line}:${column}`;
  }

  private mapOf(file: string): LineMap {
    const map = this.maps.get(file) ?? new LineMap(this.source.readFile(file) ?? '');
    this.maps.set(file, map);
    return map;
  }
}
