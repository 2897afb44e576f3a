// A sheet of separated values. Each cell knows its place in the text, so one can be replaced and all the rest left alone.
import { decodeText } from '../../interpreter/source/decode';
import { applyFix, type Edit } from '../../interpreter/source/diagnostic';
import type { Span } from '../../interpreter/source/span';
import type { Unreadable } from '../exercise/sections';
import { looksLikeZip } from '../zip/zip';
import { decodeExactly, type EncodedText } from './encoding';

interface Cell extends Span {
  /** Without its quotes, and trimmed. */
  readonly text: string;
  readonly isQuoted: boolean;
}

export interface Line {
  /** Of its first line in the file, from 1. */
  readonly number: number;
  readonly cells: readonly Cell[];
}

export interface Sheet extends EncodedText {
  readonly separator: string;
  readonly heading: Line;
  /** Those below the heading that are not blank. */
  readonly lines: readonly Line[];
}

const SEPARATORS = [',', ';', '\t'];

/** A title, or Excel's `sep=;`, may stand above the heading. */
const MAX_LINES_ABOVE = 20;

export const textAt = ({ cells }: Line, column: number): string => cells[column]?.text ?? '';

function linesOf(text: string, separator: string): Line[] {
  const cell = new RegExp(`( *"([^"]*(?:""[^"]*)*)" *|[^${separator}\\r\\n]*)(${separator}|\\r*\\n|\\r|$)`, 'y');
  cell.lastIndex = /^(\ufeff|ï»¿)*/.exec(text)?.[0].length ?? 0;
  const lines: Line[] = [];
  let cells: Cell[] = [];
  let number = 1;
  for (let match = cell.exec(text); match; match = cell.exec(text)) {
    const [, written, quoted, ending] = match;
    const content = quoted?.replaceAll('""', '"') ?? written;
    cells.push({
      from: match.index,
      to: match.index + written.length,
      text: content.trim(),
      isQuoted: quoted !== undefined,
    });
    if (ending === separator) continue;
    lines.push({ number, cells });
    if (ending === '') break;
    number += text.slice(cells[0].from, cell.lastIndex).match(/\r*\n|\r/g)?.length ?? 1;
    cells = [];
  }
  return lines;
}

/** In such a line the cells may not be under their headings, and a mark could go in the wrong one. */
function damageIn({ number, cells }: Line, heading: Line): Unreadable | undefined {
  if (cells.some(({ text, isQuoted }) => !isQuoted && text.startsWith('"')))
    return { problem: 'A quotation mark on this line has no partner.', line: number };
  if (cells.slice(heading.cells.length).some(({ text }) => text !== ''))
    return { problem: 'This line has more cells than there are headings.', line: number };
}

/** The separator is the one that gives a heading. `ifNoHeading` is the problem to report if none does. */
export function readSheet(
  bytes: Uint8Array,
  isHeading: (line: Line, below: readonly Line[]) => boolean,
  ifNoHeading: string,
): Sheet | Unreadable {
  if (looksLikeZip(bytes) || 'problem' in decodeText(bytes))
    return { problem: 'It is not a text file. Export the sheet as CSV, and not as a workbook.' };
  const decoded = decodeExactly(bytes);
  const readings = SEPARATORS.flatMap((separator) => {
    const all = linesOf(decoded.text, separator).filter(({ cells }) => cells.some(({ text }) => text !== ''));
    const at = all.slice(0, MAX_LINES_ABOVE).findIndex((line, index) => isHeading(line, all.slice(index + 1)));
    return at < 0 ? [] : [{ ...decoded, separator, heading: all[at], lines: all.slice(at + 1) }];
  });
  const sheet = readings.sort((a, b) => b.heading.cells.length - a.heading.cells.length).at(0);
  if (!sheet) return { problem: ifNoHeading };
  return sheet.lines.map((line) => damageIn(line, sheet.heading)).find(Boolean) ?? sheet;
}

/** New texts for some of a line's cells, by column. */
export type LineChange = readonly [Line, ReadonlyMap<number, string>];

function editsFor({ separator }: Sheet, [{ cells }, texts]: LineChange): Edit[] {
  function written(text: string, wasQuoted: boolean): string {
    const needsQuotes = wasQuoted || text.includes(separator) || /[";\t\r\n]/.test(text);
    return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
  }
  const quotesAll = cells.every(({ text, isQuoted }) => isQuoted || text === '') && cells[0].isQuoted;
  const edits = cells.flatMap(({ from, to, isQuoted }, column) => {
    const text = texts.get(column);
    return text === undefined ? [] : [{ from, to, insert: written(text, isQuoted) }];
  });
  // Some programs leave out the empty cells at the end of a line.
  const missing = Array.from({ length: Math.max(...texts.keys()) + 1 - cells.length }, (_, at) =>
    texts.get(cells.length + at),
  );
  const end = cells[cells.length - 1].to;
  const insert = missing.map((text) => separator + (text === undefined ? '' : written(text, quotesAll))).join('');
  return insert ? [...edits, { from: end, to: end, insert }] : edits;
}

/** Returns undefined if the sheet's encoding cannot hold one of the texts. */
export function withCells(sheet: Sheet, changes: readonly LineChange[]): Uint8Array<ArrayBuffer> | undefined {
  const edits = changes.flatMap((change) => editsFor(sheet, change));
  return sheet.encode(applyFix(sheet.text, { title: '', edits }));
}
