// The hand-ins and links that are embedded in a file. Each entry is read once, and all three steps of grading use the result.
import type { Submission } from '../exercise/exercise';
import { HAND_IN_EXTENSION, readHandIns } from '../exercise/hand-in';
import { formatNameOf } from '../exercise/sections';
import { isProgram, lastPartOf } from './file-names';
import { distinctBy } from '../group-by';
import { isHtml, textOfHtml, withoutEntities } from './text/html';
import { linksIn, NO_WORK, type FoundLink } from './text/link-list';
import { handInsPastedIn, withoutMailEncodings } from './text/pasted-text';
import type { Entry } from './uploads';

/** A program for one exercise, or the reason why there is none. */
export type Work =
  | { readonly problem: string; readonly isEmpty?: boolean }
  | { readonly submission: Submission; readonly exerciseId?: string };

export interface Embedded {
  /** A `link` is to a project. An `address` leads to an exercise or to some other page, and so holds no work. */
  readonly kind: 'hand-in' | 'hand-in link' | 'link' | 'address';
  /** A hand-in for a set has one for each exercise. */
  readonly works: readonly Work[];
  /** The name that the student typed into a hand-in. */
  readonly typedName?: string;
  /** The words beside a link, which in a list are a student's name. */
  readonly label?: string;
  /** Present if the entry has several of these. */
  readonly line?: number;
}

export type ReadEntry = Entry & { readonly embedded: readonly Embedded[] };

export const isReadable = ({ works }: Embedded): boolean => works.some((work) => 'submission' in work);

/** `firstLine` is the line of its file on which the text starts. */
function readHandIn(text: string, kind: Embedded['kind'], firstLine = 1): Embedded {
  const handIns = readHandIns(text);
  if ('problem' in handIns) {
    const problem = `The hand-in cannot be read at line ${firstLine - 1 + (handIns.line ?? 1)}. ${handIns.problem}`;
    return { kind, typedName: /^name: (.+)/m.exec(text)?.[1].trim(), works: [{ problem }] };
  }
  const works = handIns.map(({ exercise, project, answers }) => ({
    exerciseId: exercise,
    submission: { project, answers },
  }));
  return { kind, typedName: handIns[0].name.trim() || undefined, works };
}

function readLink({ link }: FoundLink): Embedded {
  if (link.kind === 'hand-in') return readHandIn(link.text, 'hand-in link');
  if (link.kind === 'link')
    return { kind: 'link', works: [{ submission: { project: link.link.project, answers: {} } }] };
  if (link.kind === 'damaged')
    return { kind: link === NO_WORK ? 'address' : 'link', works: [{ problem: link.message }] };
  const what = link.kind === 'exercise' ? 'an exercise' : link.kind === 'practice' ? 'practice' : 'a comparison';
  return { kind: 'address', works: [{ problem: `This is the link to ${what}, not a hand-in.` }] };
}

function linksInPage(html: string): Embedded[] {
  const found = linksIn(withoutEntities(html.replace(/<(br|wbr)[^<>]*>/gi, '\n')));
  // A page has each link twice: as an address, and as its text, which may be cut short with dots.
  const links = distinctBy(found, ({ link }) => JSON.stringify(link)).map((each) => ({
    ...readLink(each),
    line: each.line,
  }));
  const hasShortenedText = links.some(isReadable) && /(\.\.\.|…|&hellip;)\s*<\/a>/.test(html);
  return hasShortenedText ? links.filter(isReadable) : links;
}

function linksInText(text: string): Embedded[] {
  const found = linksIn(text, true);
  // Around a lone link in an email, the nearby words are not a name.
  const labelsAreNames = found.length > 1 || !text.trim().includes('\n');
  return found.map((each) => ({ ...readLink(each), line: each.line, label: labelsAreNames ? each.label : undefined }));
}

function embeddedIn(entry: Entry): Embedded[] {
  if (!('text' in entry)) return [];
  const format = formatNameOf(entry.text);
  const whole = format === 'hand-in' ? readHandIn(entry.text, 'hand-in') : undefined;
  const headings = entry.text.match(/^grace-playground hand-in/gm)?.length;
  if (whole && isReadable(whole) && headings === 1) return [whole];
  // A link in a program's comment is not what is being handed in.
  const isOnlyLink = /^\s*https?:\/\/\S+\s*$/.test(entry.text);
  if (!whole && (format || (isProgram(entry) && !isOnlyLink))) return [];

  const text = withoutMailEncodings(entry.text);
  const isPage = !whole && isHtml(text);
  const pastedIn = (plain: string): Embedded[] =>
    handInsPastedIn(plain).map(({ text, line }) => ({ ...readHandIn(text, 'hand-in', line), line }));
  // The program in a hand-in may have tags in it, without the mail around it being a page.
  const asWritten = pastedIn(text);
  const handIns = isPage && !asWritten.some(isReadable) ? pastedIn(textOfHtml(text)) : asWritten;
  const findLinks = isPage ? linksInPage : linksInText;
  const links = whole ? [] : findLinks(text);
  const all = [...handIns, ...links];
  const isNamedHandIn = lastPartOf(entry).toLowerCase().endsWith(HAND_IN_EXTENSION) && text.trim() !== '';
  if (all.length === 0 && isNamedHandIn) return [readHandIn(text, 'hand-in')];
  return all.length === 1 ? [{ ...all[0], line: undefined }] : all;
}

export const withEmbedded = (entry: Entry): ReadEntry => ({ ...entry, embedded: embeddedIn(entry) });
