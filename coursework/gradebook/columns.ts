// Which column of a gradebook is meant, and how its numbers are written.
import { abridged, listed } from '../../interpreter/source/phrases';
import type { Unreadable } from '../exercise/sections';
import type { Gradebook } from './gradebook';
import { textAt } from './sheet';

/** The instructor must say which column is meant. */
export interface NoColumn extends Unreadable {
  readonly needsColumn: true;
}

const titleIn = (heading: string): string =>
  heading.replace(/ *(\(\d+\)|\[[^[]*\] *\| *\d+|points grade( *<.*>)?)$/i, '');

const simplified = (text: string): string => text.normalize().toLowerCase().replace(/\s+/g, ' ').trim();

const writable = ({ headings, identifying }: Gradebook): number[] =>
  headings.flatMap((heading, column) => (heading && !identifying.includes(column) ? [column] : []));

/** The columns to offer the instructor for the marks. */
export const choicesIn = (gradebook: Gradebook): readonly number[] =>
  gradebook.markColumns.length > 0 ? gradebook.markColumns : writable(gradebook);

/** A column that the site has filled in for everybody, such as `Status`, is no place for comments unless it says so. */
export function commentChoicesIn(gradebook: Gradebook): number[] {
  const { headings, markColumns, entries } = gradebook;
  const hasRoom = (column: number): boolean =>
    /comment|feedback/i.test(headings[column]) || entries.some(({ line }) => textAt(line, column) === '');
  return writable(gradebook).filter((column) => !markColumns.includes(column) && hasRoom(column));
}

function noColumn(why: string, { headings }: Gradebook, choices: readonly number[]): NoColumn {
  const names = choices.map((column) => headings[column]);
  return { problem: names.length > 0 ? `${why} It can be ${listed(names, 'or')}.` : why, needsColumn: true };
}

/** A column is named by its heading, by the title in its heading, or by the site's number for it. */
export function columnCalled(gradebook: Gradebook, name: string): number | NoColumn {
  const spellings = [
    (heading: string) => heading,
    titleIn,
    (heading: string) => /[(|] *(\d+)\)?$/.exec(heading)?.[1] ?? '',
  ];
  const called = (spell: (heading: string) => string): number[] =>
    writable(gradebook).filter((column) => simplified(spell(gradebook.headings[column])) === simplified(name));
  const found = spellings.map(called).find(({ length }) => length > 0);
  if (!found) return noColumn(`There is no column \`${abridged(name)}\` to write in.`, gradebook, choicesIn(gradebook));
  return found.length === 1
    ? found[0]
    : noColumn(`Several columns are called \`${abridged(name)}\`.`, gradebook, found);
}

/** The only column that takes marks, or the only one with the title of what was marked. */
export function likeliestColumn(gradebook: Gradebook, title: string): number | NoColumn {
  const { markColumns, headings } = gradebook;
  const titled = markColumns.filter((column) => simplified(titleIn(headings[column])) === simplified(title));
  const only = [markColumns, titled].find(({ length }) => length === 1);
  const why =
    markColumns.length > 0 ? 'Several columns could take the marks.' : 'The column for the marks was not recognised.';
  return only ? only[0] : noColumn(why, gradebook, choicesIn(gradebook));
}

/** Reads `10`, `10.00`, `10,00` and `1,000.00`. It refuses `1,000`, which is one in some countries. */
export function readNumber(written: string): number | undefined {
  const text = written.replace(/[\s']/g, '');
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return undefined;
  if (/^\d+([.,]\d+)?$/.test(text)) return Number(text.replace(',', '.'));
  const [, whole, , fraction] = /^(\d{1,3}([.,])\d{3})(?!\2)[.,](\d+)$/.exec(text) ?? [];
  return whole === undefined ? undefined : Number(`${whole.replace(/\D/g, '')}.${fraction}`);
}

/** As in the maximum, or else in the sheet's other numbers. Where there are none, semicolons go with decimal commas. */
export function decimalSignOf({ sheet, identifying }: Gradebook, column: number, maximum = ''): string {
  const others = sheet.lines.flatMap(({ cells }) =>
    cells.filter((_, at) => !identifying.includes(at)).map(({ text }) => text),
  );
  const texts = [maximum, ...sheet.lines.map((line) => textAt(line, column)), ...others];
  const signs = texts.map(
    (text) => /^\d[\d.,]*?([.,])(\d{1,2}|\d{4,})$/.exec(readNumber(text) === undefined ? '' : text)?.[1],
  );
  return signs.find(Boolean) ?? (sheet.separator === ';' ? ',' : '.');
}
