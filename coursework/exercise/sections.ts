// The syntax that exercise files and hand-ins share: a heading line, then `[sections]` of `name: value` fields.
import { normaliseText } from '../../interpreter/source/decode';
import { nearest } from '../../interpreter/source/nearest';
import { abridged, didYouMean, listed } from '../../interpreter/source/phrases';

/** Why a file or a link cannot be read. Text between backticks is code. */
export interface Unreadable {
  readonly problem: string;
  readonly line?: number;
}

export class FormatError extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

export interface Format {
  /** The word on the first line. */
  readonly name: string;
  /** For messages: "a hand-in". */
  readonly noun: string;
  readonly version: number;
}

const INDENT = '    ';

export function unknown(what: string, word: string, known: readonly string[], line: number): FormatError {
  const help = didYouMean(nearest(word, known, 1)) ?? `It can be ${listed(known, 'or')}.`;
  return new FormatError(`\`${abridged(word)}\` is not ${what}. ${help}`, line);
}

export class Section {
  readonly fields = new Map<string, { readonly value: string; readonly line: number }>();

  /** The fields before the first `[section]` are in one whose name is empty. */
  constructor(
    readonly name: string,
    readonly line: number,
  ) {}

  private get title(): string {
    return this.name ? `this \`[${this.name}]\`` : 'the top of the file';
  }

  allow(names: readonly string[]): void {
    for (const [name, { line }] of this.fields)
      if (!names.includes(name)) throw unknown(`a field of ${this.title}`, name, names, line);
  }

  optional(name: string): string {
    return this.fields.get(name)?.value ?? '';
  }

  required(name: string): string {
    if (!this.fields.has(name)) throw new FormatError(`A line \`${name}:\` is missing from ${this.title}.`, this.line);
    return this.optional(name);
  }

  lineOf(name: string): number {
    return this.fields.get(name)?.line ?? this.line;
  }
}

/** An undefined value leaves its field out. */
export type Fields = Readonly<Record<string, string | undefined>>;

// Editors change or drop these, and half of a surrogate pair does not survive UTF-8.
const FRAGILE = /[^\P{Cc}\n\t]|[\p{Cs}\u2028\u2029\ufeff]/u;

function writeField(name: string, value: string): string {
  if (!FRAGILE.test(value)) {
    if (!value.includes('\n') && value === value.trim()) return `${name}: ${value}`.trimEnd();
    const lines = value.split('\n');
    const endsOneLine = lines.pop() === '' && lines.at(-1)?.trim();
    if (endsOneLine) return [`${name}:`, ...lines.map((line) => line && INDENT + line)].join('\n');
  }
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${name}:: ${JSON.stringify(value).replace(new RegExp(FRAGILE, 'gu'), escape)}`;
}

const writeFields = (fields: Fields): string =>
  Object.entries(fields)
    .map(([name, value]) => (value === undefined ? '' : `${writeField(name, value)}\n`))
    .join('');

export function writeSections(format: Format, top: Fields, sections: readonly (readonly [string, Fields])[]): string {
  const rest = sections.map(([name, fields]) => `\n[${name}]\n${writeFields(fields)}`);
  return `grace-playground ${format.name}, version ${format.version}\n${writeFields(top)}${rest.join('')}`;
}

const HEADING = /^\s*grace-playground ([\w-]+), version (\d+)\s*$/;

/** The word that the text's heading has for its format, if it has a heading. */
export const formatNameOf = (text: string): string | undefined => HEADING.exec(/\S.*/.exec(text)?.[0] ?? '')?.[1];

function checkHeading(heading: string, line: number, { name, noun, version }: Format): void {
  const [, found, foundVersion] = HEADING.exec(heading) ?? [];
  if (found === name && Number(foundVersion) > version)
    throw new FormatError(`This is ${noun} from a newer version of the playground. Open it there.`, line);
  if (found !== name || Number(foundVersion) < 1)
    throw new FormatError(`This is not ${noun}, whose first line is \`grace-playground ${name}, version 1\`.`, line);
}

function readJson(text: string, line: number): string {
  try {
    const value: unknown = JSON.parse(text);
    if (typeof value === 'string') return value;
  } catch {
    // The message is the same as for any other value that is not a string.
  }
  throw new FormatError('After `::` comes one JSON string, in double quotes. Plain text needs only one colon.', line);
}

const unindented = (line: string): string | undefined =>
  /^(?: {4}|\t)/.test(line) ? line.slice(line[0] === '\t' ? 1 : INDENT.length) : line.trim() ? undefined : '';

/** The indented lines that start at an index, without the blank ones after them. */
function blockAt(lines: readonly string[], start: number): string[] {
  const block: string[] = [];
  for (let index = start; index < lines.length; index++) {
    const line = unindented(lines[index]);
    if (line === undefined) break;
    block.push(line);
  }
  return block.slice(0, block.findLastIndex((line) => line.trim()) + 1);
}

function strayLine(text: string, line: number): FormatError {
  if (!/^\s/.test(text)) {
    const message =
      'This line is not a `[section]` or a `name: value`. If it belongs to the text above, indent it by four spaces.';
    return new FormatError(message, line);
  }
  const message =
    'This indented line belongs to no field. A text of several lines starts on the line after its `name:`, and each line is indented by four spaces.';
  return new FormatError(message, line);
}

function parseSections(text: string, format: Format): Section[] {
  const lines = normaliseText(text).split('\n');
  const first = Math.max(
    0,
    lines.findIndex((line) => line.trim()),
  );
  checkHeading(lines[first], first + 1, format);
  const sections = [new Section('', first + 1)];
  for (let index = first + 1; index < lines.length; index++) {
    const content = lines[index].trimEnd();
    const line = index + 1;
    if (content === '' || content.startsWith('#')) continue;
    const header = /^\[(.+)\]$/.exec(content);
    if (header) {
      sections.push(new Section(header[1].trim(), line));
      continue;
    }
    const [, name, colons, rest] = /^([a-z][a-z-]*)(::?)(.*)$/s.exec(content) ?? [];
    if (name === undefined) throw strayLine(content, line);
    const { fields } = sections[sections.length - 1];
    const earlier = fields.get(name);
    if (earlier) {
      const message = `\`${name}\` was already given on line ${earlier.line}. Is a \`[section]\` line missing between the two?`;
      throw new FormatError(message, line);
    }
    const block = rest === '' ? blockAt(lines, index + 1) : [];
    const value = colons === '::' ? readJson(rest, line) : rest.trim() || block.map((each) => `${each}\n`).join('');
    fields.set(name, { value, line });
    index += block.length;
  }
  return sections;
}

/** `build` makes the content from the sections, and throws a `FormatError` for the first mistake in them. */
export function readSections<Content>(
  text: string,
  format: Format,
  build: (top: Section, sections: readonly Section[]) => Content,
): Content | Unreadable {
  try {
    const [top, ...sections] = parseSections(text, format);
    return build(top, sections);
  } catch (error) {
    if (error instanceof FormatError) return { problem: error.message, line: error.line };
    throw error;
  }
}
