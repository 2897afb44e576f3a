// How course sites name the files in a download. A new site needs a row in `SITES`.
import { withoutEntities } from './text/html';

export type SiteId = 'moodle' | 'blackboard' | 'brightspace' | 'canvas';

/** What the name of one file or folder in a download says. */
export interface SiteName {
  readonly student: string;
  /** Empty for Moodle's default group, which has none. */
  readonly identifier: string;
  /** What the student called the file. Empty for a folder, and for what the site itself wrote. */
  readonly fileName: string;
  /** Set for what the site wrote: the contents of its text box, or its receipt. */
  readonly role?: 'online text' | 'receipt';
  /** The student's name as the site wrote it inside the file, which is fuller than the one in the file's name. */
  readonly fullName?: string;
  readonly date?: string;
  /** Canvas has no dates, but numbers the files as they arrive. */
  readonly fileNumber?: number;
  readonly isLate?: boolean;
  readonly isAnonymous?: boolean;
}

/** A file or a folder, with its text if it has one. */
export interface Named {
  readonly name: string;
  readonly text?: string;
}

export interface Site {
  readonly id: SiteId;
  readonly title: string;
  /** Whether people give their own files such names too, so that one name alone proves nothing. */
  readonly hasCommonNames?: boolean;
  /** Reads the names in one folder together, because some can be split only by comparing them with the rest. */
  read(files: readonly Named[]): (SiteName | undefined)[];
}

const MOODLE = /^(?<student>.+?)(?:_(?<identifier>\d+))?_assignsubmission_(?<plugin>[a-z]+)_?(?<fileName>.*)$/;

/** Moodle's word for a student who is graded blind, in the commonest of its languages. */
const PARTICIPANT =
  /^(participante?|partecipante|teilnehmer.{0,3}|deelnemer|deltag[ae]re?|uczestnik|участник|参加者)$/i;

/** `Ada Byron_1815_assignsubmission_file_main.grace`, or a folder of that name without the file's. */
function readMoodle(files: readonly Named[]): (SiteName | undefined)[] {
  const matches = files.map(({ name }) => MOODLE.exec(name)?.groups);
  const countOf = (field: string): number => new Set(matches.flatMap((match) => match?.[field] ?? [])).size;
  const allShareOneName = countOf('student') === 1 && countOf('identifier') > 2;
  return matches.map((match) => {
    if (!match) return undefined;
    const { student, identifier = '', plugin, fileName } = match;
    const isAnonymous = PARTICIPANT.test(student) || (allShareOneName && !student.includes(' '));
    const role = plugin === 'onlinetext' ? 'online text' : undefined;
    return { student: isAnonymous ? `${student} ${identifier}` : student, identifier, fileName, role, isAnonymous };
  });
}

const BLACKBOARD = /^(?<head>.*_.+?)_attempt_(?<date>\d{4}(?:-\d\d){5})(?:_(?<fileName>.+)|(?<receipt>\.txt))?$/;

/** `Name: Ada Byron (abyron)`, with the first word in any language. */
const nameInReceipt = (text = ''): string | undefined => /^[^:\n]{1,30}: *(.{1,200})/.exec(text)?.[1].trim();

/**
 * The assignment's title and the user name may both contain `_`. Without a receipt, the title is taken to be the prefix that
 * all the names share. With only one or two students, its words must also look unlike a user name.
 */
function titleLength(head: string, heads: readonly string[]): number {
  const fields = head.split('_').slice(0, -1);
  const alike = heads.filter((other) => other.startsWith(`${fields[0]}_`));
  const titleUpTo = (count: number): string => `${fields.slice(0, count).join('_')}_`;
  const isInTitle = (at: number): boolean =>
    alike.every((other) => other.startsWith(titleUpTo(at + 1))) &&
    (alike.length > 2 || /[\s\p{Lu}]|^\d{1,3}$/u.test(fields[at]));
  let count = 1;
  while (count < fields.length && isInTitle(count)) count++;
  return titleUpTo(count).length;
}

/** `Week 1_abyron_attempt_2026-01-20-10-15-33_main.grace`, and a receipt that ends in `.txt` after the time. */
function readBlackboard(files: readonly Named[]): (SiteName | undefined)[] {
  const matches = files.map(({ name }) => BLACKBOARD.exec(name)?.groups);
  const fullNames = matches.map((match, at) => (match?.receipt ? nameInReceipt(files[at].text) : undefined));
  const titles = matches.flatMap((match, at) => {
    const user = /\(([^()]+)\)$/.exec(fullNames[at] ?? '')?.[1];
    return user && match?.head.endsWith(`_${user}`) ? [match.head.slice(0, -user.length)] : [];
  });
  const longestFirst = [...new Set(titles)].sort((a, b) => b.length - a.length);
  const heads = [...new Set(matches.flatMap((match) => match?.head ?? []))];
  return matches.map((match, at) => {
    if (!match) return undefined;
    const { head, date, fileName = '', receipt } = match;
    const user = head.slice(longestFirst.find((title) => head.startsWith(title))?.length ?? titleLength(head, heads));
    const role = receipt ? 'receipt' : undefined;
    return { student: user, identifier: user, fileName, date, role, fullName: fullNames[at] };
  });
}

/** `1815-207 - Ada Byron - Jan 20, 2026 1015 AM - main.grace`, or a folder. 207 is the assignment. */
function readBrightspace({ name }: Named): SiteName | undefined {
  const fields = name.split(' - ');
  const identifier = /^(\d+)-\d+$/.exec(fields[0])?.[1];
  const dateAt = fields.findIndex((field, at) => at >= 2 && /(19|20)\d\d/.test(field));
  if (identifier === undefined || dateAt < 0) return undefined;
  const fileName = fields.slice(dateAt + 1).join(' - ');
  const date = fields[dateAt].replace(/\.(html?|zip)$/i, '');
  const role = /\.html?$/i.test(name) ? 'online text' : undefined;
  return { student: fields.slice(1, dateAt).join(' - '), identifier, fileName, date, role };
}

const CANVAS_ANONYMOUS =
  /^(?<late>LATE_)?anon_(?<identifier>[a-z\d]+)_(?:(?<number>\d+)_(?<fileName>.+)|(?:link|text)\.html)$/i;
const CANVAS_PAGE = /^(?<student>.*?)(?<late>_LATE)?_(?<identifier>\d+)_(?:link|text)\.html$/i;

/** Every way of reading `name_[LATE_]USER_FILE_file`, since both the name and the file may have numbers in them. */
function canvasReadings(name: string): SiteName[] {
  const anonymous = CANVAS_ANONYMOUS.exec(name)?.groups;
  if (anonymous) {
    const { late, identifier, number, fileName = '' } = anonymous;
    const role = number ? undefined : 'online text';
    const fileNumber = number ? Number(number) : undefined;
    return [
      { student: `anon_${identifier}`, identifier, fileName, role, fileNumber, isLate: !!late, isAnonymous: true },
    ];
  }
  const readings = [...name.matchAll(/_(?=([1-9]\d*)_([1-9]\d{2,})_(.+))/g)].map((match): SiteName => {
    const [, identifier, number, fileName] = match;
    const before = name.slice(0, match.index);
    const student = before.replace(/_LATE$/i, '');
    return {
      student: student || identifier,
      identifier,
      fileName,
      fileNumber: Number(number),
      isLate: student !== before,
    };
  });
  const page = CANVAS_PAGE.exec(name)?.groups;
  if (page && readings.length === 0) {
    const { student, identifier, late } = page;
    return [{ student: student || identifier, identifier, fileName: '', role: 'online text', isLate: !!late }];
  }
  const late = readings.filter(({ isLate }) => isLate);
  return late.length > 0 ? late : readings;
}

/** Canvas gives a page the title `Assignment: Ada Byron`. */
const nameInTitle = (html = ''): string | undefined =>
  /<title>[^<]{0,300}: ([^<:]{1,200})<\/title>/i.exec(html.slice(0, 100_000))?.[1].trim();

/** `byronada_LATE_1815_90210_main.grace`, and `byronada_1815_link.html` for a link or typed text. */
function readCanvas(files: readonly Named[]): (SiteName | undefined)[] {
  const all = files.map(({ name }) => canvasReadings(name));
  const certain = all.flatMap((readings) => (readings.length === 1 ? readings : []));
  const known = new Set(certain.map(({ student, identifier }) => `${student}_${identifier}`));
  const typical = certain.find(({ fileNumber }) => fileNumber)?.fileNumber;
  // The files of one class have numbers of about one size, and an id is longer than a number in a name.
  const implausibility = ({ student, identifier, fileNumber = 1 }: SiteName): number => {
    if (known.has(`${student}_${identifier}`)) return -Infinity;
    if (typical) return Math.abs(Math.log(fileNumber / typical));
    return -Math.min(identifier.length, String(fileNumber).length);
  };
  return all.map((readings, at) => {
    const best = readings.toSorted((a, b) => implausibility(a) - implausibility(b)).at(0);
    const fullName = best?.role && !best.isAnonymous ? nameInTitle(files[at].text) : undefined;
    return best && fullName ? { ...best, fullName: `${withoutEntities(fullName)} (${best.student})` } : best;
  });
}

/** In the order in which they are tried. */
export const SITES: readonly Site[] = [
  { id: 'moodle', title: 'Moodle', read: readMoodle },
  { id: 'blackboard', title: 'Blackboard', read: readBlackboard },
  { id: 'brightspace', title: 'Brightspace', read: (files) => files.map(readBrightspace) },
  { id: 'canvas', title: 'Canvas', read: readCanvas, hasCommonNames: true },
];

export const titleOfSite = (id: SiteId): string => SITES.find((site) => site.id === id)?.title ?? id;

/** What the student typed, without the heading that Canvas adds or the rest of Blackboard's receipt. */
export function typedPartOf(text: string, role: NonNullable<SiteName['role']>): string {
  if (role === 'online text') return text.replace(/<h1>[^<]{0,300}: [^<]{0,200}<\/h1>/i, '');
  const [, afterHeading = ''] = text.split(/^Submission Field:\n/m);
  return afterHeading.split(/^Comments:$/m)[0];
}
