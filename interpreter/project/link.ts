import * as v from 'valibot';
import { languageNamed, languages } from '../languages/table';
import { normaliseText } from '../source/decode';
import { MAX_UNPACKED_BYTES } from '../source/limits';
import { StoredComparison, type Comparison } from './comparison';
import { pack, unpack } from './packing';
import { resolvePath, type Project } from './project';

export interface Link {
  readonly project: Project;
  /** The step of the timeline to show once the program has been run. */
  readonly step?: number;
  /** Whether `step` counts the steps that exceptions take. The first release's links did not. */
  readonly countsExceptions?: boolean;
  readonly failure?: LinkedFailure;
  /** Which panes and tabs to show. It has a version of its own, and only the page reads it. */
  readonly arrangement?: unknown;
}

/** How a check ran the program, and where it went wrong. A place in the output stays true if steps are counted anew. */
export interface LinkedFailure {
  readonly input: readonly string[];
  readonly seed: number;
  /** The offset in the output at which it goes wrong. With none, it goes wrong at the end. */
  readonly output?: number;
  /** Whether the output there only reports what went wrong a step earlier. */
  readonly justBefore?: boolean;
  /** Whether the check had to stop it. */
  readonly endless?: boolean;
}

export interface DamagedLink {
  readonly kind: 'damaged';
  readonly message: string;
}

export type DecodedLink =
  | { readonly kind: 'none' }
  | { readonly kind: 'link'; readonly link: Link }
  | { readonly kind: 'comparison'; readonly comparison: Comparison }
  | DamagedLink;

const VERSION = 1;

const damaged = (message: string): DamagedLink => ({ kind: 'damaged', message });
export const BROKEN = damaged(
  'This link was cut short or changed on its way here. Ask for it again, and copy all of it.',
);
const NEWER = damaged('This link was made by a newer version of the playground. Reload the page, or open it there.');
const TOO_LARGE = damaged(`This link holds more than ${MAX_UNPACKED_BYTES / 2 ** 20} MB, which is too much to open.`);

const Count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const FileName = v.pipe(
  v.string(),
  v.nonEmpty(),
  v.check((name) => resolvePath(name) === name),
);

// Unknown fields are ignored, so a release can add optional ones without a new version.
const Header = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    language: v.string(),
    main: v.string(),
    files: v.array(v.tuple([FileName, Count])),
    step: v.optional(Count),
    countsExceptions: v.optional(v.boolean()),
    failure: v.optional(
      v.object({
        input: v.array(v.string()),
        seed: Count,
        output: v.optional(Count),
        justBefore: v.optional(v.boolean()),
        endless: v.optional(v.boolean()),
      }),
    ),
    arrangement: v.optional(v.unknown()),
  }),
);

/** Returns the fragment, without its `#`. */
export const encodeLink = (link: Link): string => packFragment('v', projectAsText(link));

export function projectAsText({ project: { language, main, files }, ...options }: Link): string {
  // The texts follow the header as they are, because JSON's escapes would make the link longer.
  const header = JSON.stringify({
    language,
    main,
    files: files.map(({ name, text }) => [name, text.length]),
    ...options,
  });
  return `${header}\n${files.map(({ text }) => text).join('')}`;
}

export const encodeComparison = (comparison: Comparison): string => packFragment('compare', JSON.stringify(comparison));

/** Packs a text into a fragment, without its `#`. The prefix says what kind of text it is. */
export function packFragment(prefix: string, content: string): string {
  const packed = pack(content);
  // Chat tools take a final `-` or `_` for punctuation, and leave it out of the link.
  return `${prefix}${VERSION}=${packed}${/[-_]$/.test(packed) ? '~0' : ''}`;
}

/** Unpacks a fragment and passes its text to `decode`. Returns undefined if the fragment has another prefix. */
export function unpackFragment<Decoded>(
  fragment: string,
  prefix: string,
  decode: (content: string) => Decoded,
): Decoded | DamagedLink | undefined {
  const match = /^#?([a-z]+)(\d+)(?:=|%3D|$)(.*)/is.exec(fragment);
  if (match?.[1].toLowerCase() !== prefix) return undefined;
  const version = Number(match[2]);
  if (version !== VERSION) return version > VERSION ? NEWER : BROKEN;
  // Mail programs wrap long lines, and include the full stop or bracket after a link.
  const [packed] = percentDecode(match[3])
    .replace(/\s/g, '')
    .split(/[^\w-]/, 1);
  const unpacked = unpack(packed);
  if ('problem' in unpacked) return unpacked.problem === 'tooLarge' ? TOO_LARGE : BROKEN;
  return decode(unpacked.text);
}

/** Reads the fragment of a link to a project or a comparison, with or without its `#`. */
export const decodeLink = (fragment: string): DecodedLink =>
  unpackFragment(fragment, 'v', decodeProject) ??
  unpackFragment(fragment, 'compare', decodeComparison) ??
  decodeHandWritten(fragment.replace(/^#/, ''));

function decodeComparison(content: string): DecodedLink {
  const parsed = v.safeParse(StoredComparison, content);
  if (!parsed.success) return BROKEN;
  const unknown = parsed.output.columns.find(({ language }) => !languageNamed(language));
  return unknown ? unknownLanguage(unknown.language) : { kind: 'comparison', comparison: parsed.output };
}

export function decodeProject(content: string): DecodedLink {
  const [firstLine] = content.split('\n', 1);
  const header = v.safeParse(Header, firstLine);
  if (!header.success) return BROKEN;
  const { language, main, files: lengths, ...options } = header.output;
  let end = firstLine.length + 1;
  const files = lengths.map(([name, length]) => ({ name, text: content.slice(end, (end += length)) }));
  const names = new Set(files.map(({ name }) => name));
  if (end > content.length || names.size < files.length || !names.has(main)) return BROKEN;
  if (!languageNamed(language)) return unknownLanguage(language);
  return { kind: 'link', link: { project: { language, files, main }, ...options } };
}

function decodeHandWritten(body: string): DecodedLink {
  // Only a parameter that we know ends the code, so `a && b` needs no escaping.
  const parts = body.split(/&(?=(?:code|lang|step)=)/);
  const parameter = (name: string): string | undefined =>
    parts.find((part) => part.startsWith(`${name}=`))?.slice(name.length + 1);
  const code = parameter('code');
  if (code === undefined) return { kind: 'none' };

  const id = percentDecode(parameter('lang')?.split('&')[0] || languages[0].id);
  const language = languageNamed(id.trim().toLowerCase());
  if (!language) return unknownLanguage(id);
  const text = normaliseText(percentDecode(code));
  if (new TextEncoder().encode(text).length > MAX_UNPACKED_BYTES) return TOO_LARGE;
  const main = `main${language.extensions[0]}`;
  const project = { language: language.id, files: [{ name: main, text }], main };
  const step = Number.parseInt(parameter('step') ?? '');
  return { kind: 'link', link: v.is(Count, step) ? { project, step, countsExceptions: true } : { project } };
}

export function unknownLanguage(id: string): DamagedLink {
  const known = languages.map((language) => `\`${language.id}\``).join(', ');
  return damaged(`This link is for the language \`${id.slice(0, 40)}\`, which this playground lacks. It has ${known}.`);
}

// The escape of one character in UTF-8. Control characters are left out: `n%10` is a remainder, not an escape.
const ESCAPE = /%(?:0[9ad]|[2-7][\da-f]|(?:[cd][\da-f]|e[\da-f]%[89ab]\w|f[0-4](?:%[89ab]\w){2})%[89ab]\w)/gi;

/** Unlike a form's decoding, it leaves `+` alone, and also any `%` that does not start an escape. */
export function percentDecode(text: string): string {
  return text.replace(ESCAPE, (escape) => {
    try {
      return decodeURIComponent(escape);
    } catch {
      return escape;
    }
  });
}
