// Finds the links in a text: a list, a saved mail, a spreadsheet's column, or a page that a course site wrote.
import { MAX_CLASS_BYTES } from '../../limits';
import { decodeAnyLink, type AnyLink } from '../../exercise/links';
import { withoutMailFilters } from './mail-filters';

export interface FoundLink {
  readonly line: number;
  /** The words beside it, which are often the student's name. */
  readonly label: string;
  readonly link: AnyLink;
}

interface ReadLink {
  readonly link: AnyLink;
  /** How many characters of the text it takes up, after its prefix. */
  readonly length: number;
}

/** A mail program may break a line anywhere, and quote the next or end this one with `=`. */
const WRAP = String.raw`(?:=?[ \t]*\n[ \t>]*)?`;
const wrappable = (word: string): string => [...word].join(WRAP) + WRAP;

const PREFIX = `(?:${['handin', 'exercise', 'practice', 'compare', 'walk', 'v'].map(wrappable).join('|')})`;
const PACKED_START = String.raw`(?:#|%23|^)${WRAP}${PREFIX}\d+${WRAP}(?:=3D(?=[^]{0,76}=\n)|=|%3D)`;
const START = new RegExp(`${PACKED_START}|#code=`, 'gim');

/** Each attempt to find a link's end unpacks the whole link, so the attempts are bounded. */
const MAX_ATTEMPTS = 40;

/** Nothing marks where a wrapped link ends and the next name begins, so its checksum decides. */
function readPacked(prefix: string, rest: string): ReadLink {
  const [run] = /^(?:[\w\s-]|=\n|(?<=\n[ >]{0,9})>)*/.exec(rest.slice(0, 1_000_000)) ?? [''];
  const pieces = [...run.matchAll(/[\w-]+/g)];
  const through = (last: number): AnyLink => decodeAnyLink(prefix + pieces.slice(0, last + 1).join(''));
  const isMidway = (at: number): boolean =>
    [-1, 1].every((side) => pieces[at + side]?.[0].length === pieces[at][0].length);
  const ends = [...pieces.keys()].filter((at) => !isMidway(at)).slice(0, MAX_ATTEMPTS);
  const endOf = (at: number): number => (pieces[at] ? pieces[at].index + pieces[at][0].length : 0);
  for (const at of ends) {
    const link = through(at);
    if (link.kind !== 'damaged') return { link, length: endOf(at) };
  }
  return { link: through(0), length: endOf(0) };
}

/** A line that continues a hand-written link has escapes in it, and no spaces or address. */
const HAND_WRITTEN = /^[^\s"<>]*(?:[ \t]*\n[ >]*(?=\S*%[\dA-F]{2})(?!\S*:\/\/)[^\s"<>]+(?=[ \t]*(?:\n|$)))*/;

/** For a link in a spreadsheet's first column. A comma in the code is followed by an escape or a bracket, and a cell is not. */
function withoutLaterCells(run: string): string {
  const endOfCode = Math.max(...[...'%=)]}'].map((sign) => run.lastIndexOf(sign))) + 1;
  return run.slice(0, endOfCode) + run.slice(endOfCode).split(/[,;]/, 1)[0];
}

/** A hand-written link has no checksum, so the text around it must show where it ends. `before` is its line up to the `#`. */
function readHandWritten(before: string, rest: string): ReadLink {
  const [run] = HAND_WRITTEN.exec(rest) ?? [''];
  const cellSeparator = /([,;])https?:\/\/[^\s,;]*$/.exec(before.slice(-500))?.[1];
  const cell = cellSeparator ? run.split(cellSeparator, 1)[0] : withoutLaterCells(run);
  // No program ends in a full stop, so that belongs to the sentence.
  const written = cell.replace(/\.$/, '');
  const code = written.replace(/[\s>]/g, '').replaceAll('&amp;', '&');
  return { link: decodeAnyLink(`code=${code}`), length: written.length };
}

const tidyLabel = (text: string): string =>
  text
    .slice(0, 300)
    .replace(/\S*(:\/\/|localhost:)\S*|^~0|<[^<>]*>/g, (found) => /^[^,;:]*[,;]/.exec(found)?.[0] ?? ' ')
    .replace(/^\s*(\d+[.)]\s|[-*•>]\s)/, '')
    .replace(/^[\s"'<>()[\],;:|.–—-]+|[\s"'<>()[\],;:|–—-]+$/g, '')
    .replace(/\s+/g, ' ');

/** A spreadsheet's headings, in which the column of names comes after the column of links. */
const LINK_THEN_NAME =
  /^(?!.*(?::\/\/|#))(?:(?!name|student).){0,200}\b(?:link|url)\b.{0,200}[,;\t].{0,200}\b(?:name|student)\b/i;

export const NO_WORK: AnyLink = {
  kind: 'damaged',
  message: 'This address holds no program. Ask for the link again, with all that follows its `#`.',
};

const OVER_BUDGET: ReadLink = {
  link: { kind: 'damaged', message: 'The links before this one unpack to too much. Mark it in a shorter list.' },
  length: 0,
};

/** In a `list`, an address with no work in it is reported too, so that its student gets a row. */
export function linksIn(written: string, list = false): FoundLink[] {
  const text = withoutMailFilters(written);
  const starts = [...text.matchAll(START)];
  const found: FoundLink[] = [];
  const namesFollowLinks = LINK_THEN_NAME.test(text);
  const labelsBelow: string[] = [];
  let reached = 0;
  let line = 1;
  let budget = MAX_CLASS_BYTES;
  const advance = (to: number): void => {
    for (; reached < to; reached++) if (text[reached] === '\n') line++;
  };
  const addPlainAddresses = (lines: readonly string[], first: number): void =>
    lines.forEach((each, at) => {
      if (list && /https?:\/\//.test(each)) found.push({ line: first + at, label: tidyLabel(each), link: NO_WORK });
    });

  starts.forEach(({ 0: start, index }, position) => {
    const before = text.slice(reached, index).split('\n');
    const own = before.pop() ?? '';
    // An address that was wrapped before its `#` is on the line above.
    const startsOnThisLine = own.includes('://') || /\s/.test(own.replace(/^[ >]+/, ''));
    const isBareFragment = !/[#%]/.test(start[0]);
    const address = startsOnThisLine || isBareFragment ? '' : (before.pop() ?? '');
    const above = before.slice(reached > 0 ? 1 : 0);
    addPlainAddresses(above, line + (reached > 0 ? 1 : 0));
    advance(index);
    const from = index + start.length;
    const rest = text.slice(from, starts[position + 1]?.index);
    const prefix = `${start.replace(/^%23|(=3D|%3D)$|[\s>#=]/gi, '')}=`;
    const read = (): ReadLink => (prefix === 'code=' ? readHandWritten(own, rest) : readPacked(prefix, rest));
    const { link, length } = budget < 0 ? OVER_BUDGET : read();
    budget -= JSON.stringify(link).length;
    const [after, below = ''] = rest.slice(length).split('\n', 2);
    const heading = above.at(-1)?.includes('://') ? '' : above.at(-1);
    const beside = namesFollowLinks ? tidyLabel(after) : tidyLabel(address + own) || tidyLabel(after);
    labelsBelow.push(beside || below.includes('://') ? '' : tidyLabel(below));
    found.push({ line, label: beside || tidyLabel(heading ?? ''), link });
    advance(from + length);
  });
  const skipped = reached > 0 ? 1 : 0;
  addPlainAddresses(text.slice(reached).split('\n').slice(skipped), line + skipped);
  // If the first link has no name above it and every link has one below, the line above a link is somebody else's.
  const namesAreBelow = found.length > 1 && found[0].label === '' && found.every((_, at) => labelsBelow[at]);
  return namesAreBelow ? found.map((each, at) => ({ ...each, label: labelsBelow[at] })) : found;
}
