// How course sites name the files in an export. A new site needs a row here.
import type { Item } from './uploads';

export interface SiteName {
  readonly student: string;
  /** Tells apart two students of one name, and two attempts of one student. */
  readonly account: string;
  /** What the student called the file. Empty for a folder, and for what the site itself wrote. */
  readonly rest: string;
}

const PATTERNS = [
  // Moodle: `Ada Byron_1815_assignsubmission_file_main.grace`, or a folder of that name without the file's.
  /^(?<student>.+?)_(?<id>\d+)_assignsubmission_[a-z]+_?(?<rest>.*)$/,
  // Blackboard: `Week 1_abyron_attempt_2026-01-20-10-15-33_main.grace`, and a receipt that ends in `.txt` after the time.
  /^.*?_(?<student>[^_]+)_attempt_(?<id>\d{4}(?:-\d\d){5})(?:_(?<rest>.+)|\.txt)$/,
  // Brightspace: `1815-207 - Ada Byron - Jan 20, 2026 1015 AM - main.grace`, or a folder.
  /^(?<id>\d+-\d+) - (?<student>.+?) - .*?\d{4}.*?(?: - (?<rest>.+))?$/,
  // Canvas: `byronada_LATE_1815_90210_main.grace`, and `byronada_1815_link.html` for a link or typed text.
  /^(?<student>\D[^_]*)(?:_late)?_(?<id>\d+)_(?:\d{3,}_(?<rest>.+)|(?:link|text)\.html)$/i,
];

export function siteNameOf(part: string): SiteName | undefined {
  for (const pattern of PATTERNS) {
    const { student, id, rest = '' } = pattern.exec(part)?.groups ?? {};
    if (student) return { student, account: `${student} ${id}`, rest };
  }
}

/** Blackboard's file names have only the user name, and its receipt has the full one. */
export function nameInReceipt(item: Item): string | undefined {
  const isReceipt = /_attempt_[\d-]+\.txt$/.test(item.parts.at(-1) ?? '');
  return isReceipt && 'text' in item ? /^Name: (.{1,200})/.exec(item.text)?.[1] : undefined;
}
