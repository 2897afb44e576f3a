// How course sites lay out the sheet that they export. A new site needs a reader in `READERS`.
import type { Unreadable } from '../exercise/sections';
import type { SiteId } from '../submissions/course-sites';
import { readSheet, textAt, type Line, type Sheet } from './sheet';

/** One student's line. */
export interface Entry {
  readonly line: Line;
  /** As a download has it. Brightspace's downloads have none of the sheet's identifiers. */
  readonly identifier: string;
  /** Empty if the sheet does not say, as in blind marking. */
  readonly name: string;
  readonly group?: string;
  readonly isLate?: boolean;
  /** Set if the site will refuse a new mark. */
  readonly isLocked?: boolean;
}

interface Layout {
  readonly site: SiteId;
  readonly entries: readonly Entry[];
  /** The columns that say who a line is about, which are never written in. */
  readonly identifying: readonly number[];
  /** The columns that a mark is known to belong in. */
  readonly markColumns: readonly number[];
  /** The greatest mark of a column as the sheet writes it, if it does. */
  maximumOf(column: number): string | undefined;
}

export interface Gradebook extends Layout {
  readonly sheet: Sheet;
  readonly headings: readonly string[];
}

type Reader = (headings: readonly string[], lines: readonly Line[]) => Layout | undefined;

const columnsLike = (headings: readonly string[], pattern: RegExp): number[] =>
  headings.flatMap((heading, column) => (pattern.test(heading) ? [column] : []));

const columnLike = (headings: readonly string[], pattern: RegExp): number =>
  headings.findIndex((heading) => pattern.test(heading));

const joined = (line: Line, columns: readonly number[]): string =>
  columns
    .map((column) => textAt(line, column))
    .join(' ')
    .trim();

const nameColumns = (headings: readonly string[]): number[] =>
  [/^first.?name$/i, /^last.?name$/i].flatMap((pattern) => columnsLike(headings, pattern));

/** A spreadsheet that has saved the sheet may have written `1815` as `1815.0`, `'1815` or `="1815"`. */
const numberIn = (text: string): string | undefined => /^(?:'|=")?0*(\d+)(?:[.,]0+)?"?$/.exec(text)?.[1];

const POINTS_POSSIBLE = /^points\s+possible$/i;

const readCanvas: Reader = (headings, lines) => {
  const student = columnLike(headings, /^(student|student name|lastname)$/i);
  const id = columnLike(headings, /^id$/i);
  if (student < 0 || id < 0) return undefined;
  const first = lines.findIndex((line) => textAt(line, id) !== '');
  const isAboutColumns = (line: Line, at: number): boolean =>
    textAt(line, id) === '' && (at < first || POINTS_POSSIBLE.test(textAt(line, student)));
  const aboutColumns = lines.filter(isAboutColumns);
  // In a translated sheet it is the one that has a label: the line about posting marks has none.
  const labelled = aboutColumns.filter((line) => textAt(line, student) !== '');
  const possible =
    labelled.find((line) => POINTS_POSSIBLE.test(textAt(line, student))) ??
    labelled.at(-1) ??
    aboutColumns.find(({ cells }) => cells.some(({ text }) => /^\d/.test(text)));
  return {
    site: 'canvas',
    entries: lines
      .filter((line) => !aboutColumns.includes(line))
      .map((line) => ({
        line,
        identifier: numberIn(textAt(line, id)) ?? textAt(line, id),
        name: textAt(line, student),
      })),
    identifying: [student, id, ...columnsLike(headings, /^(sis .*|section|firstname)$/i)],
    markColumns: columnsLike(headings, /\(\d+\)$/),
    maximumOf: (column) => (possible && textAt(possible, column)) || undefined,
  };
};

const readBrightspace: Reader = (headings, lines) => {
  const ids = columnsLike(headings, /^(org.?defined.?id|username)$/i);
  const markColumns = columnsLike(headings, / points grade( *<.*>)?$/i);
  const isBrightspace = markColumns.length > 0 || headings.some((heading) => /^end-of-line indicator$/i.test(heading));
  if (ids.length === 0 || !isBrightspace) return undefined;
  const names = nameColumns(headings);
  return {
    site: 'brightspace',
    entries: lines.map((line) => ({
      line,
      identifier: textAt(line, ids[0]).replace(/^#/, ''),
      name: joined(line, names),
    })),
    identifying: [...ids, ...names, ...columnsLike(headings, /^end-of-line/i)],
    markColumns,
    maximumOf: (column) => /MaxPoints: *([\d.,]+)/i.exec(headings[column])?.[1],
  };
};

const readBlackboard: Reader = (headings, lines) => {
  const user = columnLike(headings, /^user ?name$/i);
  const marks = columnsLike(headings, /\| *\d+$/);
  if (user < 0 || marks.length === 0) return undefined;
  const names = nameColumns(headings);
  return {
    site: 'blackboard',
    entries: lines.map((line) => ({ line, identifier: textAt(line, user), name: joined(line, names) })),
    identifying: [user, ...names],
    // "Up to" is in the heading of a total that Blackboard works out itself.
    markColumns: marks.filter((column) => !/\[[^[]*: up to /i.test(headings[column])),
    maximumOf: (column) => /\[[^[:]*:\D*(\d(?:[\d.,\s]*\d)?)[^[]*$/.exec(headings[column])?.[1],
  };
};

const PARTICIPANT = /^\p{L}[^\d,;\t]*?(\d+)$/u;

/** Moodle translates its headings, so the worksheet is known by its identifiers, and the rest by the order of its columns. */
const readMoodle: Reader = (headings, lines) => {
  const named = columnLike(headings, /^identifier$/i);
  const id = Math.max(0, named);
  const identified = lines.filter((line) => PARTICIPANT.test(textAt(line, id)));
  const isTranslated =
    headings.length > 3 && headings.every(Boolean) && !/\d/.test(headings[0]) && identified.length > lines.length / 2;
  if (named < 0 && !isTranslated) return undefined;
  const [name, group, status, changeable] = [/^full name$/i, /^group$/i, /^status$/i, /^grade can be changed$/i].map(
    (pattern) => columnLike(headings, pattern),
  );
  const maximum = columnLike(headings, /^(maximum grade|scale)$/i);
  return {
    site: 'moodle',
    entries: lines.map((line) => ({
      line,
      identifier: PARTICIPANT.exec(textAt(line, id))?.[1] ?? textAt(line, id),
      name: textAt(line, named < 0 ? 1 : name),
      group: textAt(line, group),
      isLate: /\blate\b/i.test(textAt(line, status)),
      isLocked: /^no$/i.test(textAt(line, changeable)),
    })),
    identifying: [id, name, maximum],
    markColumns: columnsLike(headings, /^grade$/i),
    maximumOf(column) {
      const texts = identified.map((line) => textAt(line, maximum < 0 ? column + 1 : maximum)).filter(Boolean);
      const isStated = maximum >= 0 || texts.every((text) => /^[\d.,\s]+$/.test(text));
      // Maximums that differ are joined into something that is no number, and are refused as that.
      return isStated && texts.length > 0 ? [...new Set(texts)].join(' or ') : undefined;
    },
  };
};

const READERS = [readCanvas, readBrightspace, readBlackboard, readMoodle];

const headingsIn = ({ cells }: Line): string[] => cells.map(({ text }) => text.replace(/\s+/g, ' '));

const layoutOf = (heading: Line, lines: readonly Line[]): Layout | undefined =>
  READERS.reduce<Layout | undefined>((found, read) => found ?? read(headingsIn(heading), lines), undefined);

const UNKNOWN =
  'It is not a sheet that Moodle, Canvas, Blackboard or Brightspace exports. Its headings should have `Identifier`, or `Student` and `ID`, or `Username` or `OrgDefinedId` with a column for marks.';

export function readGradebook(bytes: Uint8Array): Gradebook | Unreadable {
  const sheet = readSheet(bytes, (line, below) => layoutOf(line, below) !== undefined, UNKNOWN);
  if ('problem' in sheet) return sheet;
  const layout = layoutOf(sheet.heading, sheet.lines);
  return layout ? { ...layout, sheet, headings: headingsIn(sheet.heading) } : { problem: UNKNOWN };
}
