// Opens what an instructor has chosen, zips included, into a flat list of entries.
import { decodeText, type Decoded } from '../../interpreter/source/decode';
import { MAX_UNPACKED_BYTES } from '../../interpreter/source/limits';
import { MAX_CLASS_BYTES } from '../limits';
import { isMediaName } from '../../interpreter/source/media';
import { emptyFoldersIn, listZip, looksLikeZip, type ZipEntry, type ZipProblem } from '../zip/zip';
import { isExport } from '../grading/exports';

/** A file that the instructor has given to the page or the command. */
export interface Upload {
  /** With `/` between folders. */
  readonly path: string;
  /** How many folders of the path lie above the file or folder that the instructor chose. The default is none. */
  readonly chosenDepth?: number;
  readonly size: number;
  /** If it rejects, the error's message is a sentence for the user. */
  read(): Promise<Uint8Array>;
}

/** An upload that has been read. It is plain data, so it can be stored. */
export interface LoadedUpload extends Pick<Upload, 'path' | 'chosenDepth'> {
  readonly content: Uint8Array | ZipProblem;
}

/** The parts of its path include any zips that it was in. */
type Item = Decoded & {
  readonly parts: readonly string[];
  /** Most pictures are screenshots, so an image or a sound is unpacked only for a program that names it. */
  readonly media?: (limit: number) => Uint8Array | ZipProblem;
};

/** One file of a download. An empty folder or zip is an entry with no text. */
export type Entry = Item & {
  readonly chosenDepth: number;
  /** How many earlier uploads have the path of its own, as when a class is downloaded again under the same name. */
  readonly copy: number;
};

/** Enough for a student's zip that holds another, inside the class's zip, inside a term's. */
const MAX_NESTED_ZIPS = 4;

// Paths are bounded, because folders are walked by recursion and names are matched with regular expressions.
const MAX_PARTS = 40;
const LONGEST_PART = 255;

/** Every file uses at least this much of the budget, so that a zip of countless empty files also meets the limit. */
const MIN_FILE_COST = 1024;

/** A file that fails to unpack uses this much of the budget, because the attempt took time too. */
const FAILURE_COST = 2 ** 20;

/** A student's zip may hold screenshots, which are not unpacked, as well as programs. */
const LARGEST_INNER_ZIP = 4 * MAX_UNPACKED_BYTES;

/** Hidden files and folders, and what operating systems and package managers leave about. */
export const isClutter = (name: string): boolean =>
  /^(\.(?!\.?$)(?!.*\.handin$)|\._|~\$|(__MACOSX|node_modules|Thumbs\.db|desktop\.ini)$)/i.test(name);

/** The folders that hold nothing but clutter. Each is kept as an empty one, or else its student would have no row. */
export function foldersOfClutter(paths: readonly string[]): string[] {
  const all = paths.map(partsOf);
  const foldersAbove = (parts: readonly string[]): string[] => parts.map((_, at) => parts.slice(0, at).join('/'));
  const beforeClutter = all.flatMap((parts) =>
    parts.some(isClutter) ? [parts.slice(0, parts.findIndex(isClutter))] : [],
  );
  const occupied = new Set([...all.filter((parts) => !parts.some(isClutter)), ...beforeClutter].flatMap(foldersAbove));
  return [...new Set(beforeClutter.map((parts) => parts.join('/')))].filter((path) => path && !occupied.has(path));
}

/** These can be large, and no program can use them, so they are not unpacked. */
const DOCUMENT = /\.(pdf|docx?|odt|pages|pptx?|xlsx?|heic|mp4|mov)$/i;
const NO_PROGRAM = { problem: 'It is a document, a picture or a sound, not a program or a hand-in.' };
const TOO_LARGE = { problem: `It is larger than ${MAX_UNPACKED_BYTES / 2 ** 20} MB.` };
const OTHER_ARCHIVE = /\.(rar|7z|tar|t?gz|bz2|xz)$/i;

export const isArchiveName = (name: string): boolean => OTHER_ARCHIVE.test(name) || /\.zip$/i.test(name);

const megabytes = (bytes: number): string => `${bytes / 2 ** 20} MB`;

export const textUpload = (path: string, text: string): Upload => {
  const bytes = new TextEncoder().encode(text);
  return { path, size: bytes.length, read: async () => bytes };
};

const partsOf = (path: string): string[] =>
  path
    .split('/')
    .filter(Boolean)
    .map((part) => part.normalize().slice(-LONGEST_PART))
    .slice(-MAX_PARTS);

function refusalByName(name: string): ZipProblem | undefined {
  if (DOCUMENT.test(name) || isMediaName(name)) return NO_PROGRAM;
  if (OTHER_ARCHIVE.test(name)) return { problem: 'It is an archive, but not a zip. Unpack it, and mark the folder.' };
}

/** How many more bytes may be unpacked. */
interface Budget {
  left: number;
}

function readWithin(entry: ZipEntry, budget: Budget): Uint8Array | ZipProblem {
  const refusal = refusalByName(entry.name);
  const bytes = refusal ?? entry.read(/\.zip$/i.test(entry.name) ? LARGEST_INNER_ZIP : MAX_UNPACKED_BYTES);
  const unpackingCost = 'problem' in bytes ? FAILURE_COST : Math.max(bytes.length, MIN_FILE_COST);
  budget.left -= refusal ? MIN_FILE_COST : unpackingCost;
  return bytes;
}

/**
 * A zip inside the class's is a student's. It has its own budget, which the zips inside it share, so one that unpacks to
 * gigabytes cannot use up the other students' budget.
 */
function unzip(parts: readonly string[], bytes: Uint8Array, depth: number, outer?: Budget): Item[] {
  if (depth >= MAX_NESTED_ZIPS) return [{ parts, problem: 'It is a zip inside too many other zips.' }];
  const entries = listZip(bytes);
  if ('problem' in entries) return [{ parts, ...entries }];
  const most = depth === 0 ? MAX_CLASS_BYTES : MAX_UNPACKED_BYTES;
  const budget = outer && depth > 1 ? outer : { left: most };
  const items: Item[][] = [];
  for (const entry of entries) {
    const inner = partsOf(entry.name);
    if (inner.some(isClutter)) continue;
    const content = readWithin(entry, budget);
    const path = [...parts, ...inner];
    items.push(
      isMediaName(entry.name)
        ? [{ parts: path, ...NO_PROGRAM, media: entry.read }]
        : open(path, content, depth + 1, budget),
    );
    if (budget.left >= 0) continue;
    const tooLarge = `It unpacks to more than ${megabytes(most)}. If it holds a class, unpack it and mark the folder.`;
    return [{ parts, problem: 'problem' in content ? content.problem : tooLarge }];
  }
  const folders = [...emptyFoldersIn(bytes, entries), ...foldersOfClutter(entries.map(({ name }) => name))]
    .slice(0, budget.left / MIN_FILE_COST)
    .map(partsOf);
  for (const inner of folders) if (!inner.some(isClutter)) items.push([{ parts: [...parts, ...inner], text: '' }]);
  return items.length > 0 ? items.flat() : [{ parts, text: '' }];
}

function open(parts: readonly string[], bytes: Uint8Array | ZipProblem, depth: number, budget?: Budget): Item[] {
  if ('problem' in bytes) return [{ parts, problem: bytes.problem }];
  if (looksLikeZip(bytes)) return unzip(parts, bytes, depth, budget);
  if (bytes.length > MAX_UNPACKED_BYTES) return [{ parts, ...TOO_LARGE }];
  const decoded = decodeText(bytes);
  return 'text' in decoded && isExport(decoded.text) ? [] : [{ parts, ...decoded }];
}

async function contentOf({ path, size, read }: Upload): Promise<Uint8Array | ZipProblem> {
  if (size > MAX_CLASS_BYTES) return { problem: `It is larger than ${megabytes(MAX_CLASS_BYTES)}.` };
  const isUsableMedia = isMediaName(path) && size <= MAX_UNPACKED_BYTES;
  const refusal = isUsableMedia ? undefined : refusalByName(path);
  const content = refusal ?? (await read().catch((error: Error) => ({ problem: error.message })));
  const isTooLarge = !('problem' in content) && content.length > MAX_UNPACKED_BYTES && !looksLikeZip(content);
  return isTooLarge ? TOO_LARGE : content;
}

/** Reads the uploads one at a time, and keeps only the bytes that grading can use. */
export async function loadUploads(uploads: readonly Upload[]): Promise<LoadedUpload[]> {
  const loaded: LoadedUpload[] = [];
  for (const upload of uploads)
    loaded.push({ path: upload.path, chosenDepth: upload.chosenDepth, content: await contentOf(upload) });
  return loaded;
}

/** The entries are in order of their paths, so a zip and its unpacked folder give the same list. */
export function entriesOf(uploads: readonly LoadedUpload[]): Entry[] {
  const copies = new Map<string, number>();
  const entries = uploads.flatMap(({ path, chosenDepth = 0, content }) => {
    const copy = copies.get(path) ?? 0;
    copies.set(path, copy + 1);
    const parts = partsOf(path);
    const items = isMediaName(path) ? [{ parts, ...NO_PROGRAM, media: () => content }] : open(parts, content, 0);
    return items.map((item) => ({ entry: { ...item, chosenDepth, copy }, path: item.parts.join('/') }));
  });
  return entries.sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path)).map(({ entry }) => entry);
}
